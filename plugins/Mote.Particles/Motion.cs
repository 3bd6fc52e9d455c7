namespace Mote.Particles;

/// <summary>
/// Moves the particles with their shared velocity field, which is built anew at every stage: dx/dt = V(x), and dΩ/dt = Ω ∇·V for the
/// size. Gravity's change of momentum and energy is known exactly, so it is not integrated.
/// </summary>
internal sealed class Motion
{
    private readonly ParticleSet set;
    private readonly CellField field;
    private readonly double[] weights;
    private readonly double gravity;
    private readonly Action<int, int> movePart;

    // Three rows: each particle's coordinates and size after the last stage.
    private Rows staged;
    private int stage;
    private double step;

    public Motion(ParticleSet set, IIntegrator integrator)
    {
        (this.set, field, weights, gravity) = (set, new CellField(set), [.. integrator.Weights], set.Setup.Domain.Gravity);
        movePart = MovePart;
    }

    /// <summary>Leaves the particles in their order, some perhaps outside the domain.</summary>
    public void Advance(double duration)
    {
        if (staged.Length < set.Count)
        {
            staged = new Rows(3, set.Count + set.Count / 2);
        }

        field.Start();
        (step, double elapsed) = (duration, 0);
        for (stage = 0; stage < weights.Length; stage++)
        {
            field.Build(fall: gravity * elapsed * step);
            set.Setup.Domain.Workers.Run(field.Places.Parts, movePart);
            elapsed = weights[stage] * (elapsed + 1);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void MovePart(int part, int worker)
    {
        var (first, last) = field.Places.Share(part);
        for (; first < last; first += Places.Batch)
        {
            int end = Math.Min(first + Places.Batch, last);
            Move(first, end - first, field.Evaluate(first, end, worker));
            if (stage < weights.Length - 1)
            {
                field.Places.Put(staged, first, end);
            }
            else
            {
                Finish(set.All[first..end], staged.From(first));
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Move(int first, int count, in Rows velocities)
    {
        var (origins, to, flow) = (field.Places.Origins.From(first), staged.From(first), velocities);
        Rows from = stage == 0 ? origins : to;
        Lanes h = step, weight = weights[stage], perWidth = 1 / set.Grid.X.Width, perHeight = 1 / set.Grid.Y.Width;
        for (int n = 0; n < count; n += Lanes.Count)
        {
            var (x, y, size) = State3.Load(from, n);
            var (u, uAlongX, _) = State3.Load(flow, n);
            var (v, _, vAlongY) = State3.Load(flow.Slice(3, 3), n);
            Lanes divergence = uAlongX * perWidth + vAlongY * perHeight;

            // The floor keeps the size positive where a stage is too long for the compression.
            State3 start = State3.Load(origins, n), ahead = new(x + h * u, y + h * v, size * Lanes.Max(0.1, 1 + h * divergence));
            (start + weight * (ahead - start)).Store(to, n);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Finish(Span<Particle> particles, in Rows places)
    {
        var (reached, speed, alongX) = (places, gravity * step, set.Grid.Dimensions == 1);
        for (int n = 0; n < particles.Length; n++)
        {
            ref Particle p = ref particles[n];
            (p.X, p.Y, p.Size) = (reached[0, n], reached[1, n], reached[2, n]);
            if (speed != 0)
            {
                double loss = speed * p.Mass;
                p.Energy -= speed * ((alongX ? p.MomentumX : p.MomentumY) - 0.5 * loss);
                (p.MomentumX, p.MomentumY) = alongX ? (p.MomentumX - loss, p.MomentumY) : (p.MomentumX, p.MomentumY - loss);
            }
        }
    }
}
