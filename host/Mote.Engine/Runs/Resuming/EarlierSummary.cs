using System.Text.Json;

namespace Mote.Engine;

/// <summary>What a resumed run takes from <c>summary.json</c>. Only that has timings, so that checkpoints can be compared.</summary>
/// <param name="FinishedAt">The time at which the run finished; null if it did not.</param>
/// <param name="Steps">The steps that the timings are for.</param>
/// <param name="SteppingSeconds">The time spent in them.</param>
/// <param name="OutputSeconds">The time spent on files.</param>
/// <param name="StageSeconds">The time spent in each stage.</param>
internal sealed record EarlierSummary(
    double? FinishedAt, long Steps, double SteppingSeconds, double OutputSeconds, Dictionary<string, double> StageSeconds)
{
    /// <summary>Reads the file; null if it is missing or damaged.</summary>
    public static EarlierSummary? Read(string path)
    {
        try
        {
            using JsonDocument json = JsonDocument.Parse(File.ReadAllBytes(path));
            JsonElement root = json.RootElement;
            return new(
                root.GetProperty("status").GetString() == "finished" ? root.GetProperty("time").GetDouble() : null,
                root.GetProperty("steps").GetInt64(),
                root.GetProperty("stepping_seconds").GetDouble(),
                root.GetProperty("output_seconds").GetDouble(),
                root.GetProperty("stages").EnumerateObject()
                    .ToDictionary(one => one.Name, one => one.Value.GetProperty("seconds").GetDouble()));
        }
        catch (Exception error)
            when (error is IOException or JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }
}
