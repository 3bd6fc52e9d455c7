namespace Mote.Contracts;

/// <summary>
/// The formulas of ∂u/∂t + ∇·f(u) = 0. Implement it as a struct and mark its members <see cref="Jit.Inline"/>: they are then fused into
/// the loops of whichever flux and method the case names. Spare lanes may hold anything, so never throw.
/// </summary>
/// <remarks>
/// <see cref="Flux"/> and <see cref="Speeds"/> are given states turned to the face: the vector's first component lies along the normal,
/// and its second along the face. So a law that is the same in every direction is written as in 1D, and ignores the face. A law
/// without a vector has nothing to turn, and must multiply by the face's normal itself, even in 1D: a meshless face can point either way.
/// </remarks>
/// <typeparam name="TState">The variables, in the same order whether primitive (w) or conserved (u).</typeparam>
public interface IConservationLaw<TState>
    where TState : struct, IState<TState>
{
    /// <summary>The index of the first of the two components of velocity (and momentum), or −1 if the state has no vector.</summary>
    int Velocity { get; }

    /// <summary>u from w.</summary>
    TState Conserved(TState w);

    /// <summary>w from u.</summary>
    TState Primitive(TState u);

    /// <summary>f(u)·n, as if the face were at rest.</summary>
    TState Flux(TState w, TState u, in Face face);

    /// <summary>The least and greatest wave speeds along the normal, as if the face were at rest.</summary>
    (Lanes Slowest, Lanes Fastest) Speeds(TState w, in Face face);

    /// <summary>Where the state is physical. The caller checks that it is finite.</summary>
    Mask IsAdmissible(TState w);
}
