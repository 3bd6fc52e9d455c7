using System.Runtime.Intrinsics.X86;

namespace Mote.FiniteVolume;

/// <summary>
/// Two rows of the grid that a sweep will need soon. A loop that computes more than it reads asks the processor for them as it goes, so
/// that the loops that read much do not wait for memory. It is a hint: it changes no result, and the rows need not exist.
/// </summary>
internal unsafe struct Lookahead
{
    private readonly nint stride;
    private nint first, second;

    /// <summary>The cells from <paramref name="column"/> on, in two fields of the same shape.</summary>
    [MethodImpl(Jit.Inline)]
    public Lookahead(in Rows one, int row, in Rows other, int otherRow, int column)
    {
        first = (nint)Unsafe.AsPointer(ref one[row, column]);
        second = (nint)Unsafe.AsPointer(ref other[otherRow, column]);
        stride = (nint)Unsafe.AsPointer(ref one[row + 1, column]) - first;
    }

    /// <summary>The same for a later variable.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly Lookahead Variable(int k) => this with { first = first + k * stride, second = second + k * stride };

    /// <summary>To be called for each vector in turn. Where that is less than a cache line, the two rows take turns.</summary>
    [MethodImpl(Jit.Inline)]
    public void Fetch(int i)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch1((double*)first + i);
            if (Lanes.Count == Lanes.MaxCount)
            {
                Sse.Prefetch1((double*)second + i);
            }
            else
            {
                (first, second) = (second, first);
            }
        }
    }
}
