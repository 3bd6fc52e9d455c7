namespace Mote.Contracts;

/// <summary>The row loops behind <see cref="Equations"/>.</summary>
internal sealed class Equations<TLaw, TState>(TLaw formulas) : Equations
    where TLaw : struct, IConservationLaw<TState>
    where TState : struct, IState<TState>
{
    public override int Count => TState.Count;

    public override int Velocity => formulas.Velocity;

    public override TResult Accept<TResult>(ILawVisitor<TResult> visitor) => visitor.Visit<TLaw, TState>(formulas);

    [MethodImpl(Jit.Hot)]
    public override void ToConserved(in Rows primitive, in Rows conserved, int count)
    {
        var (law, w, u) = (formulas, primitive, conserved);
        for (int i = 0; i < count; i += Lanes.Count)
        {
            law.Conserved(TState.Load(w, i)).Store(u, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    public override void ToPrimitive(in Rows conserved, in Rows primitive, int count)
    {
        var (law, w, u) = (formulas, primitive, conserved);
        for (int i = 0; i < count; i += Lanes.Count)
        {
            law.Primitive(TState.Load(u, i)).Store(w, i);
        }
    }

    [MethodImpl(Jit.Hot)]
    public override int FirstInadmissible(in Rows primitive, int count)
    {
        var (law, w) = (formulas, primitive);
        for (int i = 0; i < count; i += Lanes.Count)
        {
            Mask good = law.IsAdmissible(TState.Load(w, i));
            for (int k = 0; k < TState.Count; k++)
            {
                good &= Lanes.IsFinite(w.Load(k, i));
            }

            if (!good.All)
            {
                return i + good.FirstFalse is var first && first < count ? first : -1;
            }
        }

        return -1;
    }
}
