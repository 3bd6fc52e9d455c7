namespace Mote.Meshless;

/// <summary>A fluid stored as the means of its conserved variables over particles that share the domain.</summary>
internal sealed class ParticlePhase : IFluidPhase
{
    private readonly Rows initial;
    private readonly Rows[] initialAlong = new Rows[4];

    /// <param name="setup">What the case says.</param>
    /// <param name="box">The domain.</param>
    /// <param name="cloud">The particles.</param>
    /// <param name="partition">Their shares of the domain. It is kept only if they move.</param>
    /// <param name="secondOrder">Whether gradients will be needed.</param>
    /// <param name="moving">Whether the particles move.</param>
    public ParticlePhase(PhaseSetup setup, Box box, Cloud cloud, Partition partition, bool secondOrder, bool moving)
    {
        (Setup, Box, Cloud, Physics) = (setup, box, cloud, (FluidPhysics)setup.Physics);
        Equations = Physics.CreateEquations(setup.Scale);
        Loops = LawLoops.For(Equations);
        Ledger = new Ledger(Physics, box.Grid);
        DryDepth = (Physics as IShallowWater)?.DryDepth(setup.Scale);
        Partition = moving ? (MovablePartition)partition : null;
        try
        {
            partition.Place(cloud.Positions, 0);
        }
        catch (SimulationException fault)
        {
            throw new RefusalException(fault.Message, "support");
        }

        Graph = new PairGraph(setup, box, cloud.Count, moving ? Tile.MovingRows : Tile.FixedRows, secondOrder && !moving);
        Graph.Build(partition);
        State = new(Sample(cloud.Count, Graph.Centre), Nodes.NewRows(Equations.Count, cloud.Count), Nodes.NewRows(1, cloud.Count));
        for (int slot = 0; slot < cloud.Count; slot++)
        {
            State.Volumes[0, slot] = partition.Volumes[slot] * (box.Spacing.X * box.Spacing.Y);
        }

        Equations.ToConserved(State.Conserved, State.Conserved, cloud.Count);
        Verify();
        if (moving)
        {
            // A particle may come from anywhere, so a boundary is told what stood in the cell beside it.
            foreach (Side side in box.Sides)
            {
                Point normal = Box.Normal(side);
                Point Beside(Point p) => box.ToCase(new(p.X - 0.5 * normal.X, p.Y - 0.5 * normal.Y));
                initialAlong[(int)side] = Sample(Box.IsUpright(side) ? box.Rows : box.Columns, cell => Beside(box.On(side, cell + 0.5)));
            }
        }
        else
        {
            initial = Nodes.NewRows(Equations.Count, cloud.Count);
            State.Primitive.CopyTo(initial, cloud.Count);
        }
    }

    public PhaseSetup Setup { get; }

    public FluidPhysics Physics { get; }

    public Equations Equations { get; }

    public LawLoops Loops { get; }

    public Ledger Ledger { get; }

    /// <summary>For shallow water, the depth up to which land is dry; else null.</summary>
    public double? DryDepth { get; }

    public Box Box { get; }

    public Cloud Cloud { get; }

    /// <summary>The partition at the present positions, if the particles move.</summary>
    public MovablePartition? Partition { get; }

    /// <summary>The faces at the present positions.</summary>
    public PairGraph Graph { get; }

    public ParticleState State { get; set; }

    /// <summary>Changes whenever the state does, so that what was worked out from it can be kept until then.</summary>
    public long Version { get; set; }

    public IReadOnlyList<string> TotalNames => Ledger.Names;

    public int Batches => 1;

    public Rows States(int batch) => State.Conserved;

    [MethodImpl(Jit.Hot)]
    public (Lanes X, Lanes Y) Centres(int batch, int i)
    {
        Span<double> x = stackalloc double[Lanes.MaxCount], y = stackalloc double[Lanes.MaxCount];
        for (int lane = 0; lane < Math.Min(Lanes.Count, Cloud.Count - i); lane++)
        {
            (x[lane], y[lane]) = Graph.Centre(i + lane);
        }

        return (Lanes.Load(x), Lanes.Load(y));
    }

    [MethodImpl(Jit.Hot)]
    public Lanes Volumes(int batch, int i) => State.Volumes.Load(0, i);

    /// <summary>Writes what stood inside a boundary face at time 0.</summary>
    public void Initial(in Edge edge, Span<double> state)
    {
        if (Partition is null)
        {
            initial.GetColumn(edge.Source, state);
            return;
        }

        Rows cells = initialAlong[(int)edge.Side];
        cells.GetColumn(Math.Clamp((int)Box.Along(edge.Side, Box.Wrap(Box.On(edge.Side, edge.Along))), 0, cells.Length - 1), state);
    }

    /// <summary>Moves the particles to new positions, by present slot, and takes their state from rows in that order.</summary>
    [MethodImpl(Jit.Hot)]
    public void Relocate(Point[] positions, ParticleState moved)
    {
        Cloud.Sort(positions);
        var (from, to) = (moved.Conserved, State.Conserved);
        for (int slot = 0; slot < Cloud.Count; slot++)
        {
            int former = Cloud.FormerSlot(slot);
            State.Volumes[0, slot] = moved.Volumes[0, former];
            for (int k = 0; k < to.Count; k++)
            {
                to[k, slot] = from[k, former];
            }
        }

        Partition!.Place(Cloud.Positions, 0);
        Graph.Build(Partition);
        Verify();
    }

    [MethodImpl(Jit.Hot)]
    public void GetTotals(Span<double> totals)
    {
        var (u, volumes) = (State.Conserved, State.Volumes);
        Span<double> sums = stackalloc double[u.Count];
        for (int k = 0; k < u.Count; k++)
        {
            // Summed in pieces, so that round-off does not grow with the number of particles.
            const int Piece = 2048;
            for (int first = 0; first < u.Length; first += Piece)
            {
                Lanes sum = 0;
                for (int i = first; i < Math.Min(first + Piece, u.Length); i += Lanes.Count)
                {
                    sum += Lanes.Select(Mask.First(u.Length - i), volumes.Load(0, i) * u.Load(k, i), 0);
                }

                sums[k] += sum.Sum();
            }
        }

        Ledger.Write(sums, totals);
    }

    public void Verify()
    {
        Version++;
        Equations.ToPrimitive(State.Conserved, State.Primitive, Cloud.Count);
        if (Equations.FirstInadmissible(State.Primitive, Cloud.Count) is >= 0 and int slot)
        {
            throw new SimulationException(
                $"'{Setup.Name}' is not admissible at {Box.Grid.Describe(Graph.Centre(slot))}: {Describe(State.Primitive, slot)}");
        }
    }

    public IReadOnlyList<Table> Tables()
    {
        int[] slots = new int[Cloud.Count];
        for (int slot = 0; slot < slots.Length; slot++)
        {
            slots[Cloud.Ids[slot]] = slot;
        }

        void Read(long first, int count, Rows places, Rows primitives)
        {
            for (int n = 0; n < count; n++)
            {
                int slot = slots[first + n];
                (places[0, n], places[1, n]) = Graph.Centre(slot);
                places[2, n] = State.Volumes[0, slot];
                for (int k = 0; k < primitives.Count; k++)
                {
                    primitives[k, n] = State.Primitive[k, slot];
                }
            }
        }

        return [new FluidTable(Setup, TableLayout.Cloud, Cloud.Count, Read)];
    }

    public void Persist(IArchive archive)
    {
        Ledger.Persist(archive);
        ParticleState kept = archive.IsLoading && Partition is not null ? State.Spare(moving: true) : State;
        for (int k = 0; k < Equations.Count; k++)
        {
            Keep(archive, FormattableString.Invariant($"conserved_{k}"), kept.Conserved[k].AsSpan(Cloud.Count));
        }

        if (Partition is null)
        {
            if (archive.IsLoading)
            {
                Verify();
            }

            return;
        }

        double[] ids = [.. Cloud.Ids.Select(id => (double)id)];
        double[] x = [.. Cloud.Positions.Select(p => p.X)], y = [.. Cloud.Positions.Select(p => p.Y)];
        Keep(archive, "volumes", kept.Volumes[0].AsSpan(Cloud.Count));
        Keep(archive, "ids", ids);
        Keep(archive, "x", x);
        Keep(archive, "y", y);
        if (archive.IsLoading)
        {
            Array.ConvertAll(ids, id => (int)id).CopyTo(Cloud.Ids, 0);
            Relocate([.. x.Zip(y, (a, b) => new Point(a, b))], kept);
        }
    }

    /// <summary>Whether a column of primitive states is finite and admissible.</summary>
    public bool Admits(Rows states, int column) => Equations.FirstInadmissible(states.From(column), 1) < 0;

    public string Describe(Rows states, int column)
    {
        Span<double> state = stackalloc double[states.Count];
        states.GetColumn(column, state);
        return Physics.Describe(state, Box.Grid);
    }

    private static void Keep(IArchive archive, string name, Span<double> values)
    {
        double[] copy = values.ToArray();
        archive.Keep(name, ref copy);
        if (copy.Length != values.Length)
        {
            throw new RefusalException(
                FormattableString.Invariant($"the checkpoint has {copy.Length} particles, but the case has {values.Length}"));
        }

        copy.CopyTo(values);
    }

    private Rows Sample(int count, Func<int, Point> place)
    {
        Rows states = Nodes.NewRows(Equations.Count, count);
        double[] state = new double[Equations.Count];
        for (int n = 0; n < count; n++)
        {
            Setup.Initial.At(place(n), state);
            states.SetColumn(n, state);
        }

        return states;
    }
}
