using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace Mote.Engine;

/// <summary>
/// Writes the little of HDF5 that a checkpoint is: groups of contiguous datasets, and one attribute. The values stream out as they come,
/// and the headers follow them. PureHDF, which reads these files, takes longer to write its first one than a short run takes in all.
/// </summary>
/// <remarks>After the HDF5 File Format Specification, version 3.0: superblock version 2, and object headers of version 2.</remarks>
internal sealed class Hdf5Writer
{
    private const int SuperblockLength = 48;
    private const long Nowhere = -1;

    private readonly Stream stream;
    private readonly List<Group> groups = [];

    public Hdf5Writer(Stream stream)
    {
        this.stream = stream;
        stream.Write(new byte[SuperblockLength]);
    }

    private enum Message : byte
    {
        Dataspace = 1,
        LinkInfo = 2,
        Datatype = 3,
        FillValue = 5,
        Link = 6,
        Layout = 8,
        GroupInfo = 10,
        Attribute = 12,
    }

    /// <summary>Starts a group, to which the datasets that follow belong.</summary>
    public void BeginGroup(string name) => groups.Add(new Group(name, []));

    /// <summary>Starts a dataset. <see cref="Append(ReadOnlySpan{byte})"/> must then give all its values, row after row.</summary>
    public void BeginDataset(string name, Element element, params long[] shape) =>
        groups[^1].Datasets.Add(new Dataset(name, element, shape, stream.Position));

    public void Append(ReadOnlySpan<byte> values) => stream.Write(values);

    public void Append(ReadOnlySpan<double> values) => stream.Write(MemoryMarshal.AsBytes(values));

    /// <summary>Writes the headers, with an attribute of the whole file, and leaves the stream at its end.</summary>
    public void Finish(string attribute, long value)
    {
        Header root = GroupHeader();
        foreach (Group group in groups)
        {
            Header header = GroupHeader();
            foreach (Dataset dataset in group.Datasets)
            {
                AddLink(header, dataset.Name, Write(DatasetHeader(dataset)));
            }

            AddLink(root, group.Name, Write(header));
        }

        byte[] name = Encoding.UTF8.GetBytes(attribute + '\0'), type = Element.Long.Datatype, space = Dataspace([1]);
        root.Add(
            Message.Attribute,
            [3, 0, .. Bytes(name.Length, 2), .. Bytes(type.Length, 2), .. Bytes(space.Length, 2), 1, .. name, .. type, .. space,
                .. Bytes(value)]);
        long rootAddress = Write(root), end = stream.Position;
        stream.Position = 0;
        WriteChecked([0x89, .. "HDF\r\n\x1a\n"u8, 2, 8, 8, 0, .. Bytes(0), .. Bytes(Nowhere), .. Bytes(end), .. Bytes(rootAddress)]);
        stream.Position = end;
    }

    private static byte[] Bytes(long value, int length = 8)
    {
        byte[] bytes = new byte[8];
        BinaryPrimitives.WriteInt64LittleEndian(bytes, value);
        return length == 8 || value >> (8 * length) == 0 ? bytes[..length] : throw new ArgumentException("a name is too long for HDF5");
    }

    private static byte[] Dataspace(long[] shape)
    {
        byte[] message = [2, (byte)shape.Length, 0, 1];
        foreach (long length in shape)
        {
            message = [.. message, .. Bytes(length)];
        }

        return message;
    }

    // Its links stand in the header itself, and in no heap or tree.
    private static Header GroupHeader() =>
        new Header().Add(Message.LinkInfo, [0, 0, .. Bytes(Nowhere), .. Bytes(Nowhere)]).Add(Message.GroupInfo, [0, 0]);

    // A hard link, with a name in UTF-8 whose length takes two bytes.
    private static void AddLink(Header group, string name, long address)
    {
        byte[] text = Encoding.UTF8.GetBytes(name);
        group.Add(Message.Link, [1, 0x11, 1, .. Bytes(text.Length, 2), .. text, .. Bytes(address)]);
    }

    private static Header DatasetHeader(Dataset dataset)
    {
        long size = dataset.Element.Size;
        foreach (long length in dataset.Shape)
        {
            size *= length;
        }

        // Space is allocated early and never filled, and the layout is contiguous.
        return new Header()
            .Add(Message.Dataspace, Dataspace(dataset.Shape))
            .Add(Message.Datatype, dataset.Element.Datatype)
            .Add(Message.FillValue, [3, 0x05])
            .Add(Message.Layout, [3, 1, .. Bytes(size == 0 ? Nowhere : dataset.Address), .. Bytes(size)]);
    }

    // Jenkins's lookup3 (2006), with a seed of 0.
    private static uint Checksum(byte[] bytes)
    {
        byte[] padded = new byte[(bytes.Length + 11) / 12 * 12];
        bytes.CopyTo(padded, 0);
        uint start = 0xDEADBEEF + (uint)bytes.Length;
        uint[] h = [start, start, start];
        byte[] mixing = [4, 6, 8, 16, 19, 4], final = [14, 11, 25, 16, 4, 14, 24];
        for (int block = 0; block < padded.Length; block += 12)
        {
            for (int n = 0; n < mixing.Length && block > 0; n++)
            {
                int a = n % 3, b = (n + 1) % 3, c = (n + 2) % 3;
                h[a] = (h[a] - h[c]) ^ BitOperations.RotateLeft(h[c], mixing[n]);
                h[c] += h[b];
            }

            for (int k = 0; k < 3; k++)
            {
                h[k] += BinaryPrimitives.ReadUInt32LittleEndian(padded.AsSpan(block + 4 * k));
            }
        }

        for (int n = 0; n < final.Length; n++)
        {
            int c = (n + 2) % 3, b = (n + 1) % 3;
            h[c] = (h[c] ^ h[b]) - BitOperations.RotateLeft(h[b], final[n]);
        }

        return h[2];
    }

    private long Write(Header header)
    {
        long address = stream.Position;
        WriteChecked([.. "OHDR"u8, 2, 2, .. Bytes(header.Messages.Count, 4), .. header.Messages]);
        return address;
    }

    private void WriteChecked(byte[] bytes)
    {
        stream.Write(bytes);
        stream.Write(Bytes(Checksum(bytes), 4));
    }

    /// <summary>The type of a dataset's values, little-endian, as its datatype message gives it.</summary>
    internal sealed record Element(byte[] Datatype)
    {
        /// <summary>IEEE 754: the sign in bit 63, then 11 bits of exponent with a bias of 1023, and 52 of mantissa.</summary>
        public static Element Double { get; } = new([0x11, 0x20, 63, 0, 8, 0, 0, 0, 0, 0, 64, 0, 52, 11, 0, 52, 0xFF, 3, 0, 0]);

        public static Element Long { get; } = new([0x10, 0x08, 0, 0, 8, 0, 0, 0, 0, 0, 64, 0]);

        public static Element Byte { get; } = new([0x10, 0, 0, 0, 1, 0, 0, 0, 0, 0, 8, 0]);

        public int Size => Datatype[4];
    }

    private sealed record Group(string Name, List<Dataset> Datasets);

    private sealed record Dataset(string Name, Element Element, long[] Shape, long Address);

    private sealed class Header
    {
        public List<byte> Messages { get; } = [];

        public Header Add(Message type, byte[] body)
        {
            Messages.AddRange([(byte)type, .. Bytes(body.Length, 2), 0, .. body]);
            return this;
        }
    }
}
