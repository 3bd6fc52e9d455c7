namespace Mote.Particles;

/// <summary>Dust that is stored as sticky particles.</summary>
internal sealed class ParticlePhase : IParticlePhase
{
    private readonly double[] totals = new double[4];
    private CellField? fullField;

    public ParticlePhase(PhaseSetup setup, int perCell)
    {
        (Setup, HeatCapacity) = (setup, ((IDust)setup.Physics).HeatCapacity);
        Particles = new ParticleSet(setup, perCell);
        Ledger = new Ledger((FluidPhysics)setup.Physics, Grid);
        Neighbours = new Neighbours(Particles);
        TotalNames = [.. Ledger.Names, "particles"];
        Seeding.Fill(this, perCell);
        Particles.Sort();
        Verify();
    }

    public PhaseSetup Setup { get; }

    public Grid Grid => Setup.Domain.Grid;

    public double HeatCapacity { get; }

    public ParticleSet Particles { get; }

    public Ledger Ledger { get; }

    public Neighbours Neighbours { get; }

    public IReadOnlyList<string> TotalNames { get; }

    /// <summary>The speed and place of the fastest particle, as last verified.</summary>
    public (double Speed, Point Place) Fastest { get; private set; }

    /// <summary>A particle that stands for a piece of dust in the given primitive state.</summary>
    public Particle Make(Point place, double size, ReadOnlySpan<double> state)
    {
        double mass = state[0] * size * (Grid.Geometry == Geometry.Axisymmetric ? 2 * Math.PI * place.X : 1);
        double energy = mass * (HeatCapacity * state[3] + 0.5 * (state[1] * state[1] + state[2] * state[2]));
        return new()
        {
            X = place.X,
            Y = place.Y,
            Mass = mass,
            MomentumX = mass * state[1],
            MomentumY = mass * state[2],
            Energy = energy,
            Size = size,
        };
    }

    /// <summary>Books a particle as having entered the domain, or with a sign of −1 as having left it.</summary>
    public void Book(in Particle particle, int sign)
    {
        Ledger.Cross(0, sign * particle.Mass);
        Ledger.Cross(1, sign * particle.MomentumX);
        Ledger.Cross(2, sign * particle.MomentumY);
        Ledger.Cross(3, sign * particle.Energy);
    }

    public void GetTotals(Span<double> values)
    {
        Ledger.Write(totals, values);
        values[TotalNames.Count - 1] = Particles.Count;
    }

    // Sums of sums, since the rounding of one long sum of equal masses does not average out.
    [MethodImpl(Jit.Hot)]
    public void Verify()
    {
        const int Batch = 512;
        Span<Particle> all = Particles.All;
        var (sum, most, fastest) = (default(Particle), 0.0, -1);
        for (int first = 0; first < all.Length; first += Batch)
        {
            Particle part = default;
            for (int n = first; n < Math.Min(first + Batch, all.Length); n++)
            {
                ref readonly Particle p = ref all[n];
                part.Absorb(p);
                double perMass = 1 / p.Mass, u = p.MomentumX * perMass, v = p.MomentumY * perMass;
                if (u * u + v * v > most || p.Mass <= 0)
                {
                    (most, fastest) = p.Mass > 0 ? (u * u + v * v, n) : (double.NaN, n);
                }
            }

            sum.Absorb(part);
        }

        if (!double.IsFinite(sum.Mass + sum.MomentumX + sum.MomentumY + sum.Energy + most))
        {
            // Sorting names the first bad particle, and drops any that a coupling has emptied.
            int before = Particles.Count;
            Particles.Sort();
            if (Particles.Count == before)
            {
                throw new SimulationException($"the totals or speeds of the particles of '{Setup.Name}' are not finite");
            }

            Verify();
            return;
        }

        (totals[0], totals[1], totals[2], totals[3]) = (sum.Mass, sum.MomentumX, sum.MomentumY, sum.Energy);
        Fastest = fastest < 0 ? default : (Math.Sqrt(most), new Point(all[fastest].X, all[fastest].Y));
    }

    public void ReconstructAtCentres(in Rows primitives)
    {
        fullField ??= new CellField(Particles, HeatCapacity);
        Neighbours.Borrow(1);
        fullField.Start();
        fullField.Build(fall: 0);
        Rows values = default;
        for (int n = 0, own = 0; n < Particles.Count; n++)
        {
            if (n % Places.Batch == 0)
            {
                values = fullField.Evaluate(n, Math.Min(n + Places.Batch, Particles.Count), worker: 0, atCentres: true);
            }

            if (Neighbours.IsOwn(n))
            {
                int i = n % Places.Batch;
                primitives.SetColumn(
                    own++, [Of(FieldRows.Density, i), Of(FieldRows.U, i), Of(FieldRows.V, i), Of(FieldRows.Temperature, i)]);
            }
        }

        Neighbours.Return();

        double Of(int quantity, int i) => values[3 * (quantity - FieldRows.U), i];
    }

    public IReadOnlyList<Table> Tables() => [ParticleTables.OnGrid(this), ParticleTables.Listed(this)];

    public void Persist(IArchive archive)
    {
        Particles.Persist(archive);
        Ledger.Persist(archive);
        Verify();
    }
}
