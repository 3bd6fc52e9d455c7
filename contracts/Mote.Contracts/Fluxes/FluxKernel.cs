namespace Mote.Contracts;

/// <summary>The loops into which the compiler fuses a flux and a law, although the two were built apart.</summary>
/// <remarks>
/// Both sides' wave speeds come first: they are a long chain of divisions and roots, which then runs beside the rest. The states are
/// loaded again after it, since that is cheaper than the registers to keep them.
/// </remarks>
internal sealed class FluxKernel<TFlux, TLaw, TState>(TFlux formula, TLaw formulas) : IFluxKernel
    where TFlux : IFlux<TLaw, TState>
    where TLaw : struct, IConservationLaw<TState>
    where TState : struct, IState<TState>
{
    public void AlongX(in Rows left, in Rows right, in Rows flux, int count) => Along<First>(left, right, flux, count);

    public void AlongY(in Rows left, in Rows right, in Rows flux, int count) => Along<Second>(left, right, flux, count);

    public void Through(in Rows normals, in Rows left, in Rows right, in Rows flux, in Rows speeds, int count)
    {
        if (normals.Count > 2)
        {
            Turned<Moving>(normals, left, right, flux, speeds, count);
        }
        else
        {
            Turned<Resting>(normals, left, right, flux, speeds, count);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static TState Order<TAxis>(TState state, int vector) => typeof(TAxis) == typeof(First) ? state : Face.Exchange(state, vector);

    [MethodImpl(Jit.Hot)]
    private void Along<TAxis>(in Rows left, in Rows right, in Rows flux, int count)
        where TAxis : struct
    {
        var (scheme, law, l, r, f) = (formula, formulas, left, right, flux);
        Face face = typeof(TAxis) == typeof(First) ? new(1, 0) : new(0, 1);
        for (int i = 0; i < count; i += Lanes.Count)
        {
            var (slowLeft, fastLeft) = law.Speeds(Order<TAxis>(TState.Load(l, i), law.Velocity), face);
            var (slowRight, fastRight) = law.Speeds(Order<TAxis>(TState.Load(r, i), law.Velocity), face);
            TState wl = Order<TAxis>(TState.Load(l, i), law.Velocity), ul = law.Conserved(wl), fl = law.Flux(wl, ul, face);
            TState wr = Order<TAxis>(TState.Load(r, i), law.Velocity), ur = law.Conserved(wr), fr = law.Flux(wr, ur, face);
            TState through = scheme.Flux(law, new(wl, ul, fl, slowLeft, fastLeft), new(wr, ur, fr, slowRight, fastRight), face);
            Order<TAxis>(through, law.Velocity).Store(f, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void Turned<TMotion>(in Rows normals, in Rows left, in Rows right, in Rows flux, in Rows speeds, int count)
        where TMotion : struct
    {
        var (scheme, law, g, l, r, f, s) = (formula, formulas, normals, left, right, flux, speeds);
        for (int i = 0; i < count; i += Lanes.Count)
        {
            Face face = typeof(TMotion) == typeof(Moving) ? new(g.Load(0, i), g.Load(1, i), g.Load(2, i)) : new(g.Load(0, i), g.Load(1, i));
            var (slowLeft, fastLeft) = law.Speeds(TState.Load(l, i), face);
            var (slowRight, fastRight) = law.Speeds(TState.Load(r, i), face);
            s.Store(0, i, Lanes.Max(face.Relative(Lanes.Max(fastLeft, fastRight)), -face.Relative(Lanes.Min(slowLeft, slowRight))));
            FaceState<TState> behind = face.See(law, TState.Load(l, i), slowLeft, fastLeft);
            FaceState<TState> ahead = face.See(law, TState.Load(r, i), slowRight, fastRight);
            scheme.Flux(law, behind, ahead, face).Store(f, i);
        }
    }

    private struct First;

    private struct Second;

    private struct Moving;

    private struct Resting;
}
