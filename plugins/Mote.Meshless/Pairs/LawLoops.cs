namespace Mote.Meshless;

/// <summary>One stage of the integrator: y ← y₀ + b (y + h L(y) − y₀), for y = (VU, V).</summary>
/// <param name="Start">y₀.</param>
/// <param name="From">y.</param>
/// <param name="To">Receives the result.</param>
/// <param name="Weight">b.</param>
/// <param name="Duration">h.</param>
internal readonly record struct Stage(ParticleState Start, ParticleState From, ParticleState To, double Weight, double Duration);

/// <summary>The loops into which the compiler fuses a conservation law and the number of its variables.</summary>
internal abstract class LawLoops
{
    public static LawLoops For(Equations equations) => equations.Accept(new Builder());

    /// <summary>Gives each face the states of its two particles, turned to it.</summary>
    public abstract void Gather(Batch batch, Nodes nodes);

    /// <summary>Turns the fluxes back and scales them, in place. Then takes them from the left sides, and adds them to the right.</summary>
    public abstract void Scatter(Batch batch, Nodes nodes, bool water);

    /// <summary>
    /// Applies a stage to some slots, given d(VU)/dt and, for moving particles, dV/dt. Returns whether all stay admissible.
    /// </summary>
    public abstract bool Update(in Stage stage, Rows sums, Rows? growth, double? dryDepth, Range slots);

    /// <summary>Writes the fluid's velocity. For a law without one, that is the mean of its slowest and fastest waves.</summary>
    public abstract void FluidVelocities(Rows states, Rows velocities);

    private sealed class Builder : ILawVisitor<LawLoops>
    {
        public LawLoops Visit<TLaw, TState>(TLaw law)
            where TLaw : struct, IConservationLaw<TState>
            where TState : struct, IState<TState> => new LawLoops<TLaw, TState>(law);
    }
}

internal sealed class LawLoops<TLaw, TState>(TLaw formulas) : LawLoops
    where TLaw : struct, IConservationLaw<TState>
    where TState : struct, IState<TState>
{
    [MethodImpl(Jit.Hot)]
    public override void Gather(Batch batch, Nodes nodes)
    {
        var (law, left, right, faces, states) = (formulas, batch.Left, batch.Right, batch.Faces, nodes.States);
        ReadOnlySpan<int> lefts = batch.LeftSlots, rights = batch.RightSlots;
        for (int b = 0, c = 0; b < lefts.Length; b++, c += Lanes.Count)
        {
            Face face = new(faces.Load(Tile.NormalX, c), faces.Load(Tile.NormalY, c));
            face.Turn(TState.Load(states, lefts[b]), law.Velocity).Store(left, c);
            face.Turn(TState.Load(states, rights[b]), law.Velocity).Store(right, c);
        }
    }

    // The right sides get a loop of their own, since they may overlap the left ones that were just written.
    [MethodImpl(Jit.Hot)]
    public override void Scatter(Batch batch, Nodes nodes, bool water)
    {
        var (law, fluxes, faces, sums) = (formulas, batch.Flux, batch.Faces, nodes.Sums);
        ReadOnlySpan<int> lefts = batch.LeftSlots, rights = batch.RightSlots;
        for (int b = 0, c = 0; b < lefts.Length; b++, c += Lanes.Count)
        {
            Lanes area = faces.Load(Tile.Area, c), cos = faces.Load(Tile.NormalX, c), sin = faces.Load(Tile.NormalY, c);
            TState flux = TState.Select(area > 0, area * new Face(cos, sin).TurnBack(TState.Load(fluxes, c), law.Velocity), default);
            Lanes rate = area * fluxes.Load(TState.Count, c);
            rate = Lanes.Select(rate > 0, rate, 0);
            flux.Store(fluxes, c);
            fluxes.Store(TState.Count, c, rate);
            if (TState.Count == 3 && water)
            {
                flux = Relieve(flux, Lanes.Select(area > 0, area * fluxes.Load(TState.Count + 1, c), 0), cos, sin);
            }

            int i = lefts[b];
            (TState.Load(sums, i) - flux).Store(sums, i);
            sums.Store(TState.Count, i, sums.Load(TState.Count, i) + rate);
        }

        for (int b = 0, c = 0; b < rights.Length; b++, c += Lanes.Count)
        {
            TState flux = TState.Load(fluxes, c);
            if (TState.Count == 3 && water)
            {
                Lanes area = faces.Load(Tile.Area, c), force = Lanes.Select(area > 0, area * fluxes.Load(TState.Count + 2, c), 0);
                flux = Relieve(flux, force, faces.Load(Tile.NormalX, c), faces.Load(Tile.NormalY, c));
            }

            int j = rights[b];
            (TState.Load(sums, j) + flux).Store(sums, j);
            sums.Store(TState.Count, j, sums.Load(TState.Count, j) + fluxes.Load(TState.Count, c));
        }
    }

    [MethodImpl(Jit.Hot)]
    public override bool Update(in Stage stage, Rows sums, Rows? growth, double? dryDepth, Range slots)
    {
        var (law, u0, u1, u2, w2) = (formulas, stage.Start.Conserved, stage.From.Conserved, stage.To.Conserved, stage.To.Primitive);
        var (v0, v1, v2) = (stage.Start.Volumes, stage.From.Volumes, stage.To.Volumes);
        var (moves, rates, blends, dries) = (growth.HasValue, growth.GetValueOrDefault(), stage.Weight != 1, dryDepth.HasValue);
        Lanes step = stage.Duration, weight = stage.Weight, dry = dryDepth ?? 0;
        Mask sound = Mask.True;
        for (int i = slots.Start.Value, end = slots.End.Value; i < end; i += Lanes.Count)
        {
            Lanes volume = v1.Load(0, i), share = weight;
            TState u = TState.Load(u1, i), change = TState.Load(sums, i);
            if (moves)
            {
                Lanes after = volume + step * rates.Load(0, i), start = v0.Load(0, i);
                u = 1 / after * (volume * u + step * change);
                volume = blends ? start + weight * (after - start) : after;
                share = weight * after / volume;
                v2.Store(0, i, volume);
            }
            else
            {
                u += step / volume * change;
            }

            if (blends)
            {
                TState start = TState.Load(u0, i);
                u = start + share * (u - start);
            }

            // Dry land keeps its water but no momentum. The product passes on what is not finite.
            if (dries)
            {
                u = (Lanes.Select(u[0] > dry, 1, 0) * u).With(0, u[0]);
            }

            TState w = law.Primitive(u);
            u.Store(u2, i);
            w.Store(w2, i);
            Mask good = law.IsAdmissible(w) & (volume > 0);
            for (int k = 0; k < TState.Count; k++)
            {
                good &= Lanes.IsFinite(w2.Load(k, i)) & Lanes.IsFinite(u2.Load(k, i));
            }

            sound &= good | !Mask.First(end - i);
        }

        return sound.All;
    }

    [MethodImpl(Jit.Hot)]
    public override void FluidVelocities(Rows states, Rows velocities)
    {
        TLaw law = formulas;
        for (int i = 0; i < states.Length; i += Lanes.Count)
        {
            TState w = TState.Load(states, i);
            for (int k = 0; k < 2; k++)
            {
                var (slowest, fastest) = law.Speeds(w, new Face(1 - k, k));
                Lanes velocity = law.Velocity < 0 ? 0.5 * (slowest + fastest) : states.Load(law.Velocity + k, i);

                // The idle lanes of a bundle multiply the spare slots' velocities by an area of 0, so those must be finite.
                velocities.Store(k, i, Lanes.Select(Mask.First(states.Length - i), velocity, 0));
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static TState Relieve(TState flux, Lanes force, Lanes cos, Lanes sin) =>
        flux.With(1, flux[1] - force * cos).With(2, flux[2] - force * sin);
}
