using System.Numerics;
using System.Runtime.InteropServices;

namespace Mote.Particles;

/// <summary>
/// Where each particle is during a stage: its cell, as an index into flat arrays with a rim of ghost cells, and its offset from that
/// cell's centre in cell widths. Also shares the particles and the cells among the threads.
/// </summary>
internal sealed class Places
{
    /// <summary>The particles in a batch, for which the range of cells is known.</summary>
    public const int Batch = 128;

    // A thread takes longer to start on fewer particles than to move them.
    private const int ParticlesPerThread = 768;

    private readonly ParticleSet set;
    private readonly Ruler across, up;
    private readonly int origin;
    private readonly Action<int, int> startPart;
    private readonly int[] cuts;
    private int[] cells = [];
    private (int Lowest, int Highest)[] ranges = [];

    public Places(ParticleSet set)
    {
        Grid grid = set.Grid;
        (this.set, Columns) = (set, grid.Columns + 2 * set.Margin);
        (across, up) = (new(grid.X, set.WrapsX, grid.FirstColumn - set.Margin, Columns), new(grid.Y, set.WrapsY, 0, grid.Rows));
        Stride = (Columns / Lanes.MaxCount + 2) * Lanes.MaxCount;
        Length = checked(Stride * (grid.Dimensions == 2 ? grid.Rows + 2 : 1));
        origin = Lanes.MaxCount + (grid.Dimensions == 2 ? Stride : 0);
        cuts = new int[set.Setup.Domain.Workers.Count + 1];
        startPart = StartPart;
    }

    /// <summary>The length of the flat arrays.</summary>
    public int Length { get; }

    /// <summary>The distance in them from a cell to the one above.</summary>
    public int Stride { get; }

    /// <summary>The columns that can hold particles, margins included.</summary>
    public int Columns { get; }

    /// <summary>The number of shares.</summary>
    public int Parts { get; private set; }

    /// <summary>The cells, to the end of the last vector.</summary>
    public ReadOnlySpan<int> Cells => cells;

    /// <summary>Three rows: each particle's coordinates and size, as <see cref="Start"/> found them.</summary>
    public Rows Origins { get; private set; }

    /// <summary>Two rows: the offsets along the two coordinates.</summary>
    public Rows Offsets { get; private set; }

    /// <summary>For each batch of particles, a range of cells that holds them all.</summary>
    public ReadOnlySpan<(int Lowest, int Highest)> Ranges => ranges.AsSpan(0, (set.Count + Batch - 1) / Batch);

    /// <summary>The index of a cell; columns count from the start of the margin.</summary>
    [MethodImpl(Jit.Inline)]
    public int Index(int column, int row) => origin + row * Stride + column;

    /// <summary>A share's particles: whole batches.</summary>
    public (int First, int End) Share(int part) => (FirstOf(part), FirstOf(part + 1));

    /// <summary>A share's cells: whole vectors, about where its particles are.</summary>
    public (int First, int End) CellsOf(int part) => (cuts[part], cuts[part + 1]);

    /// <summary>Takes the particles' own positions.</summary>
    public void Start()
    {
        if (Origins.Count == 0 || Origins.Length < set.Count)
        {
            int room = set.Count + set.Count / 2;
            (cells, ranges) = (new int[room + Lanes.MaxCount], new (int, int)[room / Batch + 1]);
            (Origins, Offsets) = (new Rows(3, room), new Rows(2, room));
        }

        Parts = Math.Clamp(set.Count / ParticlesPerThread, 1, cuts.Length - 1);
        set.Setup.Domain.Workers.Run(Parts, startPart);
        for (int part = 1; part <= Parts; part++)
        {
            cuts[part] = part == Parts ? Length : Math.Max(cuts[part - 1], cells[FirstOf(part)] / Lanes.MaxCount * Lanes.MaxCount);
        }
    }

    /// <summary>Places at most a batch of particles. Outside the domain one counts for the nearest cell.</summary>
    /// <param name="positions">Two rows of coordinates, with a column for every particle.</param>
    /// <param name="first">The first particle of the batch.</param>
    /// <param name="end">The one after its last.</param>
    [MethodImpl(Jit.Hot)]
    public void Put(in Rows positions, int first, int end)
    {
        var (x, y, from, offsets, found) = (across, up, positions, Offsets, cells);
        Lanes start = origin, stride = Stride, lowest = Length, highest = 0;
        for (int n = first; n < end; n += Lanes.Count)
        {
            var (column, inColumn) = x.Locate(from.Load(0, n));
            var (row, inRow) = y.Locate(from.Load(1, n));
            offsets.Store(0, n, inColumn);
            offsets.Store(1, n, inRow);
            Lanes cell = start + row * stride + column;
            (lowest, highest) = (Lanes.Min(lowest, cell), Lanes.Max(highest, cell));
            StoreWhole(cell, found.AsSpan(n));
        }

        ranges[first / Batch] = ((int)-(-lowest).Largest(), (int)highest.Largest());
    }

    // Adding 2⁵² leaves a whole number in the low bits.
    [MethodImpl(Jit.Inline)]
    private static void StoreWhole(Lanes values, Span<int> target)
    {
        Vector<long> bits = Unsafe.BitCast<Lanes, Vector<long>>(values + 4503599627370496.0);
        Vector<int> whole = Vector.Narrow(bits, bits);
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<Vector<int>, int>(ref whole), Lanes.Count).CopyTo(target);
    }

    private int FirstOf(int part) => part == Parts ? set.Count : (int)((long)set.Count * part / Parts) / Batch * Batch;

    [MethodImpl(Jit.Hot)]
    private void StartPart(int part, int worker)
    {
        var (origins, (first, end)) = (Origins, Share(part));
        for (; first < end; first += Batch)
        {
            int n = first;
            foreach (ref Particle p in set.All[first..Math.Min(first + Batch, end)])
            {
                (origins[0, n], origins[1, n], origins[2, n]) = (p.X, p.Y, p.Size);
                n++;
            }

            Put(origins, first, n);
        }
    }

    /// <summary>One coordinate, of whose cells this rank holds <paramref name="count"/>, from <paramref name="first"/> on.</summary>
    private readonly struct Ruler(Axis axis, bool wraps, int first, int count)
    {
        private readonly double from = axis.From, perWidth = 1 / axis.Width, cells = axis.Cells, skipped = first, held = count;

        /// <summary>The cell among those held, and the offset from its centre. What is not a number goes to the first.</summary>
        [MethodImpl(Jit.Inline)]
        public (Lanes Cell, Lanes Offset) Locate(Lanes position)
        {
            Lanes place = (position - from) * perWidth, floor = Lanes.Floor(place), cell;
            if (wraps)
            {
                cell = Lanes.Select(floor < 0, floor + cells, Lanes.Select(floor >= cells, floor - cells, floor)) - skipped;
                cell = Lanes.Select(cell < 0, cell + cells, Lanes.Select(cell >= held, cell - cells, cell));
            }
            else
            {
                floor = Lanes.Clamp(floor, 0, cells - 1);
                cell = floor - skipped;
            }

            return (Lanes.Select(cell > 0, Lanes.Min(cell, held - 1), 0), place - (floor + 0.5));
        }
    }
}
