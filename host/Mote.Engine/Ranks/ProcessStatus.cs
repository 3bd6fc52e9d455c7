namespace Mote.Engine;

/// <summary>What Linux says of this process.</summary>
internal static class ProcessStatus
{
    private const string Path = "/proc/self/status";

    /// <summary>One entry; null if there is none, as on other systems.</summary>
    public static string? Read(string key) => File.Exists(Path)
        ? Array.Find(File.ReadAllLines(Path), line => line.StartsWith(key + ":", StringComparison.Ordinal))?[(key.Length + 1)..].Trim()
        : null;
}
