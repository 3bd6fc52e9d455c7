namespace Mote.Contracts;

/// <summary>
/// A view of rows of doubles laid out for <see cref="Lanes"/>: aligned, and with spare room at both ends. A loop over a row steps by
/// <see cref="Lanes.Count"/> and needs no remainder: it may read and write past the last value to the end of that vector.
/// </summary>
public readonly unsafe struct Rows
{
    // Keeps the pinned memory alive.
    private readonly double[] memory;
    private readonly double* origin;

    // In bytes, so that the processor forms the address of any of the first rows by itself.
    private readonly nint stride;

    /// <summary>Allocates rows of zeros.</summary>
    /// <param name="count">The number of rows.</param>
    /// <param name="length">The values in each.</param>
    /// <param name="margin">How many more can be addressed before 0 and after the length, as ghost cells are.</param>
    public Rows(int count, int length, int margin = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfNegative(margin);

        // An odd number of cache lines, so that the same column of many rows does not compete for one cache set.
        long before = Padded(margin), lines = (2 * before + Padded(length)) / Lanes.MaxCount + 1;
        stride = (nint)((lines | 1) * Lanes.MaxCount * sizeof(double));
        memory = Pages.Allocate<double>(checked((int)(count * (long)Stride + 2 * Lanes.MaxCount)));
        origin = (double*)(((nint)Unsafe.AsPointer(ref memory[0]) + 63) & ~63) + before;
        Count = count;
        Length = length;
    }

    [MethodImpl(Jit.Inline)]
    private Rows(double[] memory, double* origin, nint stride, int count, int length)
    {
        this.memory = memory;
        this.origin = origin;
        this.stride = stride;
        Count = count;
        Length = length;
    }

    /// <summary>The number of rows.</summary>
    public int Count { get; }

    /// <summary>The number of values in a row, without the spare room.</summary>
    public int Length { get; }

    internal nint Stride => stride >> 3;

    /// <summary>One row.</summary>
    public Row this[int row]
    {
        [MethodImpl(Jit.Inline)]
        get
        {
            Require((uint)row < (uint)Count);
            return new(memory, At(row, 0));
        }
    }

    /// <summary>One value, without a check of the indices.</summary>
    public ref double this[int row, int i]
    {
        [MethodImpl(Jit.Inline)]
        get => ref *At(row, i);
    }

    /// <summary>The values of a row from column i on, without a check of the indices.</summary>
    [MethodImpl(Jit.Inline)]
    public Lanes Load(int row, int i) => *(Lanes*)At(row, i);

    /// <summary>Writes values to a row from column i on, without a check of the indices.</summary>
    [MethodImpl(Jit.Inline)]
    public void Store(int row, int i, Lanes values) => *(Lanes*)At(row, i) = values;

    /// <summary>A view of some of the rows.</summary>
    [MethodImpl(Jit.Inline)]
    public Rows Slice(int first, int count)
    {
        Require((ulong)(uint)first + (uint)count <= (uint)Count);
        return new(memory, At(first, 0), stride, count, Length);
    }

    /// <summary>A view whose column 0 is the given column of this one.</summary>
    [MethodImpl(Jit.Inline)]
    public Rows From(int column) => new(memory, origin + column, stride, Count, Length - column);

    /// <summary>Copies the first columns of every row.</summary>
    public void CopyTo(in Rows target, int columns)
    {
        for (int row = 0; row < Count; row++)
        {
            this[row].AsSpan(columns).CopyTo(target[row].AsSpan(columns));
        }
    }

    /// <summary>Reads one column: a value from each row.</summary>
    [MethodImpl(Jit.Inline)]
    public void GetColumn(int i, Span<double> values)
    {
        for (int row = 0; row < Count; row++)
        {
            values[row] = this[row, i];
        }
    }

    /// <summary>Writes one column: a value to each row.</summary>
    [MethodImpl(Jit.Inline)]
    public void SetColumn(int i, ReadOnlySpan<double> values)
    {
        for (int row = 0; row < Count; row++)
        {
            this[row, i] = values[row];
        }
    }

    [MethodImpl(Jit.Inline)]
    internal ref System.Numerics.Vector<double> Vector(int row, int i) =>
        ref *(System.Numerics.Vector<double>*)((byte*)(origin + i) + row * stride);

    [MethodImpl(Jit.Inline)]
    private double* At(int row, int i) => (double*)((byte*)(origin + i) + row * stride);

    [MethodImpl(Jit.Inline)]
    private static void Require(bool inside)
    {
        if (!inside)
        {
            Refuse();
        }

        static void Refuse() => throw new ArgumentOutOfRangeException(null, "There is no such row.");
    }

    private static long Padded(long length) => (length + Lanes.MaxCount - 1) / Lanes.MaxCount * Lanes.MaxCount;
}
