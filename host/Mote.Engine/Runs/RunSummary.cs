using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Mote.Engine;

/// <summary>How a run ended, and where its time went.</summary>
/// <param name="Simulation">The simulation, as the run left it.</param>
/// <param name="Status"><c>finished</c>, <c>stopped</c> or <c>failed</c>; at a checkpoint on the way, <c>running</c>.</param>
/// <param name="Frames">The times of the frames.</param>
/// <param name="SteppingSeconds">The time spent in steps, without start-up and output.</param>
/// <param name="OutputSeconds">The time spent on frames, the history and the other files.</param>
/// <param name="Failure">What made it fail.</param>
internal sealed record RunSummary(
    Simulation Simulation,
    string Status,
    IReadOnlyList<double> Frames,
    double SteppingSeconds,
    double OutputSeconds,
    RunFailedException? Failure)
{
    public static string Version => typeof(RunSummary).Assembly.GetName().Version!.ToString(3);

    /// <summary>The steps that were completed.</summary>
    public long Steps { get; init; }

    /// <summary>The time that they reached.</summary>
    public double Time { get; init; }

    /// <summary>Whether a signal stopped the run.</summary>
    public bool WasInterrupted { get; init; }

    /// <summary>Writes <c>summary.json</c>.</summary>
    public void WriteJson(Stream stream)
    {
        Blueprint blueprint = Simulation.Blueprint;
        using (Utf8JsonWriter json = new(stream, new JsonWriterOptions { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteString("name", Simulation.Name);
            json.WriteString("status", Status);
            if (Failure is not null)
            {
                json.WriteString("error", Failure.Message);
            }

            json.WriteNumber("steps", Steps);
            json.WriteNumber("time", Time);
            json.WriteNumber("end", Simulation.End);
            WriteArray(json, "frames", Frames, json.WriteNumberValue);
            json.WriteNumber("cells", (long)Simulation.Grid.X.Cells * Simulation.Grid.Y.Cells);
            json.WriteNumber("ranks", Simulation.Team.Count);
            json.WriteNumber("threads", blueprint.Scope.Domain.Workers.Count);
            json.WriteNumber("stepping_seconds", SteppingSeconds);
            json.WriteNumber("output_seconds", OutputSeconds);
            json.WriteStartObject("stages");
            foreach (Stage stage in blueprint.Stepper.Stages)
            {
                WriteStage(json, stage);
            }

            json.WriteEndObject();
            WriteArray(json, "warnings", Simulation.Warnings, json.WriteStringValue);
            json.WriteString("version", Version);
            WriteArray(json, "plugins", blueprint.Plugins.Select(plugin => plugin.Type).Distinct(), plugin => WritePlugin(json, plugin));
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    /// <summary>A few lines for the terminal and the log.</summary>
    public string Describe()
    {
        string end = Status == "finished" ? "" : $" of {Words.Number(Simulation.End)}";
        StringBuilder text = new($"{char.ToUpperInvariant(Status[0])}{Status[1..]} at t = {Words.Number(Time)}{end}, "
            + $"after {Words.Count(Steps, "step")}, with {Words.Count(Frames.Count, "frame")}.");
        IReadOnlyList<Stage> stages = Simulation.Blueprint.Stepper.Stages;
        double total = OutputSeconds;
        int width = "output".Length;
        foreach (Stage stage in stages)
        {
            (total, width) = (total + stage.Seconds, Math.Max(width, stage.Name.Length));
        }

        static string Fixed(double value, string format, int length) =>
            value.ToString(format, CultureInfo.InvariantCulture).PadLeft(length);
        void Row(string name, double seconds, string events) => text.Append(
            $"\n  {name.PadRight(width)} {Fixed(seconds, "F3", 9)} s {Fixed(100 * seconds / Math.Max(total, 1e-9), "F0", 4)} %   {events}"
                .TrimEnd(' '));
        foreach (Stage stage in stages)
        {
            List<string> events = [];
            foreach (var (name, count) in stage.Operator.Counters)
            {
                events.AddRange(count == 0 ? [] : [$"{name.Replace('_', ' ')}: {count}"]);
            }

            events.AddRange(stage.Substeps == 0 ? [] : [$"substeps: {stage.Substeps}"]);
            Row(stage.Name, stage.Seconds, string.Join(", ", events));
        }

        Row("output", OutputSeconds, "");
        return text.ToString();
    }

    private static void WriteArray<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }

    private static void WriteStage(Utf8JsonWriter json, Stage stage)
    {
        json.WriteStartObject(stage.Name);
        json.WriteString("plugin", stage.Plugin.Type.Name);
        json.WriteNumber("seconds", stage.Seconds);
        json.WriteNumber("substeps", stage.Substeps);
        json.WriteStartObject("counters");
        foreach (var (name, count) in stage.Operator.Counters)
        {
            json.WriteNumber(name, count);
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WritePlugin(Utf8JsonWriter json, PluginType plugin)
    {
        json.WriteStartObject();
        json.WriteString("kind", plugin.Kind.Name);
        json.WriteString("name", plugin.Name);
        json.WriteString("assembly", Path.GetFileName(plugin.File));
        json.WriteString("version", plugin.Version);
        json.WriteEndObject();
    }
}
