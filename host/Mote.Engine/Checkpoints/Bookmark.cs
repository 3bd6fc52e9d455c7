using System.IO.Hashing;

namespace Mote.Engine;

/// <summary>What a checkpoint says about the run as a whole, and about its folder.</summary>
internal sealed class Bookmark : IPersistent
{
    private long steps;
    private double time;
    private double end;
    private double[] frames = [];
    private string caseText = "";
    private string inputs = "";
    private string files = "";
    private string warnings = "";

    public long Steps { get => steps; init => steps = value; }

    public double Time { get => time; init => time = value; }

    /// <summary>The time at which the run was to end.</summary>
    public double End { get => end; init => end = value; }

    /// <summary>The times of the frames so far.</summary>
    public double[] Frames { get => frames; init => frames = value; }

    /// <summary>The text of <c>case.yaml</c>.</summary>
    public string CaseText { get => caseText; init => caseText = value; }

    /// <summary>The checksum and the name of each data file.</summary>
    public string[] Inputs { get => Lines(inputs); init => inputs = Text(value); }

    /// <summary>The files that the run has claimed so far.</summary>
    public string[] Files { get => Lines(files); init => files = Text(value); }

    public string[] Warnings { get => Lines(warnings); init => warnings = Text(value); }

    public Part AsPart => new("run", this, IsShared: false);

    /// <summary>What <see cref="Inputs"/> are for a simulation.</summary>
    public static string[] InputsOf(Simulation simulation)
    {
        IReadOnlyDictionary<string, CsvFile> inputs = simulation.Blueprint.Inputs;
        return [.. inputs.Keys.Select(name => $"{XxHash64.HashToUInt64(inputs[name].Content):x16} {name}")];
    }

    public void Persist(IArchive archive)
    {
        archive.Keep("steps", ref steps);
        archive.Keep("time", ref time);
        archive.Keep("end", ref end);
        archive.Keep("frames", ref frames);
        var text = (ITextArchive)archive;
        text.Keep("case", ref caseText);
        text.Keep("inputs", ref inputs);
        text.Keep("files", ref files);
        text.Keep("warnings", ref warnings);
    }

    private static string Text(string[] lines) => string.Join('\n', lines.Select(line => line.Replace('\n', '\v')));

    private static string[] Lines(string text) =>
        [.. text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Replace('\v', '\n'))];
}
