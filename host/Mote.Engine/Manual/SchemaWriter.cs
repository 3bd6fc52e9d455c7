using System.Text.Json.Nodes;

namespace Mote.Engine;

/// <summary>The named parts of a schema.</summary>
internal sealed class Definitions : Dictionary<string, JsonNode?>
{
    private readonly List<Type> types = [];

    /// <summary>A type's name, with a number if another type has it already.</summary>
    public string NameOf(Type type)
    {
        if (!types.Contains(type))
        {
            types.Add(type);
        }

        int namesakes = types.TakeWhile(other => other != type).Count(other => other.Name == type.Name);
        return namesakes == 0 ? type.Name : $"{type.Name}{namesakes + 1}";
    }
}

/// <summary>Walks the shapes of a file and of every plugin in its slots, and makes a JSON Schema of them.</summary>
/// <param name="catalog">The plugins.</param>
/// <param name="definitions">Receives the parts that are referred to by name.</param>
/// <param name="prefix">Keeps this writer's names apart from another's.</param>
internal abstract class SchemaWriter(PluginCatalog catalog, Definitions definitions, string prefix)
{
    public JsonObject Of(Shape shape, OptionInfo? option = null) => shape switch
    {
        ListShape list => OneOrMany(Of(list.Item)),
        MapShape map => Map(Of(map.Item)),
        ObjectShape keys => Define(definitions.NameOf(keys.Type), () => Keys(keys.Options, keys, null)),
        SlotShape slot => Plugins(slot, option?.HasDeclaredDefault ?? false),
        SidesShape => Define("boundaries", Boundaries),
        _ => Value(shape),
    };

    protected static JsonArray Array(IEnumerable<string?> items) => [.. items.Select(item => (JsonNode?)item)];

    protected static JsonObject Types(params string[] types) => new() { ["type"] = types is [var only] ? only : Array(types) };

    protected static JsonObject Having(params string[] keys) => keys.Length == 0 ? [] : new() { ["required"] = Array(keys) };

    protected static JsonObject With(JsonObject schema, string key, JsonNode value)
    {
        schema[key] = value;
        return schema;
    }

    /// <summary>A number, a formula, a choice or text.</summary>
    protected abstract JsonObject Value(Shape shape);

    /// <summary>A map whose keys are the user's names.</summary>
    protected abstract JsonObject Map(JsonObject item);

    /// <summary>A map of known keys: an options class, or a plugin with its type.</summary>
    protected abstract JsonObject Keys(IEnumerable<OptionInfo> options, ObjectShape? owner, PluginType? plugin);

    /// <summary>A slot, given the conditions that choose a plugin's keys by its type.</summary>
    protected abstract JsonObject Slot(SlotShape slot, PluginType[] plugins, JsonArray byType, bool hasDefault);

    /// <summary>Boundaries that are given side by side.</summary>
    protected abstract JsonObject Sides(JsonObject sides);

    /// <summary>A reference to a part, which is written when it is first named and so may hold itself.</summary>
    protected JsonObject Define(string name, Func<JsonObject> write)
    {
        if (definitions.TryAdd(prefix + name, null))
        {
            definitions[prefix + name] = write();
        }

        return new() { ["$ref"] = $"#/definitions/{Uri.EscapeDataString(prefix + name)}" };
    }

    private static JsonObject OneOrMany(JsonObject item) =>
        item.Count == 0
            ? []
            : new() { ["if"] = Types("array"), ["then"] = new JsonObject { ["items"] = item }, ["else"] = item.DeepClone() };

    private JsonObject Plugins(SlotShape slot, bool hasDefault)
    {
        string beside = string.Concat(slot.Beside.Select(option => $".{option.Key}"));
        return Define($"{definitions.NameOf(slot.Type)}{beside}{(hasDefault && prefix != "" ? ".or-default" : "")}", () =>
        {
            PluginType[] plugins = [.. catalog.OfKind(slot.Kind.Name).Where(slot.Accepts)];
            JsonObject Case(PluginType plugin) => new()
            {
                ["if"] = With(
                    With(Having(SlotShape.TypeKey), "type", "object"),
                    "properties",
                    new JsonObject { [SlotShape.TypeKey] = new JsonObject { ["const"] = plugin.Name } }),
                ["then"] = Define(
                    $"{slot.Kind.Name}.{plugin.Name}{beside}",
                    () => Keys([.. plugin.Options?.Options ?? [], .. slot.Beside], plugin.Options, plugin)),
            };
            return Slot(slot, plugins, [.. plugins.Select(Case)], hasDefault);
        });
    }

    private JsonObject Boundaries()
    {
        JsonObject namesSides = With(Types("object"), "not", Having(SlotShape.TypeKey));
        namesSides["anyOf"] = new JsonArray([.. SidesShape.Names.Select(side => Having(side))]);
        JsonObject sides = new(SidesShape.Names.Select(side => KeyValuePair.Create(side, (JsonNode?)Of(SidesShape.Side))));
        return new() { ["if"] = namesSides, ["then"] = Sides(sides), ["else"] = Of(SidesShape.Side) };
    }
}
