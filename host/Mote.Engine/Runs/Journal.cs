namespace Mote.Engine;

/// <summary>What the host records at every step: <c>history.csv</c>, and the paths of point masses.</summary>
internal sealed class Journal : IPersistent, IDisposable
{
    // With more bodies than this, their paths are thinned in proportion.
    private const int BodiesPerStep = 16;

    private readonly Stepper clock;
    private readonly SeriesFile history;
    private readonly Track[] tracks;

    public Journal(Blueprint blueprint, RunFolder folder)
    {
        clock = blueprint.Stepper;
        history = new SeriesFile(folder, RunFiles.History, Totals.Columns(blueprint));
        SeriesFile PathsOf(IPhase phase) => new(folder, $"{phase.Setup.Name}_paths.csv", ["time", "id", "x", "velocity"]);
        tracks = [.. blueprint.Phases.OfType<IPointMasses>().Select(bodies => new Track(bodies, PathsOf(bodies)))];
    }

    public IEnumerable<string> Files => tracks.Select(track => track.File.Name).Append(RunFiles.History);

    public Part AsPart => new("journal", this, IsShared: false);

    /// <summary>Starts the files, or goes on from where a checkpoint that has been restored left them.</summary>
    public void Open(Action<string> warn)
    {
        history.Open(warn);
        Array.ForEach(tracks, track => track.File.Open(warn));
    }

    /// <summary>Records the present step.</summary>
    public void Record(ReadOnlySpan<double> totals)
    {
        history.Append(totals);
        foreach (Track track in tracks)
        {
            if (clock.Steps % Math.Max(1, (track.Bodies.Masses.Length + BodiesPerStep - 1) / BodiesPerStep) == 0)
            {
                track.Record(clock);
            }
        }
    }

    /// <summary>Records the paths at a frame, even if they are thinned.</summary>
    public void RecordFrame() => Array.ForEach(tracks, track => track.Record(clock));

    public Table History() => history.AsTable();

    public Table? Paths(string phase) => Array.Find(tracks, track => track.Bodies.Setup.Name == phase)?.File.AsTable();

    public void Flush()
    {
        history.Flush();
        Array.ForEach(tracks, track => track.File.Flush());
    }

    public void Persist(IArchive archive)
    {
        history.Persist(archive);
        Array.ForEach(tracks, track => track.Persist(archive));
    }

    public void Dispose()
    {
        history.Dispose();
        Array.ForEach(tracks, track => track.File.Dispose());
    }

    private sealed record Track(IPointMasses Bodies, SeriesFile File)
    {
        private long recorded = -1;

        public void Persist(IArchive archive)
        {
            File.Persist(archive);
            archive.Keep($"{Bodies.Setup.Name}_paths.step", ref recorded);
        }

        public void Record(Stepper clock)
        {
            for (int n = 0; recorded != clock.Steps && n < Bodies.Masses.Length; n++)
            {
                File.Append([clock.Time, n, Bodies.Positions[n], Bodies.Velocities[n]]);
            }

            recorded = clock.Steps;
        }
    }
}
