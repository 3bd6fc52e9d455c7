using System.Collections.Concurrent;

namespace Mote.Engine;

/// <summary>The data files of a case, each read once, however many runs are assembled from it.</summary>
internal sealed class InputFiles
{
    private readonly ConcurrentDictionary<string, CsvFile> files = new();

    /// <summary>Those read so far, by their paths.</summary>
    public IReadOnlyDictionary<string, CsvFile> All => files;

    /// <summary>The path of a copy, from the folder of the results.</summary>
    public static string Copy(string name) => $"inputs/{name}";

    /// <summary>A name for a file's copy: its own, with a number if that is taken.</summary>
    public static string NameFor(string path, Func<string, bool> isTaken)
    {
        string name = Path.GetFileName(path);
        for (int n = 2; isTaken(name); n++)
        {
            name = $"{Path.GetFileNameWithoutExtension(path)}-{n}{Path.GetExtension(path)}";
        }

        return name;
    }

    public CsvFile Read(string path, Location namedAt) =>
        files.GetOrAdd(path, _ => new CsvFile(path, TextFile.Read(path, namedAt, Bounds.TableBytes)));
}
