using System.Text;

namespace Mote.Engine;

/// <summary>
/// A folder of results. It lists each file in a manifest before it writes it, so that it can later remove just those, and it never
/// replaces a file that is not listed. The manifest stays locked while the folder is in use.
/// </summary>
internal sealed class RunFolder : IDisposable
{
    public const string Manifest = ".mote-files";

    private const string Unfinished = ".part";

    private readonly FileStream manifest;
    private readonly HashSet<string> listed = [];
    private readonly List<string> order = [];
    private readonly HashSet<string> synced = [];

    private RunFolder(string path)
    {
        Path = path;
        Directory.CreateDirectory(path);
        manifest = new FileStream(this[Manifest], FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        using StreamReader reader = new(manifest, leaveOpen: true);
        order.AddRange(reader.ReadToEnd().Split('\n').Where(name => IsInside(name) && listed.Add(name)));
    }

    /// <summary>The folder, as the user named it.</summary>
    public string Path { get; }

    /// <summary>The files that are listed, in the order in which they were.</summary>
    public string[] Files => [.. order];

    /// <summary>The path of a file in it.</summary>
    public string this[string name] => System.IO.Path.Combine(Path, name);

    /// <summary>Takes a folder for new results.</summary>
    /// <param name="path">The folder; by default <c>out/NAME</c>, then <c>out/NAME-2</c> and so on.</param>
    /// <param name="name">The name of the case or study.</param>
    /// <param name="overwrite">Whether it may hold files already. Those that Mote wrote are then removed.</param>
    /// <exception cref="CaseException">The folder is not empty, is in use, or cannot be written.</exception>
    public static RunFolder Create(string? path, string name, bool overwrite)
    {
        string first = path ?? DefaultPath(name);
        for (int n = 1; ; n++)
        {
            string folder = n == 1 ? first : $"{first}-{n}";
            bool mayMoveOn = path is null && !overwrite;
            if (!overwrite && Attempt(folder, () => IsTaken(folder)))
            {
                if (mayMoveOn)
                {
                    continue;
                }

                throw new CaseException(new Location(folder), File.Exists(folder)
                    ? "this is a file. Name a folder for the results."
                    : "this folder is not empty. Name another, or add --overwrite to replace what Mote wrote there.");
            }

            try
            {
                RunFolder taken = Open(folder);
                return Attempt(folder, taken.Clear);
            }
            catch (CaseException) when (mayMoveOn && IsTaken(folder))
            {
                // Another run got there first.
            }
        }
    }

    /// <summary>Takes a folder with the results that it holds.</summary>
    /// <exception cref="CaseException">It is in use, or cannot be written.</exception>
    public static RunFolder Open(string path) => Attempt(path, () => new RunFolder(path));

    public static string DefaultPath(string name) => System.IO.Path.Combine("out", SafeName(name));

    /// <summary>Whether another process holds a file: EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.</summary>
    public static bool IsLocked(Exception? error) => error?.HResult is 11 or 35 or unchecked((int)0x80070020);

    /// <summary>Whether a file is there that Mote did not write.</summary>
    public bool IsForeign(string name) => !listed.Contains(name) && System.IO.Path.Exists(this[name]);

    /// <summary>Lists a file as Mote's, makes its folder, and returns its path.</summary>
    /// <exception cref="IOException">A file of this name is not Mote's.</exception>
    public string Claim(string name)
    {
        if (!IsInside(name))
        {
            throw new ArgumentException($"{Words.Quote(name)} is not the name of a file within the run's folder");
        }

        lock (listed)
        {
            if (IsForeign(name))
            {
                throw new IOException($"'{this[name]}' is in the way, and Mote did not write it. Move it, or choose another folder");
            }

            if (listed.Add(name))
            {
                order.Add(name);
                manifest.Write(Encoding.UTF8.GetBytes(name + "\n"));
            }

            Directory.CreateDirectory(System.IO.Path.GetDirectoryName(this[name])!);
        }

        return this[name];
    }

    /// <summary>Writes a file whole or not at all. The one that it replaces may be kept under another name.</summary>
    public void Write(string name, Action<Stream> write, string? keepAs = null)
    {
        string path = Claim(name), draft = path + Unfinished;
        try
        {
            using (FileStream stream = new(draft, FileMode.Create, FileAccess.ReadWrite, FileShare.Read, bufferSize: 1 << 16))
            {
                write(stream);
            }

            if (keepAs is not null && File.Exists(path))
            {
                File.Move(path, Claim(keepAs), overwrite: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch when (File.Exists(draft))
        {
            File.Delete(draft);
            throw;
        }
    }

    public void Write(string name, string text) => Write(name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Opens a file for reading; null if there is none.</summary>
    public Stream? Read(string name) => IsInside(name) && File.Exists(this[name])
        ? new FileStream(this[name], FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete)
        : null;

    /// <summary>Has the files written so far put on the disk. Those that grow, as the history does, need it each time.</summary>
    public void Sync(params IEnumerable<string> growing)
    {
        synced.ExceptWith(growing);
        manifest.Flush(flushToDisk: true);
        foreach (string name in order.Where(name => File.Exists(this[name]) && synced.Add(name)))
        {
            try
            {
                using FileStream file = new(this[name], FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
                file.Flush(flushToDisk: true);
            }
            catch (Exception error) when (error is UnauthorizedAccessException or FileNotFoundException || IsLocked(error))
            {
                // The user has taken it over.
            }
        }
    }

    /// <summary>Counts files as Mote's, as a checkpoint says that they are.</summary>
    public void Adopt(IEnumerable<string> names) => order.AddRange(names.Where(name => IsInside(name) && listed.Add(name)));

    public void Dispose() => manifest.Dispose();

    private static bool IsTaken(string folder) =>
        File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any());

    private static bool IsInside(string name) => name != Manifest && !System.IO.Path.IsPathRooted(name) && !name.Any(char.IsControl)
        && name.Split('/', '\\').All(part => part is not ("" or "." or ".."));

    private static string SafeName(string name)
    {
        string safe = string.Concat(name.Take(Bounds.NameLength).Select(c => FormulaParser.IsName($"_{c}") || c is ' ' or '.' ? c : '-'));
        return safe.Trim(' ', '.', '-') is { Length: > 0 } trimmed ? trimmed : "case";
    }

    /// <summary>Does some work in a folder, and refuses the folder if it fails.</summary>
    public static T Attempt<T>(string path, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            bool locked = IsLocked(error);
            throw new CaseException(
                new Location(path),
                locked
                    ? "another run is using this folder. Wait for it, or name another."
                    : $"this folder cannot be written: {Words.Sentence(error.Message)}",
                error);
        }
    }

    /// <summary>Removes the files that Mote wrote.</summary>
    public RunFolder Clear() => Rewind([]);

    /// <summary>Removes the files that Mote wrote, except some, which are then all that is listed.</summary>
    public RunFolder Rewind(IReadOnlyList<string> kept)
    {
        foreach (string name in order.Except(kept))
        {
            // A link that has been put in the folder since may lead to files that are not Mote's.
            List<string> parents = [];
            for (int end = name.LastIndexOf('/'); end > 0; end = name.LastIndexOf('/', end - 1))
            {
                parents.Add(this[name[..end]]);
            }

            if (parents.All(parent => new DirectoryInfo(parent) is { Exists: true, LinkTarget: null }) && !Directory.Exists(this[name]))
            {
                File.Delete(this[name]);
                File.Delete(this[name] + Unfinished);
                foreach (string parent in parents.Where(parent => !IsTaken(parent)))
                {
                    Directory.Delete(parent);
                }
            }
        }

        listed.Clear();
        order.Clear();
        Adopt(kept);
        manifest.Position = 0;
        manifest.Write(Encoding.UTF8.GetBytes(string.Concat(order.Select(name => name + "\n"))));
        manifest.SetLength(manifest.Position);
        return this;
    }
}
