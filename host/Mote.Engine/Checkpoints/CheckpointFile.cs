using System.IO.Hashing;
using System.Text;

namespace Mote.Engine;

/// <summary>
/// The two checkpoints of a folder. Each is an HDF5 file followed by a line with the checksum of all that precedes it, which other
/// readers of HDF5 ignore. So damage anywhere is found before anything is parsed.
/// </summary>
internal static class CheckpointFile
{
    /// <summary>The format. A change that an older Mote would misread needs a new number, and a new sample among the tests.</summary>
    public const int Version = 1;

    public const string VersionName = "format_version";
    public const string Latest = "checkpoints/checkpoint.h5";
    public const string Previous = "checkpoints/checkpoint-previous.h5";

    /// <summary>Saves parts. The latest checkpoint becomes the previous one only when the new one is safely on the disk.</summary>
    /// <param name="folder">The folder; null on all ranks but the leader.</param>
    /// <param name="simulation">The simulation that the parts belong to.</param>
    /// <param name="parts">What to save.</param>
    public static void Save(RunFolder? folder, Simulation simulation, Part[] parts)
    {
        if (folder is null)
        {
            CheckpointWriter.Write(null, simulation.Team, simulation.Grid, parts);
            return;
        }

        folder.Write(Latest, keepAs: Previous, write: stream =>
        {
            CheckpointWriter.Write(stream, simulation.Team, simulation.Grid, parts);
            stream.Write(Seal(stream, stream.Length));
            ((FileStream)stream).Flush(flushToDisk: true);
        });
    }

    /// <summary>What is wrong with a checkpoint's file; null if it is whole.</summary>
    public static string? Damage(string path)
    {
        try
        {
            using FileStream stream = File.OpenRead(path);
            byte[] found = new byte[Line(0).Length];
            byte[] expected = Seal(stream, Math.Max(0, stream.Length - found.Length));
            stream.ReadAtLeast(found, found.Length, throwOnEndOfStream: false);
            return found.SequenceEqual(expected) ? null
                : found.AsSpan().StartsWith(expected.AsSpan(0, 8)) ? "its checksum does not match"
                : "it is cut short, or its end is overwritten";
        }
        catch (IOException error)
        {
            return error.Message.TrimEnd('.');
        }
    }

    /// <summary>The checksum of the start of a stream, which is left at the end of that. Null if the stream is shorter.</summary>
    public static XxHash64? Hash(Stream stream, long length)
    {
        XxHash64 hash = new();
        byte[] block = new byte[Math.Min(length, 1 << 18)];
        stream.Position = 0;
        for (int read; length > 0 && (read = stream.Read(block, 0, (int)Math.Min(length, block.Length))) > 0; length -= read)
        {
            hash.Append(block.AsSpan(0, read));
        }

        return length == 0 ? hash : null;
    }

    private static byte[] Seal(Stream stream, long length) => Line(Hash(stream, length)?.GetCurrentHashAsUInt64() ?? 0);

    private static byte[] Line(ulong checksum) => Encoding.ASCII.GetBytes($"\nmote xxh64 {checksum:x16}\n");
}
