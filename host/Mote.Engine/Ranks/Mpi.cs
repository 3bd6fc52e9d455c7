using System.Runtime.InteropServices;

namespace Mote.Engine;

/// <summary>
/// The few MPI functions that Mote uses, from a library with the binary interface of Open MPI or of MPICH. All messages are doubles.
/// </summary>
/// <remarks>
/// A handle is a pointer in Open MPI and an int in MPICH. On the 64-bit little-endian processors that .NET runs on, an int travels in the
/// low half of a pointer's register or word, so one signature serves both. MPI's own handler ends the job if a call fails.
/// </remarks>
internal sealed unsafe class Mpi
{
    private const int Funneled = 1;
    private const int StatusInts = 16;

    private readonly nint library;
    private readonly nint doubles;
    private readonly nint max;
    private readonly int anySource;
    private readonly int sourceInStatus;
    private readonly delegate* unmanaged<double*, int, nint, int, int, nint, nint*, int> send;
    private readonly delegate* unmanaged<double*, int, nint, int, int, nint, int*, int> receive;
    private readonly delegate* unmanaged<int, int, nint, int*, int*, int> probe;
    private readonly delegate* unmanaged<int*, nint, int*, int> countOf;
    private readonly delegate* unmanaged<nint*, int*, int*, int> test;
    private readonly delegate* unmanaged<double*, double*, int, nint, nint, nint, nint*, int> reduce;
    private readonly delegate* unmanaged<double*, int, nint, double*, int, nint, nint, nint*, int> gather;

    private Mpi(nint library, string name)
    {
        (this.library, Name) = (library, name);
        bool open = NativeLibrary.TryGetExport(library, "ompi_mpi_comm_world", out nint world);
        (World, doubles, max) = open ? (world, Find("ompi_mpi_double"), Find("ompi_mpi_op_max")) : (0x44000000, 0x4c00080b, 0x58000001);
        (anySource, sourceInStatus) = open ? (-1, 0) : (-2, 2);
        send = (delegate* unmanaged<double*, int, nint, int, int, nint, nint*, int>)Find("MPI_Issend");
        receive = (delegate* unmanaged<double*, int, nint, int, int, nint, int*, int>)Find("MPI_Recv");
        probe = (delegate* unmanaged<int, int, nint, int*, int*, int>)Find("MPI_Iprobe");
        countOf = (delegate* unmanaged<int*, nint, int*, int>)Find("MPI_Get_count");
        test = (delegate* unmanaged<nint*, int*, int*, int>)Find("MPI_Test");
        reduce = (delegate* unmanaged<double*, double*, int, nint, nint, nint, nint*, int>)Find("MPI_Iallreduce");
        gather = (delegate* unmanaged<double*, int, nint, double*, int, nint, nint, nint*, int>)Find("MPI_Iallgather");
    }

    public string Name { get; }

    /// <summary>The communicator of all processes.</summary>
    public nint World { get; }

    /// <summary>The first of some libraries that loads; null if none does.</summary>
    /// <remarks>
    /// No other thread may be at work from here until <see cref="Start"/> returns. UCX and Open MPI rewrite the code of libc's mmap and
    /// munmap, which .NET calls whenever it compiles, and a thread that is inside them at that moment crashes.
    /// </remarks>
    public static Mpi? Load(IEnumerable<string> names)
    {
        // UCX, on which both libraries may build, would take over the signals by which .NET turns faults into exceptions.
        if (NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "setenv", out nint setenv))
        {
            fixed (byte* name = "UCX_ERROR_SIGNALS\0"u8, empty = "\0"u8)
            {
                ((delegate* unmanaged<byte*, byte*, int, int>)setenv)(name, empty, 0);
            }
        }

        foreach (string name in names)
        {
            if (NativeLibrary.TryLoad(name, out nint library) && NativeLibrary.TryGetExport(library, "MPI_Iallreduce", out _))
            {
                return new Mpi(library, name);
            }
        }

        return null;
    }

    /// <summary>Starts MPI, for calls from this thread alone.</summary>
    public (int Rank, int Count) Start()
    {
        int provided, rank, count;
        ((delegate* unmanaged<nint, nint, int, int*, int>)Find("MPI_Init_thread"))(0, 0, Funneled, &provided);
        ((delegate* unmanaged<nint, int*, int>)Find("MPI_Comm_rank"))(World, &rank);
        ((delegate* unmanaged<nint, int*, int>)Find("MPI_Comm_size"))(World, &count);
        return (rank, count);
    }

    public void End() => ((delegate* unmanaged<int>)Find("MPI_Finalize"))();

    /// <summary>Another communicator of all processes, whose messages are apart from the first's.</summary>
    public nint Duplicate()
    {
        nint copy = 0;
        ((delegate* unmanaged<nint, nint*, int>)Find("MPI_Comm_dup"))(World, &copy);
        return copy;
    }

    /// <summary>Starts a send that completes only when it is received. Here and below, the arrays must be pinned.</summary>
    public nint StartSend(double[] values, int count, int rank, int tag)
    {
        nint request = 0;
        send(Address(values), count, doubles, rank, tag, World, &request);
        return request;
    }

    public nint StartMax(double[] values, double[] results, int count, nint communicator)
    {
        nint request = 0;
        reduce(Address(values), Address(results), count, doubles, max, communicator, &request);
        return request;
    }

    public nint StartGather(double[] values, double[] results, int count, nint communicator)
    {
        nint request = 0;
        gather(Address(values), count, doubles, Address(results), count, doubles, communicator, &request);
        return request;
    }

    /// <summary>Whether a request is complete. It is then set to 0.</summary>
    public bool IsDone(ref nint request)
    {
        int* status = stackalloc int[StatusInts];
        nint handle = request;
        int done = 1;
        if (handle != 0)
        {
            test(&handle, &done, status);
        }

        request = done != 0 ? 0 : handle;
        return done != 0;
    }

    /// <summary>The sender and the length of a message that is waiting, from one rank or from any; null if there is none.</summary>
    public (int Rank, int Count)? Probe(int? rank, int tag)
    {
        int* status = stackalloc int[StatusInts];
        int found, count;
        probe(rank ?? anySource, tag, World, &found, status);
        if (found == 0)
        {
            return null;
        }

        countOf(status, doubles, &count);
        return (status[sourceInStatus], count);
    }

    /// <summary>Takes a message that is waiting.</summary>
    public void Receive(double[] values, int count, int rank, int tag)
    {
        int* status = stackalloc int[StatusInts];
        receive(Address(values), count, doubles, rank, tag, World, status);
    }

    private static double* Address(double[] pinned) => (double*)Marshal.UnsafeAddrOfPinnedArrayElement(pinned, 0);

    private nint Find(string symbol) => NativeLibrary.GetExport(library, symbol);
}
