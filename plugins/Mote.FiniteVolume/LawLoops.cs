namespace Mote.FiniteVolume;

/// <summary>The loops over a row of cells into which the conservation law is fused.</summary>
internal abstract class LawLoops
{
    public static LawLoops Of(Equations equations) => equations.Accept(new Builder());

    /// <summary>Converts to primitive variables, and returns whether all the states are admissible.</summary>
    public abstract bool ToPrimitive(in Rows conserved, in Rows primitive, int count);

    /// <summary>The stage's update from the fluxes along the first coordinate alone. <paramref name="perWidth"/> is Δt/Δx.</summary>
    public abstract void Update(in RowOfStage row, in Rows flux, double perWidth, int count);

    /// <summary>The stage's update from the fluxes along both coordinates.</summary>
    public abstract void Update(
        in RowOfStage row, in Rows flux, double perWidth, in Rows below, in Rows above, double perHeight, int count);

    /// <summary>
    /// Adds what a ring has over a box: (r₊F₊ − r₋F₋)/(rΔr) = (F₊ − F₋)/Δr + (F₊ + F₋)/(2r), and the hoop stress p/r. The pressure p is
    /// the momentum flux of the state at rest, so that the two cancel exactly in still air.
    /// </summary>
    public abstract void AddCurvature(in Rows target, in Rows primitive, in Rows flux, in Rows perRadius, double step, int count);

    /// <summary>The speed of the fastest wave of some primitive states along one coordinate. What is not a number is passed over.</summary>
    public abstract double Fastest(in Rows primitive, int axis, int count);

    private sealed class Builder : ILawVisitor<LawLoops>
    {
        public LawLoops Visit<TLaw, TState>(TLaw law)
            where TLaw : struct, IConservationLaw<TState>
            where TState : struct, IState<TState> => new Fused<TLaw, TState>(law);
    }

    private sealed class Fused<TLaw, TState>(TLaw formulas) : LawLoops
        where TLaw : struct, IConservationLaw<TState>
        where TState : struct, IState<TState>
    {
        [MethodImpl(Jit.Hot)]
        public override bool ToPrimitive(in Rows conserved, in Rows primitive, int count)
        {
            var (law, u, w) = (formulas, conserved, primitive);
            Mask sound = Mask.True;
            for (int i = 0; i < count; i += Lanes.Count)
            {
                TState state = law.Primitive(TState.Load(u, i));
                state.Store(w, i);
                Mask good = law.IsAdmissible(state);
                if (i + Lanes.Count > count)
                {
                    good |= !Mask.First(count - i);
                }

                sound &= good;
            }

            return sound.All;
        }

        [MethodImpl(Jit.Hot)]
        public override void Update(in RowOfStage row, in Rows flux, double perWidth, int count)
        {
            var (start, source, target, f) = (row.Start, row.Source, row.Target, flux);
            Lanes weight = row.Weight, x = perWidth;
            for (int i = 0; i < count; i += Lanes.Count)
            {
                TState first = TState.Load(start, i), loss = x * (TState.Load(f, i + 1) - TState.Load(f, i));
                (first + weight * (TState.Load(source, i) - loss - first)).Store(target, i);
            }
        }

        [MethodImpl(Jit.Hot)]
        public override void Update(
            in RowOfStage row, in Rows flux, double perWidth, in Rows below, in Rows above, double perHeight, int count)
        {
            Lanes weight = row.Weight, x = perWidth, y = perHeight;
            for (int k = 0; k < TState.Count; k++)
            {
                var (start, source, target) = (row.Start.Slice(k, 1), row.Source.Slice(k, 1), row.Target.Slice(k, 1));
                var (f, south, north) = (flux.Slice(k, 1), below.Slice(k, 1), above.Slice(k, 1));
                for (int i = 0; i < count; i += Lanes.Count)
                {
                    Lanes first = start.Load(0, i);
                    Lanes loss = x * (f.Load(0, i + 1) - f.Load(0, i)) + y * (north.Load(0, i) - south.Load(0, i));
                    target.Store(0, i, first + weight * (source.Load(0, i) - loss - first));
                }
            }
        }

        [MethodImpl(Jit.Hot)]
        public override double Fastest(in Rows primitive, int axis, int count)
        {
            var (law, w, face) = (formulas, primitive, new Face(1 - axis, axis));
            Lanes fastest = 0;
            for (int i = 0; i < count; i += Lanes.Count)
            {
                var (down, up) = law.Speeds(face.Turn(TState.Load(w, i), law.Velocity), face);
                Lanes speed = Lanes.Max(-down, up);
                fastest = Lanes.Select(Mask.First(count - i) & (speed > fastest), speed, fastest);
            }

            return fastest.Largest();
        }

        [MethodImpl(Jit.Hot)]
        public override void AddCurvature(in Rows target, in Rows primitive, in Rows flux, in Rows perRadius, double step, int count)
        {
            var (law, u, w, f, curvature) = (formulas, target, primitive, flux, perRadius);
            for (int i = 0; i < count; i += Lanes.Count)
            {
                TState spread = 0.5 * (TState.Load(f, i) + TState.Load(f, i + 1));
                if (law.Velocity >= 0)
                {
                    TState rest = TState.Load(w, i).With(law.Velocity, 0).With(law.Velocity + 1, 0);
                    spread =
                        spread.With(law.Velocity, spread[law.Velocity] - law.Flux(rest, law.Conserved(rest), new Face(1, 0))[law.Velocity]);
                }

                (TState.Load(u, i) - step * curvature.Load(0, i) * spread).Store(u, i);
            }
        }
    }
}

/// <summary>The conserved variables of one row of cells in a <see cref="Stage"/>.</summary>
internal readonly record struct RowOfStage(Rows Start, Rows Source, Rows Target, double Weight);
