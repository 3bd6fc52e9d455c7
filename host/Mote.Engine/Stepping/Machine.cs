namespace Mote.Engine;

/// <summary>The threads and processes that one run is given.</summary>
internal sealed record Machine(Workers Workers, Team Ranks)
{
    /// <summary>One thread of one process.</summary>
    public static Machine Serial => Local(1);

    /// <summary>A domain for what is built outside any case.</summary>
    public static Domain PlainDomain => Serial.Domain(new Grid(Geometry.Line, new Axis("x", 0, 1, 100)), 0, _ => { });

    /// <summary>This process alone. Without a number of threads, it uses all cores.</summary>
    public static Machine Local(int? threads) => Of(new Solo(), threads);

    /// <summary>This process in a team. Without a number of threads, it uses its share of the cores.</summary>
    public static Machine Of(Team team, int? threads)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads ?? 1, 1, nameof(threads));
        ArgumentOutOfRangeException.ThrowIfGreaterThan(threads ?? 1, Bounds.Threads, nameof(threads));
        return new(new Workers(threads ?? team.Cores), team);
    }

    /// <summary>The columns of the grid that this process owns.</summary>
    public Range Block(int columns) => Ranks.Block(columns, Ranks.Rank);

    public Domain Domain(Grid grid, double gravity, Action<string> warn) =>
        new() { Grid = grid, Gravity = gravity, Workers = Workers, Ranks = Ranks, Warn = warn };
}
