namespace Mote.Contracts;

/// <summary>Particles, sorted by the cell that holds them: row by row, and within a cell by position.</summary>
/// <remarks>
/// The order depends on the particles alone, not on their past. What is said of cells holds from one <see cref="Sort"/> to the next,
/// however the particles are edited meanwhile.
/// </remarks>
public sealed class ParticleSet : IPersistent
{
    /// <summary>How many columns beyond its block a rank can hold particles.</summary>
    public const int MostReach = 8;

    private readonly IRanks ranks;
    private readonly ParticleSorter sorter;
    private readonly CellFinder finder;
    private Particle[] particles = [];
    private long lastId;

    // The reach of the last sort, or −1 if the particles may have been edited since.
    private int sortedReach = -1;

    /// <summary>Starts an empty set.</summary>
    /// <param name="setup">The phase.</param>
    /// <param name="perCell">The particles that a cell starts with, along each coordinate.</param>
    public ParticleSet(PhaseSetup setup, int perCell)
    {
        (Setup, Grid, ranks) = (setup, setup.Domain.Grid, setup.Domain.Ranks);
        Spacing = (Grid.Dimensions == 1 ? Grid.X.Width : Math.Min(Grid.X.Width, Grid.Y.Width)) / perCell;
        WrapsX = setup.Boundaries.IsPeriodic(Side.Left);
        WrapsY = Grid.Dimensions == 2 && setup.Boundaries.IsPeriodic(Side.Bottom);
        Margin = ranks.Count > 1 ? MostReach : 0;
        finder = new CellFinder(Grid, WrapsX, Margin);
        sorter = new ParticleSorter(this, finder);
    }

    /// <summary>The phase that they belong to.</summary>
    public PhaseSetup Setup { get; }

    /// <summary>The cells.</summary>
    public Grid Grid { get; }

    /// <summary>The distance between particles at the start: a cell's shorter side, over the particles along it.</summary>
    public double Spacing { get; }

    /// <summary>Whether the first coordinate is periodic.</summary>
    public bool WrapsX { get; }

    /// <summary>Whether the second coordinate is periodic.</summary>
    public bool WrapsY { get; }

    /// <summary>The columns on each side of the block that can hold copies of other ranks' particles.</summary>
    public int Margin { get; }

    /// <summary>The number of particles, with those added and removed since the last sort.</summary>
    public int Count { get; private set; }

    /// <summary>The particles. <see cref="Add"/> and <see cref="Sort"/> may move them, so take the span anew after either.</summary>
    public Span<Particle> All
    {
        [MethodImpl(Jit.Inline)]
        get
        {
            // Threads that ask at once must not all write.
            if (sortedReach >= 0)
            {
                sortedReach = -1;
            }

            return particles.AsSpan(0, Count);
        }
    }

    /// <summary>The cell of each particle that was sorted.</summary>
    public ReadOnlySpan<(int I, int J)> Cells => sorter.Cells;

    /// <summary>Appends a particle. One whose id is 0 gets a new id.</summary>
    public void Add(Particle particle)
    {
        if (Count == particles.Length)
        {
            Particle[] larger = Pages.Allocate<Particle>(Math.Max(256, Count + Count / 2));
            particles.CopyTo(larger, 0);
            particles = larger;
        }

        sortedReach = -1;
        particles[Count++] = particle.Id == 0 ? particle with { Id = (lastId += ranks.Count) - ranks.Rank } : particle;
    }

    /// <summary>The indices of the particles in a cell, from First to before End. Beyond a periodic side the cells repeat.</summary>
    [MethodImpl(Jit.Inline)]
    public (int First, int End) InCell(int i, int j) => sorter.InCell(
        WrapsX && Margin == 0 ? Repeat(i, Grid.Columns) : i, WrapsY ? Repeat(j, Grid.Rows) : j);

    /// <summary>The cell that holds a point of the domain. It lies outside the block if another rank has it.</summary>
    [MethodImpl(Jit.Inline)]
    public (int I, int J) CellOf(double x, double y) => finder.CellOf(x, y);

    /// <summary>The shortest way from one particle to another, also across a periodic side.</summary>
    [MethodImpl(Jit.Inline)]
    public Point Between(in Particle from, in Particle to) =>
        new(WrapsX ? Shortest(to.X - from.X, Grid.X) : to.X - from.X, WrapsY ? Shortest(to.Y - from.Y, Grid.Y) : to.Y - from.Y);

    /// <summary>Brings a point that has crossed a periodic side back into the domain.</summary>
    public Point Wrap(Point point) => new(WrapsX ? Wrap(point.X, Grid.X) : point.X, WrapsY ? Wrap(point.Y, Grid.Y) : point.Y);

    /// <summary>Drops the particles without mass, and sorts the others. The method calls it.</summary>
    /// <param name="reach">How many columns beyond the block keep their particles.</param>
    /// <exception cref="SimulationException">A particle is not finite, has a negative mass or lies outside the domain.</exception>
    public void Sort(int reach = 0)
    {
        reach = Math.Clamp(reach, 0, Margin);
        if (reach != sortedReach)
        {
            (Count, sortedReach) = (sorter.Sort(ref particles, Count, reach), reach);
        }
    }

    /// <inheritdoc/>
    public void Persist(IArchive archive)
    {
        const int Width = 8;
        double[] values = archive.IsLoading ? [] : new double[Count * Width];
        for (int n = 0; n * Width < values.Length; n++)
        {
            Particle p = particles[n];
            ((ReadOnlySpan<double>)[p.X, p.Y, p.Mass, p.MomentumX, p.MomentumY, p.Energy, p.Size, p.Id]).CopyTo(values.AsSpan(n * Width));
        }

        // On the same ranks each goes on with its own ids. On others, all start above the largest.
        double last = lastId, own = lastId, issuers = ranks.Count;
        ranks.Max(new Span<double>(ref last));
        archive.Keep("last_id", ref last);
        archive.Keep("ranks", ref issuers);
        archive.KeepSum("last_ids", new Span<double>(ref own));
        archive.KeepRecords("particles", Width, ref values);
        if (archive.IsLoading)
        {
            (Count, sortedReach, lastId) = (0, -1, (long)(issuers == ranks.Count ? own : last));
            for (int n = 0; n < values.Length; n += Width)
            {
                ReadOnlySpan<double> v = values.AsSpan(n, Width);
                Add(new()
                {
                    X = v[0],
                    Y = v[1],
                    Mass = v[2],
                    MomentumX = v[3],
                    MomentumY = v[4],
                    Energy = v[5],
                    Size = v[6],
                    Id = (long)v[7],
                });
            }

            Sort();
        }
    }

    [MethodImpl(Jit.Inline)]
    private static int Repeat(int index, int count) => (uint)index < (uint)count ? index : (index % count + count) % count;

    [MethodImpl(Jit.Inline)]
    private static double Shortest(double way, Axis axis) => 2 * Math.Abs(way) > axis.Length ? way - Math.CopySign(axis.Length, way) : way;

    // Rounding can leave the result just outside, and then both ends are the same place.
    private static double Wrap(double position, Axis axis)
    {
        double inside = position >= axis.From && position < axis.To
            ? position
            : position - axis.Length * Math.Floor((position - axis.From) / axis.Length);
        return inside < axis.From || inside >= axis.To ? axis.From : inside;
    }
}
