namespace Mote.Engine;

/// <summary>Where something was written.</summary>
/// <param name="Source">A file as the user named it, or a command-line argument.</param>
/// <param name="Folder">The folder that file names written there are relative to.</param>
/// <param name="Line">From 1; 0 for the source as a whole.</param>
/// <param name="Column">From 1.</param>
internal sealed record Location(string Source, string Folder = "", int Line = 0, int Column = 0)
{
    /// <summary>The place of what nobody wrote.</summary>
    public static Location Default { get; } = new("(default)");

    /// <summary>Whether the file is in a legacy code page, so that its letters beyond ASCII are a guess.</summary>
    public bool IsLegacy { get; init; }

    public bool IsDefault => ReferenceEquals(Source, Default.Source);

    public static Location OfFile(string path) => new(path, Path.GetDirectoryName(path) ?? "", 1, 1);

    /// <summary>The path of a file that is named here. Windows' separator works everywhere.</summary>
    public string Find(string file)
    {
        string path = Path.Combine(Folder, file);
        return Path.Exists(path) ? path : Path.Combine(Folder, file.Replace('\\', '/'));
    }

    public override string ToString() => Line == 0 ? Source : $"{Source}:{Line}:{Column}";
}
