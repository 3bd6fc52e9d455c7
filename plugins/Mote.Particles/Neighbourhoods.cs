using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Mote.Particles;

/// <summary>
/// Copies each particle's cell and its neighbours to a column of its own, laid out as <see cref="Slopes"/> takes them, so that the
/// arithmetic runs on vectors of particles.
/// </summary>
internal static class Neighbourhoods
{
    // How many cells ahead the processor is asked for memory. It is a hint, and the cells need not exist.
    private const int Ahead = 96;

    /// <param name="field">A row for each quantity, with a column for each cell and a margin of two vectors.</param>
    /// <param name="stride">The columns from a cell to the one above; 0 in 1D.</param>
    /// <param name="cells">The particles' cells, to the end of the last vector.</param>
    /// <param name="count">The number of particles.</param>
    /// <param name="around">Receives the copies.</param>
    public static void Collect(in Rows field, int stride, ReadOnlySpan<int> cells, int count, in Rows around)
    {
        if (Avx512F.IsSupported && Lanes.Count == 8)
        {
            ByShuffling(field, stride, cells, count, around);
        }
        else
        {
            OneByOne(field, stride, cells[..count], around);
        }
    }

    [MethodImpl(Jit.Hot)]
    private static void OneByOne(in Rows field, int stride, ReadOnlySpan<int> cells, in Rows around)
    {
        for (int row = 0; row < field.Count; row++)
        {
            ref double from = ref field[row, 0], to = ref around[row, 0];
            foreach (int cell in cells)
            {
                Copy(ref Unsafe.Add(ref from, cell), stride, ref to);
                to = ref Unsafe.Add(ref to, 1);
            }
        }
    }

    // Eight particles in a row mostly lie within three vectors of cells, from which shuffles pick theirs. Strays are copied afterwards.
    [MethodImpl(Jit.Hot)]
    private static unsafe void ByShuffling(in Rows field, int stride, ReadOnlySpan<int> cells, int count, in Rows around)
    {
        var (from, to) = (field, around);
        for (int n = 0; n < count; n += 8)
        {
            int window = (cells[n + 3] - 8) & ~7;
            Vector256<int> places = Vector256.Create(cells[n..]) - Vector256.Create(window);
            Vector512<long> picks = Avx512F.ConvertToVector512Int64(places);
            Picker own = new(picks), west = new(picks - Vector512<long>.One), east = new(picks + Vector512<long>.One);
            for (int row = 0; row < from.Count; row++)
            {
                ref double start = ref from[row, window], copy = ref to[row, n];
                Sse.Prefetch0((double*)Unsafe.AsPointer(ref start) + stride + Ahead);
                own.From(ref start).StoreUnsafe(ref copy);
                west.From(ref start).StoreUnsafe(ref copy, Slopes.West);
                east.From(ref start).StoreUnsafe(ref copy, Slopes.East);
                if (stride > 0)
                {
                    own.From(ref Unsafe.Add(ref start, -stride)).StoreUnsafe(ref copy, Slopes.South);
                    own.From(ref Unsafe.Add(ref start, stride)).StoreUnsafe(ref copy, Slopes.North);
                }
            }

            // The first and the last of the twenty-four cells lack a neighbour.
            Vector256<int> outside = Vector256.LessThan(places, Vector256<int>.One) | Vector256.GreaterThan(places, Vector256.Create(22));
            for (uint strays = outside.ExtractMostSignificantBits(); strays != 0; strays &= strays - 1)
            {
                int stray = n + BitOperations.TrailingZeroCount(strays), cell = cells[stray];
                for (int row = 0; row < from.Count; row++)
                {
                    Copy(ref from[row, cell], stride, ref to[row, stray]);
                }
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Copy(ref double own, int stride, ref double to)
    {
        to = own;
        Unsafe.Add(ref to, Slopes.West) = Unsafe.Add(ref own, -1);
        Unsafe.Add(ref to, Slopes.East) = Unsafe.Add(ref own, 1);
        if (stride > 0)
        {
            Unsafe.Add(ref to, Slopes.South) = Unsafe.Add(ref own, -stride);
            Unsafe.Add(ref to, Slopes.North) = Unsafe.Add(ref own, stride);
        }
    }

    /// <summary>Picks eight of twenty-four numbers.</summary>
    [method: MethodImpl(Jit.Inline)]
    private readonly struct Picker(Vector512<long> picks)
    {
        private readonly Vector512<double> late = Vector512.GreaterThan(picks, Vector512.Create(15L)).AsDouble();

        [MethodImpl(Jit.Inline)]
        public Vector512<double> From(ref double start) => Vector512.ConditionalSelect(
            late,
            Avx512F.PermuteVar8x64(Vector512.LoadUnsafe(ref start, 16), picks),
            Avx512F.PermuteVar8x64x2(Vector512.LoadUnsafe(ref start), picks, Vector512.LoadUnsafe(ref start, 8)));
    }
}
