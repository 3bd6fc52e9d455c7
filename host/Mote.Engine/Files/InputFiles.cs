using System.Collections.Concurrent;

namespace Mote.Engine;

/// <summary>The data files of a case, each read once, however many runs are assembled from it.</summary>
internal sealed class InputFiles
{
    /// <summary>The folder, among the results, that holds their copies.</summary>
    public const string Folder = "inputs";

    private readonly ConcurrentDictionary<string, CsvFile> files = new();

    /// <summary>Those read so far, by their paths.</summary>
    public IReadOnlyDictionary<string, CsvFile> All => files;

    public CsvFile Read(string path, Location namedAt) =>
        files.GetOrAdd(path, _ => new CsvFile(path, TextFile.Read(path, namedAt, Bounds.TableBytes)));
}
