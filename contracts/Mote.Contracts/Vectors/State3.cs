using static System.Runtime.CompilerServices.Unsafe;
using Pack = System.Numerics.Vector<double>;

namespace Mote.Contracts;

/// <summary>A state of three variables.</summary>
public struct State3 : IState<State3>
{
    private Pack a, b, c;

    /// <summary>Puts the variables together.</summary>
    [MethodImpl(Jit.Inline)]
    public State3(Lanes first, Lanes second, Lanes third)
    {
        a = BitCast<Lanes, Pack>(first);
        b = BitCast<Lanes, Pack>(second);
        c = BitCast<Lanes, Pack>(third);
    }

    /// <inheritdoc/>
    public static int Count => 3;

    /// <inheritdoc/>
    public readonly Lanes this[int variable]
    {
        [MethodImpl(Jit.Inline)]
        get => BitCast<Pack, Lanes>(variable == 0 ? a : variable == 1 ? b : c);
    }

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State3 operator +(State3 x, State3 y) => new() { a = x.a + y.a, b = x.b + y.b, c = x.c + y.c };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State3 operator -(State3 x, State3 y) => new() { a = x.a - y.a, b = x.b - y.b, c = x.c - y.c };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State3 operator *(Lanes factor, State3 x) =>
        new() { a = BitCast<Lanes, Pack>(factor) * x.a, b = BitCast<Lanes, Pack>(factor) * x.b, c = BitCast<Lanes, Pack>(factor) * x.c };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State3 Select(Mask where, State3 x, State3 y) => new()
    {
        a = Mask.Blend(BitCast<Mask, Pack>(where), x.a, y.a),
        b = Mask.Blend(BitCast<Mask, Pack>(where), x.b, y.b),
        c = Mask.Blend(BitCast<Mask, Pack>(where), x.c, y.c),
    };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State3 Load(in Rows rows, int i) => new() { a = rows.Vector(0, i), b = rows.Vector(1, i), c = rows.Vector(2, i) };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public readonly void Store(in Rows rows, int i)
    {
        rows.Vector(0, i) = a;
        rows.Vector(1, i) = b;
        rows.Vector(2, i) = c;
    }

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public readonly State3 With(int variable, Lanes value)
    {
        Pack first = variable == 0 ? BitCast<Lanes, Pack>(value) : a;
        Pack second = variable == 1 ? BitCast<Lanes, Pack>(value) : b;
        Pack third = variable == 2 ? BitCast<Lanes, Pack>(value) : c;
        return new() { a = first, b = second, c = third };
    }

    /// <summary>Names the variables: <c>var (rho, u, v) = state;</c></summary>
    [MethodImpl(Jit.Inline)]
    public readonly void Deconstruct(out Lanes first, out Lanes second, out Lanes third)
    {
        first = BitCast<Pack, Lanes>(a);
        second = BitCast<Pack, Lanes>(b);
        third = BitCast<Pack, Lanes>(c);
    }
}
