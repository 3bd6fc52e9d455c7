using System.Diagnostics;

namespace Mote.Engine;

/// <summary>
/// Gets back the state from before a step that failed halfway. Copying it before every step would be slow, so it is copied every few
/// seconds, and the steps since are taken again by a twin of the simulation.
/// </summary>
internal sealed class Replay(Simulation simulation) : IArchive
{
    // Above this, over all phases and ranks, a copy and a twin would cost too much memory.
    private const long MostCells = 4_000_000;

    private const double ShortestInterval = 2;
    private const double ShareOfTime = 0.005;

    private readonly Dictionary<(string Part, string Name), double[]> copies = [];
    private long due = Stopwatch.GetTimestamp() + (long)(ShortestInterval * Stopwatch.Frequency);
    private string part = "";

    public bool IsPossible { get; } =
        (long)simulation.Grid.X.Cells * simulation.Grid.Rows * simulation.Blueprint.Phases.Count <= MostCells;

    /// <summary>Whether it is time to <see cref="Remember"/>.</summary>
    public bool IsDue => IsPossible && Stopwatch.GetTimestamp() >= due;

    public bool IsLoading { get; private set; }

    /// <summary>Copies the present state.</summary>
    public void Remember()
    {
        long start = Stopwatch.GetTimestamp();
        Visit(simulation);
        due = start + (long)(Math.Max(ShortestInterval, Stopwatch.GetElapsedTime(start).TotalSeconds / ShareOfTime) * Stopwatch.Frequency);
    }

    /// <summary>A twin that has taken the given number of steps.</summary>
    /// <exception cref="RunFailedException">It failed on the way.</exception>
    public Simulation Recover(long steps)
    {
        using Simulation twin = simulation.Twin();
        IsLoading = true;
        if (copies.Count > 0)
        {
            Visit(twin);
        }

        while (twin.Steps < steps && twin.Step())
        {
        }

        return twin;
    }

    public void Keep(string name, ref double value) => KeepSum(name, new Span<double>(ref value));

    public void Keep(string name, ref long value)
    {
        double bits = BitConverter.Int64BitsToDouble(value);
        Keep(name, ref bits);
        value = BitConverter.DoubleToInt64Bits(bits);
    }

    public void Keep(string name, ref double[] values)
    {
        values = IsLoading && copies.TryGetValue((part, name), out double[]? copy) ? new double[copy.Length] : values;
        KeepSum(name, values);
    }

    public void Keep(string name, Rows cells)
    {
        double[]? copy = Copy(name, cells.Count * cells.Length);
        for (int row = 0; copy is not null && row < cells.Count; row++)
        {
            Transfer(cells[row].AsSpan(cells.Length), copy.AsSpan(row * cells.Length, cells.Length));
        }
    }

    public void KeepSum(string name, Span<double> parts)
    {
        if (Copy(name, parts.Length) is { } copy)
        {
            Transfer(parts, copy);
        }
    }

    public void KeepRecords(string name, int width, ref double[] records) => Keep(name, ref records);

    private void Visit(Simulation state)
    {
        foreach (Part next in Part.OfState(state))
        {
            part = next.Path;
            next.State.Persist(this);
        }
    }

    private double[]? Copy(string name, int length) =>
        copies.GetValueOrDefault((part, name)) is var copy && (IsLoading || copy?.Length == length)
            ? copy
            : copies[(part, name)] = new double[length];

    private void Transfer(Span<double> live, Span<double> copy) => (IsLoading ? copy : live).CopyTo(IsLoading ? live : copy);
}
