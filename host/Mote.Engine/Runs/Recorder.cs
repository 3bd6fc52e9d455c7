namespace Mote.Engine;

/// <summary>The leader's side of a run: its folder, its history and its outputs, and the run as those see it.</summary>
internal sealed class Recorder : IRun, IDisposable
{
    private readonly TableExchange tables;
    private readonly Blueprint blueprint;
    private readonly PluginInstance[] outputs;
    private readonly List<double> frameTimes = [];
    private readonly Journal journal;

    /// <summary>Writes the resolved case and its inputs, or takes the folder back to a checkpoint, and opens the history.</summary>
    public Recorder(Simulation simulation, RunFolder folder, TableExchange tables, Restart? restart, bool withCheckpoints)
    {
        (State, blueprint, Folder, this.tables) = (simulation, simulation.Blueprint, folder, tables);
        (outputs, CaseText) = ([.. blueprint.Outputs], restart?.CaseText ?? simulation.CaseText);
        (Steps, Time) = (simulation.Steps, simulation.Time);
        Grid = new Grid(State.Grid.Geometry, State.Grid.X, State.Grid.Dimensions == 2 ? State.Grid.Y : null);
        string[] standing =
        [
            .. blueprint.Inputs.Keys.Select(InputFiles.Copy), RunFiles.Case, RunFiles.Summary, RunFiles.Log,
            .. withCheckpoints ? [OwnPlugins.FileName, CheckpointFile.Latest, CheckpointFile.Previous] : Array.Empty<string>(),
        ];
        if (restart is null)
        {
            Array.ForEach(standing, name => folder.Claim(name));
            if (withCheckpoints)
            {
                OwnPlugins.Write(folder, blueprint);
            }

            RunFiles.WriteCase(folder, simulation);
        }
        else
        {
            Rewind(restart, standing);
        }

        journal = new Journal(blueprint, folder);
        if (restart?.Checkpoint is { } checkpoint)
        {
            Restore(checkpoint);
        }

        journal.Open(State.Notices.Add);
    }

    public RunFolder Folder { get; }

    /// <summary>The simulation whose tables the outputs are shown.</summary>
    public Simulation State { get; set; }

    /// <summary>The output that is at work, to be blamed for a failure.</summary>
    public PluginInstance? ActiveOutput { get; set; }

    public string Name => blueprint.Name;

    public string Description => blueprint.Description;

    public string CaseText { get; }

    public Grid Grid { get; }

    public IReadOnlyList<(string Name, IPhysics Physics)> Phases => blueprint.NamedPhysics();

    public double Time { get; private set; }

    public double End => State.End;

    public long Steps { get; private set; }

    public string Status { get; set; } = "running";

    public IReadOnlyList<double> FrameTimes => frameTimes;

    public IReadOnlyList<Table> Tables(string phase) => tables.Tables(State, State.Phase(phase));

    public Table History() => journal.History();

    public Table? Paths(string phase) => journal.Paths(phase);

    public void Write(string fileName, Action<Stream> write) => Folder.Write(fileName, write);

    public Stream? Open(string fileName) => Folder.Read(fileName);

    /// <summary>Records the present step, given its row of the history.</summary>
    public void Record(ReadOnlySpan<double> totals)
    {
        (Steps, Time) = (State.Steps, State.Time);
        journal.Record(totals);
        foreach (PluginInstance output in outputs)
        {
            Use(output).Observe(this);
        }

        ActiveOutput = null;
    }

    /// <summary>Writes the present state as a frame, unless it is one already. Returns whether it did.</summary>
    public bool WriteFrame()
    {
        if (frameTimes.Count > 0 && frameTimes[^1] == Time)
        {
            return false;
        }

        journal.RecordFrame();
        journal.Flush();
        frameTimes.Add(Time);
        try
        {
            foreach (PluginInstance output in outputs)
            {
                Use(output).Frame(this, frameTimes.Count - 1);
            }
        }
        catch
        {
            // The summary and the lists of frames must not name files that are not there.
            frameTimes.RemoveAt(frameTimes.Count - 1);
            throw;
        }

        ActiveOutput = null;
        return true;
    }

    public void Flush() => journal.Flush();

    /// <summary>Has all that is written so far put on the disk.</summary>
    public void Sync() => Folder.Sync(journal.Files);

    /// <summary>Ends the history. Thinned paths get their last point, unless a failure has spoilt it.</summary>
    public void CloseJournal()
    {
        if (Status != "failed")
        {
            journal.RecordFrame();
        }

        journal.Flush();
    }

    public void Finish(int output) => Use(outputs[output]).Finish(this);

    /// <summary>The leader's own parts of a checkpoint.</summary>
    public IEnumerable<Part> Parts(Simulation live)
    {
        Bookmark bookmark = new()
        {
            Steps = Steps,
            Time = Time,
            End = End,
            Frames = [.. frameTimes],
            CaseText = CaseText,
            Inputs = Bookmark.InputsOf(live),
            Files = Folder.Files,
            Warnings = [.. live.Notices.All],
        };
        return [bookmark.AsPart, journal.AsPart, .. Part.OfOutputs(live)];
    }

    /// <summary>Writes the tables of <see cref="State"/>, for a look at what led to a failure.</summary>
    public void WriteLastGood()
    {
        foreach (Table table in blueprint.Phases.SelectMany(phase => Tables(phase.Setup.Name)))
        {
            using SeriesFile file = new(Folder, $"{RunFiles.LastGoodFolder}/{table.Name}.csv", [.. table.Columns]);
            file.Open(State.Notices.Add);
            table.ForEachRow(file.Append);
            file.Flush();
        }
    }

    public void Dispose() => journal.Dispose();

    private IOutput Use(PluginInstance output) => (IOutput)(ActiveOutput = output).Value;

    // What was written after the checkpoint is written again, or would not belong to the run if that now ends sooner.
    private void Rewind(Restart restart, string[] standing)
    {
        string[] kept = restart.Bookmark?.Files ?? standing;
        Folder.Adopt(kept);
        Folder.Write(RunFiles.Case, CaseText);
        File.Delete(Folder[RunFiles.Summary]);
        if (restart.Checkpoint != CheckpointFile.Latest && File.Exists(Folder[CheckpointFile.Latest]))
        {
            File.Delete(Folder[CheckpointFile.Latest]);
        }

        Folder.Rewind(kept);
        if (restart.Bookmark is { } bookmark)
        {
            frameTimes.AddRange(bookmark.Frames);
            State.Notices.Replace(bookmark.Warnings);
        }
    }

    private void Restore(string checkpoint)
    {
        using CheckpointReader reader = new(Folder[checkpoint]);
        reader.Load([journal.AsPart, .. Part.OfOutputs(State)], State);
    }
}
