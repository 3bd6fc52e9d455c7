namespace Mote.Engine.Studies;

/// <summary>What <c>keep: final</c> leaves of a run that was made in memory: its resolved case, and its last frame as CSV.</summary>
internal sealed class FinalFrame(Simulation simulation, RunFolder folder) : IRun
{
    public string Name => simulation.Name;

    public string Description => simulation.Blueprint.Description;

    public string CaseText => simulation.CaseText;

    public Grid Grid => simulation.Grid;

    public IReadOnlyList<(string Name, IPhysics Physics)> Phases => simulation.Blueprint.NamedPhysics();

    public double Time => simulation.Time;

    public double End => simulation.End;

    public long Steps => simulation.Steps;

    public string Status => simulation.IsFinished ? "finished" : "failed";

    public IReadOnlyList<double> FrameTimes => [0, .. simulation.Blueprint.Schedule.Times];

    /// <summary>Writes the files. The frame has the number that it has in a full run; a run that failed has none.</summary>
    public void Save(PluginCatalog plugins)
    {
        RunFiles.WriteCase(folder, simulation);
        if (simulation.IsFinished)
        {
            plugins.Create<IOutput>("csv", simulation.Blueprint.Scope.Domain).Frame(this, FrameTimes.Count - 1);
        }
    }

    public IReadOnlyList<Table> Tables(string phase) => simulation.Phase(phase).Tables();

    public Table History() => Table.Of("history", TableLayout.Series, [("step", [Steps]), ("time", [Time])]);

    public Table? Paths(string phase) => null;

    public void Write(string fileName, Action<Stream> write) => folder.Write(fileName, write);

    public Stream? Open(string fileName) => folder.Read(fileName);
}
