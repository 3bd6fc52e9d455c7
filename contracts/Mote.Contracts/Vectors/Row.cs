using System.Runtime.InteropServices;

namespace Mote.Contracts;

/// <summary>One of a set of <see cref="Rows"/>. An index that would leave the set's memory throws.</summary>
public readonly unsafe struct Row
{
    private readonly double[] memory;
    private readonly int start;

    [MethodImpl(Jit.Inline)]
    internal Row(double[] memory, double* origin)
    {
        this.memory = memory;
        start = (int)(origin - (double*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(memory)));
    }

    /// <summary>One value.</summary>
    public ref double this[int i]
    {
        [MethodImpl(Jit.Inline)]
        get => ref memory[start + i];
    }

    /// <summary>The values from index i on.</summary>
    [MethodImpl(Jit.Inline)]
    public Lanes Load(int i) => *Vector(i);

    /// <summary>Writes values from index i on.</summary>
    [MethodImpl(Jit.Inline)]
    public void Store(int i, Lanes values) => *Vector(i) = values;

    /// <summary>The first values.</summary>
    [MethodImpl(Jit.Inline)]
    public Span<double> AsSpan(int length) => memory.AsSpan(start, length);

    [MethodImpl(Jit.Inline)]
    private Lanes* Vector(int i) => (Lanes*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(memory.AsSpan(start + i, Lanes.Count)));
}
