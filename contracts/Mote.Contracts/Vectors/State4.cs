using static System.Runtime.CompilerServices.Unsafe;
using Pack = System.Numerics.Vector<double>;

namespace Mote.Contracts;

/// <summary>A state of four variables.</summary>
public struct State4 : IState<State4>
{
    private Pack a, b, c, d;

    /// <summary>Puts the variables together.</summary>
    [MethodImpl(Jit.Inline)]
    public State4(Lanes first, Lanes second, Lanes third, Lanes fourth)
    {
        a = BitCast<Lanes, Pack>(first);
        b = BitCast<Lanes, Pack>(second);
        c = BitCast<Lanes, Pack>(third);
        d = BitCast<Lanes, Pack>(fourth);
    }

    /// <inheritdoc/>
    public static int Count => 4;

    /// <inheritdoc/>
    public readonly Lanes this[int variable]
    {
        [MethodImpl(Jit.Inline)]
        get => BitCast<Pack, Lanes>(variable == 0 ? a : variable == 1 ? b : variable == 2 ? c : d);
    }

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State4 operator +(State4 x, State4 y) => new() { a = x.a + y.a, b = x.b + y.b, c = x.c + y.c, d = x.d + y.d };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State4 operator -(State4 x, State4 y) => new() { a = x.a - y.a, b = x.b - y.b, c = x.c - y.c, d = x.d - y.d };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State4 operator *(Lanes factor, State4 x) => new()
    {
        a = BitCast<Lanes, Pack>(factor) * x.a,
        b = BitCast<Lanes, Pack>(factor) * x.b,
        c = BitCast<Lanes, Pack>(factor) * x.c,
        d = BitCast<Lanes, Pack>(factor) * x.d,
    };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State4 Select(Mask where, State4 x, State4 y) => new()
    {
        a = Mask.Blend(BitCast<Mask, Pack>(where), x.a, y.a),
        b = Mask.Blend(BitCast<Mask, Pack>(where), x.b, y.b),
        c = Mask.Blend(BitCast<Mask, Pack>(where), x.c, y.c),
        d = Mask.Blend(BitCast<Mask, Pack>(where), x.d, y.d),
    };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public static State4 Load(in Rows rows, int i) =>
        new() { a = rows.Vector(0, i), b = rows.Vector(1, i), c = rows.Vector(2, i), d = rows.Vector(3, i) };

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public readonly void Store(in Rows rows, int i)
    {
        rows.Vector(0, i) = a;
        rows.Vector(1, i) = b;
        rows.Vector(2, i) = c;
        rows.Vector(3, i) = d;
    }

    /// <inheritdoc/>
    [MethodImpl(Jit.Inline)]
    public readonly State4 With(int variable, Lanes value)
    {
        Pack first = variable == 0 ? BitCast<Lanes, Pack>(value) : a;
        Pack second = variable == 1 ? BitCast<Lanes, Pack>(value) : b;
        Pack third = variable == 2 ? BitCast<Lanes, Pack>(value) : c;
        Pack fourth = variable == 3 ? BitCast<Lanes, Pack>(value) : d;
        return new() { a = first, b = second, c = third, d = fourth };
    }

    /// <summary>Names the variables: <c>var (rho, u, v, p) = state;</c></summary>
    [MethodImpl(Jit.Inline)]
    public readonly void Deconstruct(out Lanes first, out Lanes second, out Lanes third, out Lanes fourth)
    {
        first = BitCast<Pack, Lanes>(a);
        second = BitCast<Pack, Lanes>(b);
        third = BitCast<Pack, Lanes>(c);
        fourth = BitCast<Pack, Lanes>(d);
    }
}
