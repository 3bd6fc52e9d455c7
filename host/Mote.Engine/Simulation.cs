using Microsoft.Extensions.Configuration;

namespace Mote.Engine;

/// <summary>An assembled case, in memory. Use it from one thread at a time, and dispose of it to end its worker threads.</summary>
public sealed class Simulation : IDisposable
{
    private readonly Case origin;
    private readonly Machine machine;
    private MapNode? resolved;
    private IConfiguration? settings;

    internal Simulation(Case origin, Blueprint blueprint, Machine machine, Warnings warnings) =>
        (this.origin, Blueprint, this.machine, Notices) = (origin, blueprint, machine, warnings);

    /// <summary>The case's name.</summary>
    public string Name => Blueprint.Name;

    /// <summary>The present time.</summary>
    public double Time => Blueprint.Stepper.Time;

    /// <summary>The time at which the case ends.</summary>
    public double End => Blueprint.Schedule.End;

    /// <summary>The steps taken so far.</summary>
    public long Steps => Blueprint.Stepper.Steps;

    /// <summary>The cells.</summary>
    public Grid Grid => Blueprint.Scope.Domain.Grid;

    /// <summary>What has seemed doubtful so far.</summary>
    public IReadOnlyList<string> Warnings => Notices.All;

    /// <summary>The resolved case, with all defaults, in YAML.</summary>
    public string CaseText => YamlWriter.Write(Resolved);

    /// <summary>The resolved case as configuration: <c>Settings["phases:gas:method:flux"]</c>.</summary>
    public IConfiguration Settings => settings ??= new ConfigurationBuilder().Add(new CaseConfiguration(Resolved)).Build();

    /// <summary>The case as an <see cref="IReference"/> takes it.</summary>
    public Problem Problem => Blueprint.AsProblem();

    internal Blueprint Blueprint { get; }

    internal Warnings Notices { get; }

    internal Team Team => machine.Ranks;

    internal MapNode Resolved => resolved ??= (MapNode)Blueprint.Root.Resolve()!;

    internal bool IsFinished => !Schedule.IsAfter(End, Time);

    /// <summary>Takes one time step, which stops at the next output time. At the end it takes none, and returns false.</summary>
    /// <exception cref="RunFailedException">The run cannot go on.</exception>
    public bool Step()
    {
        if (IsFinished)
        {
            return false;
        }

        Blueprint.Stepper.Step(Blueprint.Schedule.Next(Time));
        return true;
    }

    /// <summary>Steps to exactly the given time, which may lie past the end, landing on the output times on the way.</summary>
    /// <exception cref="RunFailedException">The run cannot go on.</exception>
    public void RunTo(double time)
    {
        if (!double.IsFinite(time) || Schedule.IsAfter(Time, time))
        {
            throw new ArgumentOutOfRangeException(nameof(time), time, "The time must be finite, and not in the past.");
        }

        while (Schedule.IsAfter(time, Time))
        {
            double next = Blueprint.Schedule.Next(Time);
            Blueprint.Stepper.Step(double.IsFinite(next) && Schedule.IsAfter(time, next) ? next : time);
        }
    }

    /// <summary>Steps to the end, landing on the output times.</summary>
    /// <exception cref="RunFailedException">The run cannot go on.</exception>
    public void Run() => RunTo(Math.Max(End, Time));

    /// <summary>Runs to the end as <c>mote run</c> does, with the frames, the history and the summary in a new or empty folder.</summary>
    /// <exception cref="CaseException">The folder is not empty, or cannot be written.</exception>
    /// <exception cref="RunFailedException">The run cannot go on. The results so far stay.</exception>
    public void RunInto(string folder) => RunInto(folder, overwrite: false);

    /// <summary>Runs to the end as <c>mote run</c> does, with the frames, the history and the summary in a folder.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="overwrite">Whether the folder may hold files already. Those that Mote wrote there are then removed.</param>
    /// <exception cref="CaseException">The folder is not empty, or cannot be written.</exception>
    /// <exception cref="RunFailedException">The run cannot go on. The results so far stay.</exception>
    public void RunInto(string folder, bool overwrite)
    {
        ArgumentException.ThrowIfNullOrEmpty(folder);
        if (Steps > 0)
        {
            throw new InvalidOperationException("Results start with the initial state, and this simulation has left it. Assemble another.");
        }

        using RunFolder results = RunFolder.Create(folder, Name, overwrite);
        using Runner runner = new(this, results, new RunControl { SavesCheckpoints = true });
        if (runner.Run().Failure is { } failure)
        {
            throw failure;
        }
    }

    /// <summary>A phase, by name.</summary>
    /// <exception cref="ArgumentException">There is none of this name.</exception>
    public IPhase Phase(string name) => Pick(Blueprint.Phases, phase => phase.Setup.Name, name, "phase");

    /// <summary>The present state of a phase (<c>gas</c>) or of its particles (<c>dust_particles</c>), valid until the next step.</summary>
    /// <exception cref="ArgumentException">There is none of this name.</exception>
    public Table Table(string name) => Pick([.. Blueprint.Phases.SelectMany(phase => phase.Tables())], table => table.Name, name, "table");

    /// <summary>A copy of one column of a table: <c>gas.density</c>, <c>gas.x</c>, <c>dust_particles.mass</c>.</summary>
    /// <exception cref="ArgumentException">There is none of this name.</exception>
    public double[] Field(string name)
    {
        var (table, column) = Split(name);
        Table found = Table(table);
        return found.Column(Pick(found.Columns, known => known, column, "column"));
    }

    /// <summary>The present value of a column of the history: <c>gas.mass</c>, <c>gas.mass_out</c>.</summary>
    /// <exception cref="ArgumentException">There is none of this name.</exception>
    public double Total(string name)
    {
        var (owner, total) = Split(name);
        IPhase phase = Phase(owner);
        double[] totals = new double[phase.TotalNames.Count];
        phase.GetTotals(totals);
        machine.Ranks.Sum(totals);
        return totals[Pick([.. phase.TotalNames.Index()], known => known.Item, total, "total").Index];
    }

    /// <summary>Ends the worker threads. The state can still be read.</summary>
    public void Dispose() => machine.Workers.Dispose();

    /// <summary>The same case on the same ranks, in its initial state.</summary>
    internal Simulation Twin() => origin.Assemble(Machine.Of(Team, machine.Workers.Count));

    private static (string Owner, string Part) Split(string name) => name.Split('.', 2) is [var owner, var part]
        ? (owner, part)
        : throw new ArgumentException($"'{name}' must name a phase too, as gas.{name} does.", nameof(name));

    private static T Pick<T>(IReadOnlyList<T> items, Func<T, string> nameOf, string name, string noun)
    {
        foreach (T item in items.Where(item => Words.Same(nameOf(item), name)))
        {
            return item;
        }

        throw new ArgumentException($"There is no {noun} '{name}'.{Words.Offer(name, items.Select(nameOf), noun + "s")}", nameof(name));
    }
}
