namespace Mote.Contracts;

/// <summary>A conservation law with its types hidden: the same formulas, for whole rows.</summary>
/// <remarks>Rows hold one variable each. All members are safe on any thread, and allocate nothing.</remarks>
public abstract class Equations
{
    private protected Equations()
    {
    }

    /// <summary>The number of variables.</summary>
    public abstract int Count { get; }

    /// <summary>The index of the first component of velocity, or −1 if the state has no vector.</summary>
    public abstract int Velocity { get; }

    /// <summary>Hides a law's types.</summary>
    public static Equations Of<TLaw, TState>(TLaw law)
        where TLaw : struct, IConservationLaw<TState>
        where TState : struct, IState<TState> => new Equations<TLaw, TState>(law);

    /// <summary>Hands the law back with its types, to code that fuses it into a loop of its own.</summary>
    public abstract TResult Accept<TResult>(ILawVisitor<TResult> visitor);

    /// <summary>Converts primitive states to conserved ones, also in place.</summary>
    public abstract void ToConserved(in Rows primitive, in Rows conserved, int count);

    /// <summary>Converts conserved states to primitive ones, also in place.</summary>
    public abstract void ToPrimitive(in Rows conserved, in Rows primitive, int count);

    /// <summary>The first of the primitive states that is not finite or not admissible, or −1.</summary>
    public abstract int FirstInadmissible(in Rows primitive, int count);
}

/// <summary>Code that needs a conservation law's own types. See <see cref="Equations.Accept"/>.</summary>
/// <typeparam name="TResult">What it makes of the law: usually an object whose loops are generic in it.</typeparam>
public interface ILawVisitor<out TResult>
{
    /// <summary>Receives the law.</summary>
    TResult Visit<TLaw, TState>(TLaw law)
        where TLaw : struct, IConservationLaw<TState>
        where TState : struct, IState<TState>;
}
