using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Mote.Contracts;

/// <summary>
/// The counting sort behind <see cref="ParticleSet"/>. It takes time linear in the particles and in the cells that they span.
/// </summary>
internal sealed class ParticleSorter(ParticleSet set, CellFinder cellFinder)
{
    private const int Dropped = -1;
    private static readonly Comparison<Particle> Order = (a, b) => Precedes(a, b) ? -1 : Precedes(b, a) ? 1 : 0;
    private readonly int margin = set.Margin;
    private readonly int width = set.Grid.Columns + 2 * set.Margin;

    // Cell c holds the particles from starts[c] to before starts[c + 1], for c from lowest to highest. The other entries are 0.
    private readonly int[] starts = new int[checked((set.Grid.Columns + 2 * set.Margin) * set.Grid.Rows + 2)];
    private int lowest;
    private int highest = -1;
    private int sorted;
    private Particle[] spare = [];
    private (int I, int J)[] cells = [];
    private (int I, int J)[] unsorted = [];

    public ReadOnlySpan<(int I, int J)> Cells => cells.AsSpan(0, sorted);

    [MethodImpl(Jit.Inline)]
    public (int First, int End) InCell(int i, int j)
    {
        int cell = j * width + i + margin;
        return (uint)(i + margin) < (uint)width && cell >= lowest && cell <= highest ? (starts[cell], starts[cell + 1]) : default;
    }

    /// <summary>Returns the number of particles that remain.</summary>
    public int Sort(ref Particle[] particles, int count, int reach)
    {
        if (spare.Length != particles.Length)
        {
            (spare, sorted) = (Pages.Allocate<Particle>(particles.Length), 0);
            (cells, unsorted) = (Pages.Allocate<(int, int)>(particles.Length), Pages.Allocate<(int, int)>(particles.Length));
        }

        // After most edits every particle is still in its cell.
        Locate(particles.AsSpan(0, count), reach);
        if (count == 0 || !MemoryMarshal.AsBytes(unsorted.AsSpan(0, count)).SequenceEqual(MemoryMarshal.AsBytes(Cells)))
        {
            sorted = CountOff(count);
            Place(particles.AsSpan(0, count));
            (particles, spare) = (spare, particles);
        }

        OrderWithinCells(particles.AsSpan(0, sorted));
        return sorted;
    }

    [MethodImpl(Jit.Inline)]
    private static bool Precedes(in Particle a, in Particle b) =>
        a.X != b.X ? a.X < b.X
            : (a.Y, a.Mass, a.MomentumX, a.MomentumY, a.Energy).CompareTo((b.Y, b.Mass, b.MomentumX, b.MomentumY, b.Energy)) < 0;

    [MethodImpl(Jit.Hot)]
    private void Locate(ReadOnlySpan<Particle> particles, int reach)
    {
        var (finder, kept) = (cellFinder, (uint)(set.Grid.Columns + 2 * reach));
        Span<(int I, int J)> found = unsorted.AsSpan(0, particles.Length);
        for (int n = 0; n < particles.Length; n++)
        {
            ref readonly Particle p = ref particles[n];
            if (p.Mass > 0 && finder.IsInside(p.X, p.Y) && double.IsFinite(p.Mass + p.MomentumX + (p.MomentumY + p.Energy) + p.Size))
            {
                var (i, j) = finder.CellOf(p.X, p.Y);
                found[n] = (i, (uint)(i + reach) < kept ? j : Dropped);
            }
            else
            {
                found[n] = p.Mass == 0 ? (0, Dropped) : throw Unsound(p);
            }
        }
    }

    // Leaves the start of cell c in starts[c + 1], where placing its particles raises it to the cell's end.
    [MethodImpl(Jit.Hot)]
    private int CountOff(int count)
    {
        // The extremes are kept in vectors, which need no branch.
        var (counts, across, before, least, most) = (starts, width, margin, Vector128.Create(int.MaxValue), Vector128.Create(-1));
        counts.AsSpan(lowest, highest - lowest + 2).Clear();
        foreach (var (i, j) in unsorted.AsSpan(0, count))
        {
            if (j != Dropped)
            {
                int cell = j * across + i + before;
                counts[cell + 1]++;
                (least, most) = (Vector128.Min(least, Vector128.Create(cell)), Vector128.Max(most, Vector128.Create(cell)));
            }
        }

        (lowest, highest) = most[0] < 0 ? (0, -1) : (least[0], most[0]);
        int total = 0;
        for (Span<int> rest = counts.AsSpan(lowest, highest - lowest + 2); !rest.IsEmpty;)
        {
            // Clean gas is passed a vector at a time.
            Span<int> some = rest[..Math.Min(Vector<int>.Count, rest.Length)];
            rest = rest[some.Length..];
            if (some.Length == Vector<int>.Count && Vector.Create<int>(some) == Vector<int>.Zero)
            {
                Vector.Create(total).CopyTo(some);
                continue;
            }

            foreach (ref int start in some)
            {
                (start, total) = (total, total + start);
            }
        }

        return total;
    }

    [MethodImpl(Jit.Hot)]
    private void Place(ReadOnlySpan<Particle> particles)
    {
        var (next, target, homes, across, before) = (starts, spare, cells, width, margin + 1);
        ReadOnlySpan<(int I, int J)> found = unsorted.AsSpan(0, particles.Length);
        for (int n = 0; n < particles.Length; n++)
        {
            var (i, j) = found[n];
            if (j != Dropped)
            {
                int place = next[j * across + i + before]++;
                target[place] = particles[n];
                homes[place] = (i, j);
            }
        }
    }

    // The counting sort keeps the last order within a cell, which has rarely changed.
    [MethodImpl(Jit.Hot)]
    private void OrderWithinCells(Span<Particle> particles)
    {
        ReadOnlySpan<long> homes = MemoryMarshal.Cast<(int, int), long>(cells)[..particles.Length];
        for (int n = 1; n < particles.Length; n++)
        {
            if (particles[n].X <= particles[n - 1].X && homes[n] == homes[n - 1] && Precedes(particles[n], particles[n - 1]))
            {
                var (first, end) = InCell(cells[n].I, cells[n].J);
                particles[first..end].Sort(Order);
                n = end - 1;
            }
        }
    }

    private SimulationException Unsound(in Particle p) => new(
        $"particle {p.Id} of '{set.Setup.Name}' is not finite, negative in mass or outside the domain, " +
        $"at {set.Grid.Describe(new(p.X, p.Y))}: " +
        FormattableString.Invariant($"mass = {p.Mass:G6}, momentum = ({p.MomentumX:G6}, {p.MomentumY:G6}), energy = {p.Energy:G6}"));
}
