namespace Mote.Compatibility.Tests;

/// <summary>The frozen files.</summary>
internal static class Vault
{
    public static string Root { get; } = Path.Combine(Repository.Root, "tests", "Compatibility", "frozen");

    public static string Plugins => Repository.Built("tests/Compatibility/Frozen.Plugins");

    public static string PathOf(params string[] names) => Path.Combine([Root, .. names]);

    /// <summary>The folders within all those whose names start alike: <c>runs-1/sph</c>, <c>runs-2/sph</c>.</summary>
    public static string[] Within(string start) =>
    [
        .. Directory.GetDirectories(Root, start + "*")
            .SelectMany(Directory.GetDirectories)
            .Select(folder => Path.GetRelativePath(Root, folder))
            .Order(StringComparer.Ordinal),
    ];
}
