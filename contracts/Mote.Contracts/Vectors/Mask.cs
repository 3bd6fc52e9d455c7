using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using static System.Runtime.CompilerServices.Unsafe;
using Pack = System.Numerics.Vector<double>;

namespace Mote.Contracts;

/// <summary>A truth value for each lane: the result of comparing <see cref="Lanes"/>.</summary>
public readonly struct Mask
{
    private readonly Pack bits;

    private Mask(Pack bits) => this.bits = bits;

    /// <summary>True in every lane.</summary>
    public static Mask True => new(Pack.AllBitsSet);

    /// <summary>Whether any lane is true.</summary>
    public bool Any
    {
        [MethodImpl(Jit.Inline)]
        get => Vector.AsVectorInt64(bits) != Vector<long>.Zero;
    }

    /// <summary>Whether all lanes are true.</summary>
    public bool All
    {
        [MethodImpl(Jit.Inline)]
        get => Vector.AsVectorInt64(~bits) == Vector<long>.Zero;
    }

    /// <summary>The first lane that is false; <see cref="Lanes.Count"/> if none is.</summary>
    public int FirstFalse
    {
        [MethodImpl(Jit.Inline)]
        get => (int)-Lanes.Select(this, -Lanes.Count, -Lanes.Indices).Largest();
    }

    /// <summary>The truth value of one lane.</summary>
    public bool this[int lane] => Vector.AsVectorInt64(bits)[lane] != 0;

    /// <summary>And.</summary>
    [MethodImpl(Jit.Inline)]
    public static Mask operator &(Mask a, Mask b) => BitCast<Pack, Mask>(BitCast<Mask, Pack>(a) & BitCast<Mask, Pack>(b));

    /// <summary>Or.</summary>
    [MethodImpl(Jit.Inline)]
    public static Mask operator |(Mask a, Mask b) => BitCast<Pack, Mask>(BitCast<Mask, Pack>(a) | BitCast<Mask, Pack>(b));

    /// <summary>Not.</summary>
    [MethodImpl(Jit.Inline)]
    public static Mask operator !(Mask a) => BitCast<Pack, Mask>(~BitCast<Mask, Pack>(a));

    /// <summary>True in the first <paramref name="count"/> lanes: those that hold data at the end of a row.</summary>
    [MethodImpl(Jit.Inline)]
    public static Mask First(int count) => Lanes.Indices < count;

    // The compiler cannot tell that a lane's bits are all alike, and with AVX2 would select them one by one, in three instructions.
    [MethodImpl(Jit.Inline)]
    internal static Pack Blend(Pack mask, Pack a, Pack b) => Avx.IsSupported && Pack.Count == 4
        ? Avx.BlendVariable(b.AsVector256(), a.AsVector256(), mask.AsVector256()).AsVector()
        : Vector.ConditionalSelect(mask, a, b);
}
