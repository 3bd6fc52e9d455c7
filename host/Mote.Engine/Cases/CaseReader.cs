namespace Mote.Engine;

/// <summary>Reads the YAML of a case, and lays it over the files that it extends.</summary>
internal static class CaseReader
{
    public static ObjectShape Format => ObjectShape.For(typeof(CaseFormat));

    public static MapNode ReadFile(string path, Location namedAt, PluginCatalog plugins) =>
        Complete(YamlReader.ReadFile(path, namedAt), Path.GetFileNameWithoutExtension(path), plugins, [path]);

    public static MapNode ReadText(string yaml, PluginCatalog plugins) =>
        Complete(YamlReader.Read(TextFile.Tidy(yaml), Location.OfFile("case.yaml")), "case", plugins, []);

    private static MapNode Complete(Node node, string name, PluginCatalog plugins, string[] chain)
    {
        // The name is not inherited: it defaults to that of this file.
        MapNode own = AsCase(node), merged = Extend(own, plugins, chain);
        bool named = own["name"] is not (null or NullNode);
        return named ? merged : merged.With("name", new ScalarNode(name, Location.Default));
    }

    private static MapNode AsCase(Node node) => node switch
    {
        MapNode map when map.Find("case") is { } key && map["domain"] is null && map["extends"] is null =>
            throw new CaseException(key.At, "this is a study, not a case. Run it with 'mote study'."),
        MapNode map => map,
        _ => throw new CaseException(node.At, $"a case is a map of keys such as domain, phases and time, but this file holds {node.Noun}."),
    };

    private static MapNode Extend(MapNode own, PluginCatalog plugins, string[] chain)
    {
        if (own["extends"] is null or NullNode)
        {
            return own.With("extends", null);
        }

        if (own["extends"] is not ScalarNode { Text: var text, At: var at } || text.Trim() == ""
            || text.Contains('\0', StringComparison.Ordinal))
        {
            throw new CaseException(own["extends"]!.At, "'extends' takes the name of one case file.");
        }

        string path = at.Find(text.Trim());
        if (chain.Length > Bounds.Extends || chain.Any(file => Path.GetFullPath(file) == Path.GetFullPath(path)))
        {
            throw new CaseException(at, chain.Length > Bounds.Extends
                ? $"'extends' is circular, or goes through more than the limit of {Bounds.Extends} files."
                : $"'extends' is circular: {string.Join(" -> ", chain.Append(path).Select(Path.GetFileName))}.");
        }

        MapNode parent = Extend(AsCase(YamlReader.ReadFile(path, at)), plugins, [.. chain, path]);
        return (MapNode)new Merger(plugins).Merge(parent, own.With("extends", null), Format)!;
    }
}
