using System.Runtime.InteropServices;

namespace Mote.Particles.Handlers;

/// <summary>Finds the pairs of particles that are closer than a distance, searching only the cells that each one's disc overlaps.</summary>
internal sealed class ClosePairs
{
    private const int ParticlesPerThread = 768;
    private readonly double distance;
    private readonly Ruler across, up;
    private readonly List<(int A, int B, double Gap)>[] found;
    private readonly Action<int, int> copyPart, findPart;

    // Two rows: the particles' coordinates.
    private Rows places;
    private int parts;

    public ClosePairs(ParticleSet set, double distance)
    {
        (Set, this.distance) = (set, distance);
        across = new(set.Grid.X.From, 1 / set.Grid.X.Width, set.Grid.X.Cells - 1);
        up = new(set.Grid.Y.From, set.Grid.Dimensions == 2 ? 1 / set.Grid.Y.Width : 0, set.Grid.Y.Cells - 1);
        found = [.. Enumerable.Range(0, set.Setup.Domain.Workers.Count).Select(_ => new List<(int, int, double)>(256))];
        (copyPart, findPart) = (CopyPart, FindPart);
    }

    public ParticleSet Set { get; }

    /// <summary>Each pair once, with A before B. The gap is the square of their distance.</summary>
    public ReadOnlySpan<(int A, int B, double Gap)> Find()
    {
        parts = Math.Clamp(Set.Count / ParticlesPerThread, 1, found.Length);
        if (places.Length < Set.Count)
        {
            places = new Rows(2, Set.Count + Set.Count / 2);
        }

        Set.Setup.Domain.Workers.Run(parts, copyPart);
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

    private int FirstOf(int part) => (int)((long)Set.Count * part / parts);

    [MethodImpl(Jit.Hot)]
    private void CopyPart(int part, int worker)
    {
        var (to, n) = (places, FirstOf(part));
        foreach (ref Particle p in Set.All[n..FirstOf(part + 1)])
        {
            (to[0, n], to[1, n]) = (p.X, p.Y);
            n++;
        }
    }

    [MethodImpl(Jit.Hot)]
    private void FindPart(int part, int worker)
    {
        List<(int, int, double)> pairs = found[part];
        pairs.Clear();
        ReadOnlySpan<(int I, int J)> cells = Set.Cells;
        var (west, east) = AwayFromSeams(Set.Grid.X, Set.WrapsX);
        var (south, north) = AwayFromSeams(Set.Grid.Y, Set.WrapsY);
        for (int first = FirstOf(part), end = FirstOf(part + 1), last; first < end; first = last + 1)
        {
            last = Math.Min(first + Lanes.Count, end) - 1;
            while (cells[last].J != cells[first].J)
            {
                last--;
            }

            var (from, to, y) = (places[0, first], places[0, last], places[1, first]);
            if (west < from && from <= to && to < east && south < y && y < north)
            {
                FindForRun(pairs, first, last);
            }
            else
            {
                FindNearSeam(pairs, last = first);
            }
        }
    }

    // Away from a periodic side a row of cells is in the order of x. So the partners of a vector of particles from one row follow each
    // other in that row and in those above, and each candidate is held against the whole vector.
    [MethodImpl(Jit.Hot)]
    private void FindForRun(List<(int, int, double)> pairs, int first, int last)
    {
        var (at, (column, row), lastColumn) = (places, Set.Cells[first], Set.Cells[last].I);
        Lanes x = at.Load(0, first), y = Lanes.Select(Mask.First(last - first + 1), at.Load(1, first), double.NegativeInfinity);
        Lanes order = first + Lanes.Indices, near = distance * distance;
        int left = Math.Max(column + across.Around(at[0, first], distance).Low, -Set.Margin);
        int right = Math.Min(lastColumn + across.Around(at[0, last], distance).High, Set.Grid.Columns + Set.Margin - 1);
        double beyond = at[0, last] + 1.5 * distance;
        for (int j = 0, top = up.Around(y.Largest(), distance).High; j <= top; j++)
        {
            // A cell after the last particle's has no indices.
            int start = j == 0 ? first + 1 : Set.InCell(left, row + j).First, end = Set.InCell(right, row + j).End;
            end = end > 0 || start == 0 ? end : Set.Count;
            for (int b = start; b < end && at[0, b] <= beyond; b++)
            {
                Lanes alongX = at[0, b] - x, alongY = at[1, b] - y;
                if (((alongX * alongX + alongY * alongY < near) & (order < b)).Any)
                {
                    for (int a = first; a <= Math.Min(last, b - 1); a++)
                    {
                        Try(pairs, a, b, b + 1);
                    }
                }
            }
        }
    }

    private (double From, double To) AwayFromSeams(Axis axis, bool wraps) =>
        wraps ? (axis.From + 2 * distance + axis.Width, axis.To - 2 * distance - axis.Width) : (double.MinValue, double.MaxValue);

    [MethodImpl(Jit.Hot)]
    private void FindNearSeam(List<(int, int, double)> pairs, int a)
    {
        var (left, right, bottom, top) = CellsAround(Set.All[a], Set.Cells[a], distance);
        for (int j = bottom; j <= top; j++)
        {
            for (int i = left; i <= right; i++)
            {
                var (first, end) = Set.InCell(i, j);
                Try(pairs, a, Math.Max(first, a + 1), end);
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Try(List<(int, int, double)> pairs, int a, int first, int end)
    {
        Span<Particle> all = Set.All;
        for (int b = first; b < end; b++)
        {
            if (Gap(all[a], all[b]) is var gap && gap < distance * distance)
            {
                pairs.Add((a, b, gap));
            }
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
