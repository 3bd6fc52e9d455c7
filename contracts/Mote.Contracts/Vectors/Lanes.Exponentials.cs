using System.Numerics;

namespace Mote.Contracts;

// The runtime's vector functions take another path for all lanes when one is out of range, so a lane's last digit would depend on its
// neighbours, and a result on where a row is cut. These take a short way where no lane is special, but it gives the same digits.
public readonly partial struct Lanes
{
    private const double Ln2High = 0.693147180369123816490;
    private const double Ln2Low = 1.90821492927058770002e-10;

    // Adding 1.5·2^52 rounds to a whole number and leaves it in the low bits.
    private const double Rounder = 6755399441055744.0;
    private const double LeastNormal = 2.2250738585072014e-308;
    private const long RootHalfBits = 0x3FE6A09E667F3BCD;

    /// <summary>e^a, to within two units in the last place.</summary>
    [MethodImpl(Jit.Hot)]
    public static Lanes Exp(Lanes a) => (Abs(a) < 700).All ? OrdinaryExp(a) : InlineExp(a);

    /// <summary>e^a − 1, accurate also for small a.</summary>
    [MethodImpl(Jit.Hot)]
    public static Lanes ExpM1(Lanes a)
    {
        if ((Abs(a) < 0.34).All)
        {
            return SeriesExpM1(a);
        }

        Lanes rest = ReducedExpM1(Clamp(a, -50, 710), out Lanes n);
        Lanes half = PowerOfTwo(n - 1);
        return Select(Equal(a, a), Select(Equal(n, 0), rest, 2 * MultiplyAdd(half, rest, half - 0.5)), a);
    }

    /// <summary>The natural logarithm, to within two units in the last place: −∞ at 0, and NaN below.</summary>
    [MethodImpl(Jit.Hot)]
    public static Lanes Log(Lanes a) => IsOrdinary(a) ? OrdinaryLog(a) : InlineLog(a);

    /// <summary>ln(1 + a), accurate also for small a.</summary>
    [MethodImpl(Jit.Hot)]
    public static Lanes LogP1(Lanes a)
    {
        Lanes sum = 1 + a, lost = (a - (sum - 1)) / sum;
        return IsOrdinary(sum) ? OrdinaryLog(sum) + lost : Log(sum) + Select(IsFinite(lost), lost, 0);
    }

    /// <summary>a^b, with a relative error of about (2 + |b ln a|)·2⁻⁵². NaN if a is negative and b is not whole.</summary>
    [MethodImpl(Jit.Hot)]
    public static Lanes Pow(Lanes a, Lanes b)
    {
        Lanes exponent = b * OrdinaryLog(a);
        return IsOrdinary(a) && (Abs(exponent) < 700).All ? OrdinaryExp(exponent) : AnyPow(a, b);
    }

    [MethodImpl(Jit.Hot)]
    private static Lanes AnyPow(Lanes a, Lanes b)
    {
        Lanes size = Select(Equal(b, 0) | Equal(a, 1), 1, InlineExp(b * InlineLog(Abs(a))));
        Lanes ofNegative = Select(Equal(Floor(0.5 * b), 0.5 * b), size, Select(Equal(Floor(b), b), -size, double.NaN));
        return Select(a < 0, ofNegative, size);
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsOrdinary(Lanes a) => Vector.GreaterThanOrEqualAll(a.values, Vector.Create(LeastNormal))
                                               && Vector.LessThanAll(a.values, Vector.Create(double.PositiveInfinity));

    [MethodImpl(Jit.Inline)]
    private static Lanes OrdinaryExp(Lanes a)
    {
        Lanes rest = ReducedExpM1(a, out Lanes n), scale = PowerOfTwo(n);
        return MultiplyAdd(rest, scale, scale);
    }

    [MethodImpl(Jit.Inline)]
    private static Lanes OrdinaryLog(Lanes a) => ReducedLog(Mantissa(a, out Lanes n) - 1, n);

    [MethodImpl(Jit.Inline)]
    private static Lanes InlineExp(Lanes a)
    {
        Lanes rest = ReducedExpM1(Clamp(a, -746, 710), out Lanes n);
        Lanes half = Floor(0.5 * n);
        return Select(Equal(a, a), (1 + rest) * PowerOfTwo(half) * PowerOfTwo(n - half), a);
    }

    [MethodImpl(Jit.Inline)]
    private static Lanes InlineLog(Lanes a)
    {
        Mask subnormal = a < LeastNormal;
        Lanes f = Mantissa(Select(subnormal, a * 18014398509481984.0, a), out Lanes n) - 1;
        Lanes special = Select(Equal(a, 0), double.NegativeInfinity, Select(a > 0, a, double.NaN));
        return Select((a > 0) & (a < double.PositiveInfinity), ReducedLog(f, Select(subnormal, n - 54, n)), special);
    }

    // n ln 2 + ln(1 + f), where ln(1 + f) = 2 artanh s = f − s (f − 2z/3 − 2z²/5 − …), with s = f / (2 + f) and z = s².
    [MethodImpl(Jit.Inline)]
    private static Lanes ReducedLog(Lanes f, Lanes n)
    {
        Lanes s = f / (2 + f), z = s * s, z2 = z * z;
        Lanes odd = Horner(z2, 2.0 / 3, 2.0 / 7, 2.0 / 11, 2.0 / 15, 2.0 / 19);
        Lanes even = Horner(z2, 2.0 / 5, 2.0 / 9, 2.0 / 13, 2.0 / 17, 2.0 / 21);
        return MultiplyAdd(n, Ln2High, f - MultiplyAdd(s, f - z * MultiplyAdd(z, even, odd), -Ln2Low * n));
    }

    // Splits a = n ln 2 + r with |r| ≤ ln 2 / 2, and gives e^r − 1.
    [MethodImpl(Jit.Inline)]
    private static Lanes ReducedExpM1(Lanes a, out Lanes n)
    {
        n = MultiplyAdd(a, 1.4426950408889634, Rounder) - Rounder;
        return SeriesExpM1(MultiplyAdd(n, -Ln2Low, MultiplyAdd(n, -Ln2High, a)));
    }

    // The Taylor series to r^13.
    [MethodImpl(Jit.Inline)]
    private static Lanes SeriesExpM1(Lanes r)
    {
        Lanes z = r * r;
        Lanes even = MultiplyAdd(z, Horner(z, 1.0 / 24, 1.0 / 720, 1.0 / 40320, 1.0 / 3628800, 1.0 / 479001600), 0.5);
        Lanes odd = MultiplyAdd(z, Horner(z, 1.0 / 120, 1.0 / 5040, 1.0 / 362880, 1.0 / 39916800, 1.0 / 6227020800), 1.0 / 6);
        return MultiplyAdd(z, MultiplyAdd(r, odd, even), r);
    }

    [MethodImpl(Jit.Inline)]
    private static Lanes Horner(Lanes x, double c0, double c1, double c2, double c3, double c4) =>
        MultiplyAdd(x, MultiplyAdd(x, MultiplyAdd(x, MultiplyAdd(x, c4, c3), c2), c1), c0);

    [MethodImpl(Jit.Inline)]
    private static Lanes PowerOfTwo(Lanes n) => new((n + (Rounder + 1023)).values << 52);

    // Splits a = m·2^n with √½ ≤ m < √2.
    [MethodImpl(Jit.Inline)]
    private static Lanes Mantissa(Lanes a, out Lanes n)
    {
        const long Bias = 1024L << 52;
        Vector<long> bits = Vector.AsVectorInt64(a.values), power = (bits + Vector.Create(Bias - RootHalfBits)) >>> 52;
        n = new Lanes(Vector.AsVectorDouble(power) | Vector.Create(Rounder)) - (Rounder + 1024);
        return new(Vector.AsVectorDouble(bits - (power << 52) + Vector.Create(Bias)));
    }
}
