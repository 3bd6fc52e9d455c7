using System.Runtime.InteropServices;

namespace Mote.Particles.Handlers;

/// <summary>Finds the pairs of particles that are closer than a distance, searching only the cells that each one's disc overlaps.</summary>
internal sealed class ClosePairs
{
    private const int ParticlesPerThread = 768;
    private readonly double distance;
    private readonly Ruler across, up;
    private readonly List<(int A, int B, double Gap)>[] found;
    private readonly Action<int, int> findPart;
    private int parts;

    public ClosePairs(ParticleSet set, double distance)
    {
        (Set, this.distance) = (set, distance);
        across = new(set.Grid.X.From, 1 / set.Grid.X.Width, set.Grid.X.Cells - 1);
        up = new(set.Grid.Y.From, set.Grid.Dimensions == 2 ? 1 / set.Grid.Y.Width : 0, set.Grid.Y.Cells - 1);
        found = [.. Enumerable.Range(0, set.Setup.Domain.Workers.Count).Select(_ => new List<(int, int, double)>(256))];
        findPart = FindPart;
    }

    public ParticleSet Set { get; }

    /// <summary>Each pair once, with A before B, in the order of A. The gap is the square of their distance.</summary>
    public ReadOnlySpan<(int A, int B, double Gap)> Find()
    {
        parts = Math.Clamp(Set.Count / ParticlesPerThread, 1, found.Length);
        Set.Setup.Domain.Workers.Run(parts, findPart);
        for (int part = 1; part < parts; part++)
        {
            found[0].AddRange(CollectionsMarshal.AsSpan(found[part]));
        }

        return CollectionsMarshal.AsSpan(found[0]);
    }

    /// <summary>
    /// Whether a particle is too close to another after a round of merging, which moves none by more than half the distance.
    /// </summary>
    public bool IsStillCrowded(int n)
    {
        Span<Particle> all = Set.All;
        var (left, right, bottom, top) = CellsAround(all[n], Set.CellOf(all[n].X, all[n].Y), 1.5 * distance);
        for (int j = bottom; all[n].Mass > 0 && j <= top; j++)
        {
            for (int i = left; i <= right; i++)
            {
                var (first, end) = Set.InCell(i, j);
                for (int other = first; other < end; other++)
                {
                    if (other != n && all[other].Mass > 0 && Gap(all[n], all[other]) < distance * distance)
                    {
                        return true;
                    }
                }
            }
        }

        return false;
    }

    [MethodImpl(Jit.Hot)]
    private void FindPart(int part, int worker)
    {
        List<(int, int, double)> pairs = found[part];
        pairs.Clear();
        Span<Particle> all = Set.All;
        ReadOnlySpan<(int I, int J)> cells = Set.Cells;
        var (columns, rows, radius, wrapsY) = (across, up, distance, Set.WrapsY);
        var (from, to) = Set.WrapsX ? (Set.Grid.X.From + 2 * radius, Set.Grid.X.To - 2 * radius) : (double.MinValue, double.MaxValue);
        for (int a = (int)((long)all.Length * part / parts), last = (int)((long)all.Length * (part + 1) / parts); a < last; a++)
        {
            ref readonly Particle p = ref all[a];
            var (column, row) = cells[a];
            var (bottom, top) = rows.Around(p.Y, radius);
            bottom = wrapsY ? bottom : 0;

            // Away from a periodic side a row is in the order of x, so the particle's partners in its own row follow it at once.
            if (bottom == 0 && p.X > from && p.X < to)
            {
                for (int b = a + 1; b < all.Length && Math.Abs(all[b].X - p.X) < radius && cells[b].J == row; b++)
                {
                    Try(pairs, all, a, b);
                }

                bottom = 1;
            }

            // Later particles lie in this row or above, unless the rows wrap round.
            for (int j = bottom; j <= top; j++)
            {
                var (left, right) = columns.Around(p.X, radius);
                for (int i = left; i <= right; i++)
                {
                    var (first, end) = Set.InCell(column + i, row + j);
                    for (int b = Math.Max(first, a + 1); b < end; b++)
                    {
                        Try(pairs, all, a, b);
                    }
                }
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Try(List<(int, int, double)> pairs, Span<Particle> all, int a, int b)
    {
        if (Gap(all[a], all[b]) is var gap && gap < distance * distance)
        {
            pairs.Add((a, b, gap));
        }
    }

    [MethodImpl(Jit.Inline)]
    private double Gap(in Particle a, in Particle b)
    {
        var (x, y) = Set.Between(a, b);
        return x * x + y * y;
    }

    // Measured from the particle's own cell, since a periodic copy keeps its coordinates.
    [MethodImpl(Jit.Inline)]
    private (int Left, int Right, int Bottom, int Top) CellsAround(in Particle p, (int I, int J) cell, double radius)
    {
        var (left, right) = across.Around(p.X, radius);
        var (bottom, top) = up.Around(p.Y, radius);
        return (cell.I + left, cell.I + right, cell.J + bottom, cell.J + top);
    }

    /// <summary>One coordinate of the grid. The second one in 1D has no cells per unit length.</summary>
    private readonly record struct Ruler(double From, double PerWidth, double Last)
    {
        [MethodImpl(Jit.Inline)]
        public (int Low, int High) Around(double position, double radius)
        {
            double place = (position - From) * PerWidth, inside = place - double.MinNative(Math.Floor(place), Last);
            return (Whole(inside - radius * PerWidth), Whole(inside + radius * PerWidth));
        }

        [MethodImpl(Jit.Inline)]
        private static int Whole(double value) => double.ConvertToIntegerNative<int>(Math.Floor(value));
    }
}
