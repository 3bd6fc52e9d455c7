using System.Runtime.InteropServices;

namespace Mote.Contracts;

/// <summary>The memory behind <see cref="Rows"/> and particles.</summary>
internal static unsafe partial class Pages
{
    private const nint Huge = 2 << 20;
    private const int AdviseHugePages = 14;

    /// <summary>
    /// Zeros that never move. On Linux a large block asks for huge pages: a sweep starts a new small page with every row of every
    /// variable, and would wait for the translation of each.
    /// </summary>
    public static T[] Allocate<T>(int length)
        where T : unmanaged
    {
        if (!OperatingSystem.IsLinux() || length < Huge / sizeof(T))
        {
            return GC.AllocateArray<T>(length, pinned: true);
        }

        T[] memory = GC.AllocateUninitializedArray<T>(length, pinned: true);
        nint start = (nint)Unsafe.AsPointer(ref memory[0]), page = Environment.SystemPageSize;

        // It is advice: a system that refuses it is only slower.
        _ = Advise(start / page * page, (nint)length * sizeof(T), AdviseHugePages);
        Array.Clear(memory);
        return memory;
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nint start, nint length, int advice);
}
