using static System.Runtime.CompilerServices.Unsafe;
using Pack = System.Numerics.Vector<double>;

namespace Mote.Contracts;

/// <summary>A state of one variable.</summary>
public struct State1 : IState<State1>
{
    private Pack a;

    /// <summary>Puts the variables together.</summary>
    [MethodImpl(Jit.Inline)]
    public State1(Lanes first)
    {
        a = BitCast<Lanes, Pack>(first);
    }

    /// <inheritdoc/>
    public static int Count => 1;

    /// <inheritdoc/>
    public readonly Lanes this[int variable]
    {
        [MethodImpl(Jit.Inline)]
        get => BitCast<Pack, Lanes>(a);
    }

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State1 operator +(State1 x, State1 y) => new() { a = x.a + y.a };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State1 operator -(State1 x, State1 y) => new() { a = x.a - y.a };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State1 operator *(Lanes factor, State1 x) => new() { a = BitCast<Lanes, Pack>(factor) * x.a };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State1 Select(Mask where, State1 x, State1 y) =>
        new() { a = Mask.Blend(BitCast<Mask, Pack>(where), x.a, y.a) };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State1 Load(in Rows rows, int i) => new() { a = rows.Vector(0, i) };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public readonly void Store(in Rows rows, int i)
    {
        rows.Vector(0, i) = a;
    }

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public readonly State1 With(int variable, Lanes value)
    {
        Pack first = variable == 0 ? BitCast<Lanes, Pack>(value) : a;
        return new() { a = first };
    }
}
