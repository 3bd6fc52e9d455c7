using static Mote.Particles.FieldRows;

namespace Mote.Particles;

/// <summary>
/// The field that the particles make up: in each occupied cell, a linear function through the mean value at the centre of mass. It
/// holds the velocity, and given a heat capacity also the density and the temperature.
/// </summary>
/// <remarks>
/// Only cells that hold a particle are worked on. One thread sums a cell, in the particles' order, so the digits do not depend on the
/// threads. Slopes are worked out for each particle that asks, which costs less than the memory traffic of storing them.
/// </remarks>
internal sealed class CellField
{
    private const int CellsInCache = 32768;

    private readonly ParticleSet set;
    private readonly double? heatCapacity;
    private readonly Rows field;
    private readonly Rows centres = new(2, Places.Batch);
    private readonly (Rows Around, Rows Values)[] scratch;
    private readonly bool[] occupied;
    private readonly Action<int, int> gatherPart;
    private double fall;

    public CellField(ParticleSet set, double? heatCapacity = null)
    {
        (this.set, this.heatCapacity, gatherPart) = (set, heatCapacity, GatherPart);
        Places = new Places(set);
        field = new Rows(1 + (heatCapacity is null ? V : Temperature), Places.Length, margin: 2 * Lanes.MaxCount);
        occupied = new bool[Places.Length / Lanes.Count];
        scratch =
        [
            .. Enumerable.Range(0, set.Setup.Domain.Workers.Count)
                .Select(_ => (new Rows(field.Count, Slopes.North + Places.Batch), new Rows(3 * (field.Count - U), Places.Batch))),
        ];
    }

    public Places Places { get; }

    /// <summary>Places the particles at their own positions.</summary>
    public void Start() => Places.Start();

    /// <summary>Builds the field from the particles at their places.</summary>
    /// <param name="fall">The downward speed that they have gained, and that their momentum does not show yet.</param>
    public void Build(double fall)
    {
        this.fall = fall;
        set.Setup.Domain.Workers.Run(Places.Parts, gatherPart);
        FieldRim.Fill(set, Places, field);
    }

    /// <summary>
    /// The field at the places of at most a batch of particles, or at the centres of their cells: for each quantity from <see cref="U"/>
    /// on, a row of values and two rows of slopes per cell width. They stay valid until the worker's next call.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public Rows Evaluate(int first, int end, int worker, bool atCentres = false)
    {
        var (around, values) = scratch[worker];
        Rows offsets = atCentres ? centres : Places.Offsets.From(first);
        Neighbourhoods.Collect(field, set.Grid.Dimensions == 1 ? 0 : Places.Stride, Places.Cells[first..], end - first, around);
        if (set.Grid.Dimensions == 1)
        {
            Slopes.OnLine(around, offsets, values, end - first);
        }
        else
        {
            Slopes.InPlane(around, offsets, values, end - first);
        }

        return values;
    }

    // Some rows at a time, which stay in the cache from being cleared to being averaged.
    private void GatherPart(int part, int worker)
    {
        int rows = Math.Max(Math.Max(16, CellsInCache / Places.Stride), set.Grid.Rows / 64);
        int block = Places.Stride * Math.Min(rows, Places.Length / Places.Stride);
        for (var (first, end) = Places.CellsOf(part); first < end; first += block)
        {
            Gather(first, Math.Min(first + block, end));
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Gather(int first, int end)
    {
        Clear(first, end);
        ReadOnlySpan<(int Lowest, int Highest)> ranges = Places.Ranges;
        for (int batch = 0; batch < ranges.Length; batch++)
        {
            if (ranges[batch].Highest >= first && ranges[batch].Lowest < end)
            {
                Deposit(batch * Places.Batch, Math.Min(set.Count, (batch + 1) * Places.Batch), first, end);
            }
        }

        for (int cell = first; NextRun(ref cell, end) is > 0 and int length; cell += length)
        {
            Average(field.From(cell), length, cell);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Clear(int first, int end)
    {
        for (int cell = first; NextRun(ref cell, end) is > 0 and int length; cell += length)
        {
            Rows sums = field.From(cell);
            for (int i = 0; i < length; i += Lanes.Count)
            {
                occupied[(uint)(cell + i) / Lanes.Count] = false;
                sums.Store(Mass, i, 0);
                sums.Store(X, i, 0);
                sums.Store(Y, i, 0);
                sums.Store(U, i, 0);
                sums.Store(V, i, 0);
                if (heatCapacity is not null)
                {
                    sums.Store(Temperature, i, 0);
                }
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Deposit(int from, int to, int firstCell, int endCell)
    {
        ReadOnlySpan<Particle> all = set.All;
        ReadOnlySpan<int> cells = Places.Cells;
        var (sums, offsets, flags, withEnergy) = (field, Places.Offsets, occupied, heatCapacity is not null);
        for (int n = from; n < to; n++)
        {
            int cell = cells[n];
            if (cell >= firstCell && cell < endCell)
            {
                ref readonly Particle p = ref all[n];
                flags[(uint)cell / Lanes.Count] = true;
                sums[Mass, cell] += p.Mass;
                sums[X, cell] += p.Mass * offsets[0, n];
                sums[Y, cell] += p.Mass * offsets[1, n];
                sums[U, cell] += p.MomentumX;
                sums[V, cell] += p.MomentumY;
                if (withEnergy)
                {
                    sums[Temperature, cell] += p.Energy;
                }
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Average(in Rows run, int length, int firstCell)
    {
        Rows sums = run;
        Lanes fallX = set.Grid.Dimensions == 1 ? fall : 0, fallY = set.Grid.Dimensions == 1 ? 0 : fall;
        for (int i = 0; i < length; i += Lanes.Count)
        {
            Lanes mass = sums.Load(Mass, i), perMass = Lanes.Select(mass > 0, 1 / mass, 0);
            Lanes u = sums.Load(U, i) * perMass, v = sums.Load(V, i) * perMass;
            sums.Store(X, i, sums.Load(X, i) * perMass);
            sums.Store(Y, i, sums.Load(Y, i) * perMass);
            sums.Store(U, i, u - fallX);
            sums.Store(V, i, v - fallY);
            if (heatCapacity is { } capacity)
            {
                sums.Store(Temperature, i, (sums.Load(Temperature, i) * perMass - 0.5 * (u * u + v * v)) / capacity);
            }
        }

        for (int i = 0; heatCapacity is not null && i < length; i++)
        {
            sums[Density, i] = sums[Mass, i] / set.Grid.Volume((firstCell + i) % Places.Stride - Lanes.MaxCount - set.Margin);
        }
    }

    // Moves on to the next run of vectors that hold a particle. Returns the number of its cells, which is 0 if there is none.
    [MethodImpl(Jit.Inline)]
    private int NextRun(ref int cell, int end)
    {
        ReadOnlySpan<bool> rest = occupied.AsSpan(cell / Lanes.Count, (end - cell) / Lanes.Count);
        int skipped = rest.IndexOf(true), length = skipped < 0 ? 0 : rest[skipped..].IndexOf(false);
        cell += skipped * Lanes.Count;
        return (length < 0 ? rest.Length - skipped : length) * Lanes.Count;
    }
}
