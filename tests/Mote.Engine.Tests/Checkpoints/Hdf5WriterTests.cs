using PureHDF;
using static Mote.Engine.Hdf5Writer;

namespace Mote.Engine.Tests.Checkpoints;

/// <summary>Two readers get back what was written. That of the HDF Group also verifies the checksum of every header.</summary>
public sealed class Hdf5WriterTests : IDisposable
{
    // Names of so many lengths give headers of every length modulo 12, the block of the checksum.
    private const int Groups = 30;

    private readonly Scratch scratch = new();

    public Hdf5WriterTests()
    {
        using FileStream stream = File.Create(scratch["file.h5"]);
        Hdf5Writer file = new(stream);
        file.BeginGroup("empty");
        for (int n = 0; n < Groups; n++)
        {
            file.BeginGroup(Name(n));
            file.BeginDataset(Name(n), Element.Double, n, 2);
            file.Append([.. Enumerable.Range(0, 2 * n).Select(k => -0.25 * k)]);
            file.BeginDataset("long", Element.Long, 1);
            file.Append(BitConverter.GetBytes(long.MinValue + n));
            file.BeginDataset("bytes", Element.Byte, 3);
            file.Append([(byte)n, (byte)0, (byte)255]);
        }

        file.Finish("version", 7);
    }

    [Fact]
    public void The_HDF5_library_reads_every_value()
    {
        const string Script = """
            import h5py, sys
            f = h5py.File(sys.argv[1])
            for n in range(len(f) - 1):
                name = '\u00e9' + 'x' * n
                g = f[name]
                assert g[name].shape == (n, 2) and list(g[name][...].ravel()) == [-0.25 * k for k in range(2 * n)]
                assert g['long'][0] == n - 2 ** 63 and list(g['bytes']) == [n, 0, 255]
            print(len(f), len(f['empty']), f.attrs['version'][0])
            """;
        Outcome read = Shell.Run(Shell.Describe(scratch.Folder, Shell.PythonWith("h5py"), "-c", Script, "file.h5")).Expect(0);
        Assert.Equal($"{Groups + 1} 0 7", read.Output.Trim());
    }

    [Fact]
    public void PureHDF_reads_every_value()
    {
        using var file = H5File.OpenRead(scratch["file.h5"]);
        Assert.Equal([7], file.Attribute("version").Read<long[]>());
        for (int n = 1; n < Groups; n++)
        {
            IH5Group group = file.Group(Name(n));
            Assert.Equal(Enumerable.Range(0, 2 * n).Select(k => -0.25 * k), group.Dataset(Name(n)).Read<double[]>());
            Assert.Equal([long.MinValue + n], group.Dataset("long").Read<long[]>());
            Assert.Equal([(byte)n, 0, 255], group.Dataset("bytes").Read<byte[]>());
        }
    }

    public void Dispose() => scratch.Dispose();

    private static string Name(int n) => "\u00e9" + new string('x', n);
}
