using System.Globalization;

namespace Mote.Engine;

/// <summary>
/// One place in a case, whether it is written, has its default or is left out. The tree of settings is what a <c>--set</c> path is
/// looked for in, what plugins are bound from, and what the resolved case is written from. It unfolds as it is asked.
/// </summary>
internal sealed class Setting
{
    private static readonly PlainShape Text = new(typeof(string));

    private readonly PluginCatalog catalog;
    private readonly Location? keyAt;
    private List<Setting>? children;

    /// <summary>The root of a tree.</summary>
    public Setting(Node node, Shape shape, PluginCatalog catalog, int dimensions)
    {
        (Key, Shape, Written, Node, Dimensions) = ("", shape, node, node, dimensions);
        this.catalog = catalog;
        keyAt = node.At;
    }

    private Setting(Setting parent, string key, Shape shape, Node? written, Location? keyAt, OptionInfo? option = null, int choice = 0)
    {
        (Parent, Key, Shape, Option, Dimensions, catalog) = (parent, key, shape, option, parent.Dimensions, parent.catalog);
        this.keyAt = keyAt;
        Depth = parent.Depth + 1;
        bool leftOut = written is NullNode none && parent.Shape is not (MapShape or ListShape)
            && (!none.IsBlank || shape is MapShape or ObjectShape);
        Written = leftOut ? null : written;
        Node? preset = option?.Defaults(Dimensions).ElementAtOrDefault(choice);
        Node = Written is null
            ? preset
            : preset is not null && BuildsOnDefault ? new Merger(catalog).Merge(preset, Written, shape) : Written;
    }

    public Setting? Parent { get; }

    /// <summary>The key as the format spells it, the user's own name, or the index in a list.</summary>
    public string Key { get; }

    public Shape Shape { get; }

    public OptionInfo? Option { get; }

    public int Dimensions { get; }

    public int Depth { get; }

    /// <summary>What stands here in the enclosing node.</summary>
    public Node? Written { get; }

    /// <summary>What holds here, with the default filled in; null if it is left out.</summary>
    public Node? Node { get; private set; }

    /// <summary>What the resolved case shows here, if that is not simply what holds.</summary>
    public Node? Shown { get; set; }

    /// <summary>Whether the user wrote it.</summary>
    public bool IsWritten => Written is { At.IsDefault: false };

    /// <summary>Where to point at it: its value, or else its key, or else what encloses it.</summary>
    public Location At => IsWritten && Written is ScalarNode ? Written.At : KeyAt;

    public Location KeyAt => keyAt is { IsDefault: false } ? keyAt : IsWritten ? Written!.At : Parent?.At ?? Location.Default;

    /// <summary>Whether its key may be left out of a full path: a list's only item, or the one boundary of all sides.</summary>
    public bool IsImplicit => Key == SidesShape.Rest || Parent is { Shape: ListShape, Node: not ListNode };

    /// <summary>The full dotted path.</summary>
    public string Path => Parent is null ? "" : IsImplicit ? Parent.Path : Parent.Path == "" ? Key : $"{Parent.Path}.{Key}";

    /// <summary>What a message calls it: the nearest key that is a word.</summary>
    public string Label => Parent is null ? "the case" : Parent.Shape is ListShape || IsImplicit ? Parent.Label : Words.Quote(Key);

    /// <summary>The plugin in a slot; null if this is no slot, or the name is missing or unknown.</summary>
    public PluginType? Plugin => Shape is SlotShape slot && slot.NameIn(Node) is { } name ? catalog.Find(slot.Kind.Name, name) : null;

    /// <summary>The options class whose keys stand here.</summary>
    public ObjectShape? Keys => Shape switch
    {
        SlotShape => Plugin?.Options,
        FieldShape when Node is MapNode => ObjectShape.For(typeof(HydrostaticFormat)),
        _ => Shape as ObjectShape,
    };

    /// <summary>For a slot that is left to a choice of defaults, itself with each of them; otherwise nothing.</summary>
    public IEnumerable<Setting> Choices =>
        Shape is SlotShape && (Written is null || BuildsOnDefault) && Option?.Defaults(Dimensions) is { Count: > 1 } defaults
            ? defaults.Select((_, choice) => new Setting(Parent!, Key, Shape, Written, keyAt, Option, choice))
            : [];

    /// <summary>The settings within it, written or not.</summary>
    public IReadOnlyList<Setting> Children => children ??= Unfold();

    /// <summary>The fields that an entry of <c>initial</c> or a prescribed state names.</summary>
    public IEnumerable<Setting> Fields => Children.Where(child => child.Shape is FieldShape && child.Node is not null);

    private bool BuildsOnDefault =>
        Written is MapNode map && (Shape is ObjectShape || (Shape is SlotShape && map[SlotShape.TypeKey] is null));

    public Setting this[string key] => Find(key) ?? throw new KeyNotFoundException($"'{Path}' has no setting '{key}'.");

    public Setting? Find(string key) => Children.FirstOrDefault(child => Words.Same(child.Key, key));

    /// <summary>A setting for a key that is not there yet.</summary>
    public Setting NewKey(string key) => new(this, key, (Shape as MapShape)?.Item ?? FieldShape.Instance, null, null);

    /// <summary>This slot with something else in it.</summary>
    public Setting Holding(Node node) => Parent is null ? new(node, Shape, catalog, Dimensions) : new(Parent, Key, Shape, node, keyAt);

    /// <summary>Settles on one of its <see cref="Choices"/>.</summary>
    public void Choose(Setting choice) => (Node, children) = (choice.Node, null);

    /// <summary>The root's node, with this setting replaced, or removed if the node is null.</summary>
    public Node Replace(Node? node)
    {
        if (Parent is not { } parent)
        {
            return node!;
        }

        if (parent.Shape is ListShape && parent.Node is ListNode list)
        {
            int index = int.Parse(Key, CultureInfo.InvariantCulture);
            return parent.Replace(new ListNode([.. list.Items.Select((item, i) => i == index ? node : item).OfType<Node>()], list.At));
        }

        if (IsImplicit)
        {
            return parent.Replace(node ?? new ListNode([], At));
        }

        MapNode map = parent.Shape.AsMap(parent.Shape is MapShape ? parent.Node : parent.Written)
            ?? new MapNode([], node?.At ?? Location.Default);
        return parent.Replace(map.With(Key, parent.Shape is SidesShape ? node ?? new NullNode(isBlank: false, At) : node));
    }

    /// <summary>What holds here, with every default within it written out; null if it is left out.</summary>
    public Node? Resolve()
    {
        if (Shown is not null || Node is null or NullNode)
        {
            return Shown;
        }

        if (Shape is ListShape)
        {
            Node[] items = [.. Children.Select(child => child.Resolve()).OfType<Node>()];
            return Node is ListNode || items.Length != 1 ? new ListNode(items, Node.At) : items[0];
        }

        if (Shape is SidesShape && Find(SidesShape.Rest) is { } all)
        {
            return all.Resolve();
        }

        List<Entry> entries = [];
        foreach (Setting child in Children)
        {
            if (child.Resolve() is { } value)
            {
                entries.Add(new Entry(child.Key, value.At, value));
            }
        }

        return Shape is SlotShape && entries.Count == 1 ? entries[0].Value : Children.Count == 0 ? Node : new MapNode(entries, Node.At);
    }

    private List<Setting> Unfold()
    {
        MapNode? map = Shape.AsMap(Node);
        switch (Shape)
        {
            case ListShape list when Node is not (null or NullNode):
                return [.. Node.AsItems()
                    .Select((item, i) => new Setting(this, i.ToString(CultureInfo.InvariantCulture), list.Item, item, null))];
            case MapShape named when map is not null:
                return [.. map.Entries.Select(entry => new Setting(this, entry.Key, named.Item, entry.Value, entry.At))];
            case SidesShape:
                return Sides(map);
        }

        List<Setting> found = [];
        if (Shape is SlotShape && Node is not null)
        {
            Entry? type = map?.Find(SlotShape.TypeKey);
            found.Add(new Setting(this, SlotShape.TypeKey, Text, type?.Value, type?.At)
            {
                Shown = Plugin is { } plugin ? new ScalarNode(plugin.Name, At) : null,
            });
        }

        ObjectShape? keys = Keys;
        foreach (OptionInfo option in (Shape is SlotShape slot && Node is not null ? slot.Beside : []).Concat(keys?.Options ?? []))
        {
            Entry? entry = map?.Find(option.Key);
            found.Add(new Setting(this, option.Key, option.Shape, entry?.Value, entry?.At, option));
        }

        if (keys?.State is not null && map is not null)
        {
            Entry[] fields = [.. map.Entries.Where(entry => !found.Any(known => Words.Same(known.Key, entry.Key)))];
            found.AddRange(fields.Select(entry => new Setting(this, Words.Fold(entry.Key), FieldShape.Instance, entry.Value, entry.At)));
        }

        return found;
    }

    private List<Setting> Sides(MapNode? map)
    {
        List<Setting> found = [];
        if (map is not null && !SidesShape.NamesSides(Node))
        {
            found.Add(new Setting(this, SidesShape.Rest, SidesShape.Side, Node, keyAt));
        }

        foreach (string side in SidesShape.Names.Take(2 * Dimensions))
        {
            Entry? entry = map?.Find(side) ?? map?.Find(SidesShape.Rest);
            found.Add(new Setting(this, side, SidesShape.Side, entry?.Value, entry?.At));
        }

        return found;
    }
}
