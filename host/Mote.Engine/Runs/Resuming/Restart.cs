using System.Globalization;

namespace Mote.Engine;

/// <summary>A run's folder, and its simulation in the state of the newest sound checkpoint. No file is changed yet.</summary>
internal sealed class Restart : IDisposable
{
    private const string EndPath = "time.end";
    private const string TimesPath = "output.times";

    private readonly string path;
    private readonly List<string> notes = [];
    private Simulation? simulation;

    private Restart(string path) => this.path = path;

    public Simulation Simulation => simulation!;

    /// <summary>The folder; null on all ranks but the leader.</summary>
    public RunFolder? Folder { get; private set; }

    /// <summary>The name of the checkpoint; null if the run starts again from time 0.</summary>
    public string? Checkpoint { get; private set; }

    /// <summary>What that says about the run. Only the leader has it.</summary>
    public Bookmark? Bookmark { get; private set; }

    /// <summary>What <c>summary.json</c> said last. Only the leader has it.</summary>
    public EarlierSummary? Earlier { get; private set; }

    /// <summary>The text that <c>case.yaml</c> is to have.</summary>
    public string CaseText { get; private set; } = "";

    /// <summary>Whether the run has already finished at its end.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>What the user must be told about the checkpoints.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>Whether a folder is that of a run, however early it was stopped.</summary>
    public static bool Holds(string path) =>
        new[] { RunFolder.Manifest, CheckpointFile.Latest, CheckpointFile.Previous }.Any(name => File.Exists(Path.Combine(path, name)));

    /// <param name="path">The folder.</param>
    /// <param name="plugins">The plugins that are loaded.</param>
    /// <param name="settings">Overrides, which may only move the end.</param>
    /// <param name="machine">The threads and ranks, which all call this.</param>
    /// <exception cref="CaseException">The run cannot be resumed.</exception>
    public static Restart Open(string path, PluginCatalog plugins, IReadOnlyList<string> settings, Machine machine)
    {
        Restart restart = new(path);
        try
        {
            return machine.Ranks.Together(() => restart.Load(plugins, settings, machine));
        }
        catch
        {
            restart.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        simulation?.Dispose();
        Folder?.Dispose();
    }

    private static IEnumerable<(string Path, string Text)> Flatten(Node node, string path = "") => node switch
    {
        _ when path[Math.Min(1, path.Length)..] is EndPath or TimesPath => [],
        MapNode map => map.Entries.SelectMany(entry => Flatten(entry.Value, $"{path}.{entry.Key}")),
        ListNode list => list.Items.SelectMany((item, n) => Flatten(item, $"{path}.{n}")),
        _ => [(path[1..], YamlWriter.Flow(node))],
    };

    /// <summary>Makes a time an output time, so that the case repeats a run that was extended from there.</summary>
    private static Case WithFrameAt(Case extended, double time)
    {
        IReadOnlyList<Node> times = (extended.Root["output"] as MapNode)?["times"] is { } given and not NullNode ? given.AsItems() : [];
        bool IsIt(Node node) =>
            node is ScalarNode one && double.TryParse(one.Text, CultureInfo.InvariantCulture, out double t) && t == time;
        Location at = extended.Root.At;
        return time == 0 || times.Any(IsIt)
            ? extended
            : extended.With(new Override(TimesPath, new ListNode([.. times, new ScalarNode(Words.Exact(time), at)], at), at));
    }

    private Restart Load(PluginCatalog plugins, IReadOnlyList<string> settings, Machine machine)
    {
        Team team = machine.Ranks;
        if (team.Leads)
        {
            Inspect(plugins);
        }

        Checkpoint = team.Tell(Checkpoint) is [_, ..] name ? name : null;

        // A run that was killed between its last checkpoint and its summary has reached its end, but has not finished.
        double finishedAt = team.Max(Earlier?.FinishedAt ?? -1);
        double oldEnd =
            team.Max(Bookmark is { } mark && !Schedule.IsAfter(mark.End, mark.Time) ? Math.Max(mark.Time, finishedAt) : finishedAt);
        Case written = Case.Load(plugins, Path.Combine(path, RunFiles.Case)), own = written;
        Compare(written);
        foreach (Override change in settings.Select(Override.Parse))
        {
            own = written.Find(change).Path == EndPath ? own.With(change) : throw new CaseException(
                change.At, "a run goes on as it began, so only 'end' can be set. For other settings, start a new run from its case.yaml.");
        }

        own = settings.Count > 0 && oldEnd >= 0 ? WithFrameAt(own, oldEnd) : own;
        simulation = own.Assemble(machine);

        // A later Mote may resolve the case with further options, and the file must still match the checkpoints.
        CaseText = Flatten(simulation.Resolved).SequenceEqual(Flatten(written.Root)) ? simulation.CaseText : YamlWriter.Write(own.Root);
        double reached = Math.Max(finishedAt, team.Max(Bookmark?.Time ?? 0));
        if (Schedule.IsAfter(reached, simulation.End))
        {
            throw new CaseException(
                simulation.Blueprint.Root["time"]["end"].At,
                $"this run has already reached t = {Words.Exact(reached)}, so it cannot end at {Words.Exact(simulation.End)}. "
                + "Name a later end, or start a new run.");
        }

        IsComplete = finishedAt >= 0 && !Schedule.IsAfter(simulation.End, finishedAt);
        if (Checkpoint is not null && !IsComplete)
        {
            CompareInputs();
            LoadState();
        }

        return this;
    }

    private void Inspect(PluginCatalog plugins)
    {
        Folder = RunFolder.Open(path);
        if (!File.Exists(Folder[RunFiles.Case]))
        {
            throw new CaseException(new Location(path), $"there is no {RunFiles.Case} here, so nothing can be resumed. If the run was "
                + "ended as it began, start it again with --overwrite.");
        }

        OwnPlugins.Require(Folder, plugins);
        Earlier = EarlierSummary.Read(Folder[RunFiles.Summary]);
        List<string> damaged = [];
        foreach (string name in new[] { CheckpointFile.Latest, CheckpointFile.Previous }.Where(name => File.Exists(Folder[name])))
        {
            if (CheckpointFile.Damage(Folder[name]) is not { } damage)
            {
                (Checkpoint, Bookmark) = (name, ReadBookmark(Folder[name]));
                break;
            }

            damaged.Add($"{Folder[name]}: this checkpoint is damaged: {damage}.");
        }

        // Only one step back is taken unasked: going back to the start would discard the frames of the whole run.
        if (Checkpoint is null && File.Exists(Folder[CheckpointFile.Previous]))
        {
            throw new CaseException(
                [.. damaged, $"{path}: no sound checkpoint is left. Restore one, or remove them to resume from t = 0."]);
        }

        notes.AddRange(damaged.Select(damage => Bookmark is null
            ? $"{damage} It was the first, so the run falls back to its start."
            : $"{damage} The run falls back to the one before, of step {Bookmark.Steps}."));
    }

    private static Bookmark ReadBookmark(string file)
    {
        using CheckpointReader reader = new(file);
        if (reader.Version > CheckpointFile.Version)
        {
            throw new CaseException(new Location(file), $"this checkpoint has format {reader.Version}, and this Mote reads up to format "
                + $"{CheckpointFile.Version}. Use a newer Mote.");
        }

        Bookmark bookmark = new();
        reader.Load([bookmark.AsPart]);
        return bookmark;
    }

    private void LoadState()
    {
        using CheckpointReader reader = new(Path.Combine(path, Checkpoint!));
        reader.Load(Part.OfState(Simulation), Simulation);
    }

    private void Compare(Case written)
    {
        if (Bookmark is null)
        {
            return;
        }

        (string Path, string Text)[] now = [.. Flatten(written.Root)];
        (string Path, string Text)[] then = [.. Flatten(YamlReader.Read(Bookmark.CaseText, written.Root.At))];
        string[] changed = [.. now.Except(then).Concat(then.Except(now)).Select(setting => setting.Path).Distinct().Take(5)];
        if (changed.Length > 0)
        {
            throw new CaseException(new Location(Folder![RunFiles.Case]), $"{Words.List(changed)} changed since the checkpoint, and "
                + "a run goes on as it began. Restore the file, or start a new run from it.");
        }
    }

    private void CompareInputs()
    {
        if (Bookmark?.Inputs.Except(Bookmark.InputsOf(Simulation)).FirstOrDefault() is { } changed)
        {
            throw new CaseException(
                new Location(Folder![InputFiles.Copy(changed.Split(' ', 2)[1])]),
                "this file has changed since the checkpoint, and a run goes on as it began. Restore it, or start a new run.");
        }
    }
}
