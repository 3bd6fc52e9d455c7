using static System.Runtime.CompilerServices.Unsafe;
using Pack = System.Numerics.Vector<double>;

namespace Mote.Contracts;

/// <summary>A state of two variables.</summary>
public struct State2 : IState<State2>
{
    private Pack a, b;

    /// <summary>Puts the variables together.</summary>
    [MethodImpl(Jit.Inline)]
    public State2(Lanes first, Lanes second)
    {
        a = BitCast<Lanes, Pack>(first);
        b = BitCast<Lanes, Pack>(second);
    }

    /// <inheritdoc/>
    public static int Count => 2;

    /// <inheritdoc/>
    public readonly Lanes this[int variable]
    {
        [MethodImpl(Jit.Inline)]
        get => BitCast<Pack, Lanes>(variable == 0 ? a : b);
    }

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State2 operator +(State2 x, State2 y) => new() { a = x.a + y.a, b = x.b + y.b };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State2 operator -(State2 x, State2 y) => new() { a = x.a - y.a, b = x.b - y.b };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State2 operator *(Lanes factor, State2 x) =>
        new() { a = BitCast<Lanes, Pack>(factor) * x.a, b = BitCast<Lanes, Pack>(factor) * x.b };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State2 Select(Mask where, State2 x, State2 y) => new()
    {
        a = Mask.Blend(BitCast<Mask, Pack>(where), x.a, y.a),
        b = Mask.Blend(BitCast<Mask, Pack>(where), x.b, y.b),
    };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State2 Load(in Rows rows, int i) => new() { a = rows.Vector(0, i), b = rows.Vector(1, i) };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public readonly void Store(in Rows rows, int i)
    {
        rows.Vector(0, i) = a;
        rows.Vector(1, i) = b;
    }

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public readonly State2 With(int variable, Lanes value)
    {
        Pack first = variable == 0 ? BitCast<Lanes, Pack>(value) : a;
        Pack second = variable == 1 ? BitCast<Lanes, Pack>(value) : b;
        return new() { a = first, b = second };
    }

    /// <summary>Names the variables: <c>var (rho, u) = state;</c></summary>
    [MethodImpl(Jit.Inline)]
    public readonly void Deconstruct(out Lanes first, out Lanes second)
    {
        first = BitCast<Pack, Lanes>(a);
        second = BitCast<Pack, Lanes>(b);
    }
}
