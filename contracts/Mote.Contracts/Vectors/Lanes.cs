using System.Numerics;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.Unsafe;
using Pack = System.Numerics.Vector<double>;

namespace Mote.Contracts;

// The compiler stops inlining once a method has about a thousand variables, and a fused flux comes close. BitCast costs it fewer than a
// field and a constructor do, and a struct that could hold either of two widths costs it so many that a flux runs ten times slower.

/// <summary>
/// As many doubles as the processor handles at once: eight with AVX-512, four with AVX2, two with NEON. Write a formula as for one
/// number, with <see cref="Select"/> in place of <c>if</c>. No lane's result depends on another lane or on the width.
/// </summary>
/// <remarks>
/// .NET uses all of AVX-512 only if it starts with <c>DOTNET_MaxVectorTBitWidth=512</c>. The <c>mote</c> command sees to that; a program
/// of your own needs the variable in its environment.
/// </remarks>
public readonly partial struct Lanes
{
    /// <summary>The most lanes on any processor. Rows are padded to a multiple of it.</summary>
    public const int MaxCount = 8;

    private readonly Pack values;

    private Lanes(Pack values) => this.values = values;

    /// <summary>The number of lanes on this processor.</summary>
    public static int Count => Pack.Count;

    /// <summary>0, 1, 2, … across the lanes.</summary>
    public static Lanes Indices
    {
        [MethodImpl(Jit.Inline)]
        get => BitCast<Pack, Lanes>(Pack.Indices);
    }

    /// <summary>The value in one lane.</summary>
    public double this[int lane]
    {
        [MethodImpl(Jit.Inline)]
        get => values[lane];
    }

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(Jit.Inline)]
    public static implicit operator Lanes(double value) => BitCast<Pack, Lanes>(Vector.Create(value));

    /// <summary>Sum.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes operator +(Lanes a, Lanes b) => BitCast<Pack, Lanes>(BitCast<Lanes, Pack>(a) + BitCast<Lanes, Pack>(b));

    /// <summary>Difference.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes operator -(Lanes a, Lanes b) => BitCast<Pack, Lanes>(BitCast<Lanes, Pack>(a) - BitCast<Lanes, Pack>(b));

    /// <summary>Product.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes operator *(Lanes a, Lanes b) => BitCast<Pack, Lanes>(BitCast<Lanes, Pack>(a) * BitCast<Lanes, Pack>(b));

    /// <summary>Quotient.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes operator /(Lanes a, Lanes b) => BitCast<Pack, Lanes>(BitCast<Lanes, Pack>(a) / BitCast<Lanes, Pack>(b));

    /// <summary>Negation.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes operator -(Lanes a) => BitCast<Pack, Lanes>(-BitCast<Lanes, Pack>(a));

    /// <summary>Where a is less than b; false for NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static Mask operator <(Lanes a, Lanes b) =>
        BitCast<Pack, Mask>(Vector.LessThan<double>(BitCast<Lanes, Pack>(a), BitCast<Lanes, Pack>(b)));

    /// <summary>Where a is greater than b; false for NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static Mask operator >(Lanes a, Lanes b) =>
        BitCast<Pack, Mask>(Vector.GreaterThan<double>(BitCast<Lanes, Pack>(a), BitCast<Lanes, Pack>(b)));

    /// <summary>Where a is at most b; false for NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static Mask operator <=(Lanes a, Lanes b) =>
        BitCast<Pack, Mask>(Vector.LessThanOrEqual<double>(BitCast<Lanes, Pack>(a), BitCast<Lanes, Pack>(b)));

    /// <summary>Where a is at least b; false for NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static Mask operator >=(Lanes a, Lanes b) =>
        BitCast<Pack, Mask>(Vector.GreaterThanOrEqual<double>(BitCast<Lanes, Pack>(a), BitCast<Lanes, Pack>(b)));

    /// <summary>Where a equals b; false for NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static Mask Equal(Lanes a, Lanes b) =>
        BitCast<Pack, Mask>(Vector.Equals<double>(BitCast<Lanes, Pack>(a), BitCast<Lanes, Pack>(b)));

    /// <summary>Where a is neither infinite nor NaN.</summary>
    [MethodImpl(Jit.Inline)]
    public static Mask IsFinite(Lanes a) => Abs(a) < double.PositiveInfinity;

    /// <summary>a where the mask holds, else b. Both are evaluated; a NaN in the one not chosen does no harm.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes Select(Mask where, Lanes a, Lanes b) =>
        BitCast<Pack, Lanes>(Mask.Blend(BitCast<Mask, Pack>(where), BitCast<Lanes, Pack>(a), BitCast<Lanes, Pack>(b)));

    /// <summary>The smaller of two. If one is NaN, the result may be either.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes Min(Lanes a, Lanes b) => BitCast<Pack, Lanes>(Vector.MinNative(BitCast<Lanes, Pack>(a), BitCast<Lanes, Pack>(b)));

    /// <summary>The larger of two. If one is NaN, the result may be either.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes Max(Lanes a, Lanes b) => BitCast<Pack, Lanes>(Vector.MaxNative(BitCast<Lanes, Pack>(a), BitCast<Lanes, Pack>(b)));

    /// <summary>The nearest value between low and high.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes Clamp(Lanes a, Lanes low, Lanes high) => Min(high, Max(low, a));

    /// <summary>Absolute value.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes Abs(Lanes a) => BitCast<Pack, Lanes>(Vector.Abs(BitCast<Lanes, Pack>(a)));

    /// <summary>The size of one value with the sign of another.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes CopySign(Lanes size, Lanes sign) =>
        BitCast<Pack, Lanes>(Vector.CopySign(BitCast<Lanes, Pack>(size), BitCast<Lanes, Pack>(sign)));

    /// <summary>Square root.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes Sqrt(Lanes a) => BitCast<Pack, Lanes>(Vector.SquareRoot(BitCast<Lanes, Pack>(a)));

    /// <summary>The largest whole number that is not above a.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes Floor(Lanes a) => BitCast<Pack, Lanes>(Vector.Floor(BitCast<Lanes, Pack>(a)));

    /// <summary>a·b + c, rounded once.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) =>
        BitCast<Pack, Lanes>(Vector.FusedMultiplyAdd(BitCast<Lanes, Pack>(a), BitCast<Lanes, Pack>(b), BitCast<Lanes, Pack>(c)));

    /// <summary>The first <see cref="Count"/> values of a span.</summary>
    [MethodImpl(Jit.Inline)]
    public static Lanes Load(ReadOnlySpan<double> values) => BitCast<Pack, Lanes>(Vector.Create(values));

    /// <summary>Applies an ordinary function lane by lane, for what has no vector form.</summary>
    public static Lanes Map(Lanes a, Func<double, double> function)
    {
        Span<double> values = stackalloc double[MaxCount];
        for (int lane = 0; lane < Count; lane++)
        {
            values[lane] = function(a[lane]);
        }

        return Load(values);
    }

    /// <summary>The sum over the lanes. Its rounding depends on the processor's width.</summary>
    [MethodImpl(Jit.Inline)]
    public double Sum() => Vector.Sum(values);

    /// <summary>The largest lane; NaN if any is.</summary>
    [MethodImpl(Jit.Inline)]
    public double Largest()
    {
        Vector256<double> four =
            Count > 4 ? Vector256.Max(values.AsVector512().GetLower(), values.AsVector512().GetUpper()) : values.AsVector256();
        Vector128<double> two = Count > 2 ? Vector128.Max(four.GetLower(), four.GetUpper()) : values.AsVector128();
        return Math.Max(two[0], two[1]);
    }

    /// <inheritdoc/>
    public override string ToString() => values.ToString("G", System.Globalization.CultureInfo.InvariantCulture);
}
