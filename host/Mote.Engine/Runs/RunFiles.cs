namespace Mote.Engine;

/// <summary>The names of the files that the host itself writes in a run's folder.</summary>
internal static class RunFiles
{
    public const string Case = "case.yaml";
    public const string History = "history.csv";
    public const string Log = "run.log";
    public const string Summary = "summary.json";
    public const string LastGoodFolder = "last-good";

    /// <summary>Writes what repeats a run. The case comes last, since it makes the folder one that can be resumed.</summary>
    public static void WriteCase(RunFolder folder, Simulation simulation)
    {
        foreach (var (name, file) in simulation.Blueprint.Inputs)
        {
            folder.Write(InputFiles.Copy(name), stream => stream.Write(file.Content));
        }

        folder.Write(Case, simulation.CaseText);
    }
}
