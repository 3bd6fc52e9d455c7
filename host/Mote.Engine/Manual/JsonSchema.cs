using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Mote.Engine.Studies;

namespace Mote.Engine;

/// <summary>
/// The JSON Schema (draft 7) of case and study files, for the plugins of a catalog. It says what may be written, which holds for every
/// file; <see cref="Demands"/> adds what must be, unless the file extends another.
/// </summary>
internal sealed class JsonSchema(PluginCatalog catalog, Definitions definitions) : SchemaWriter(catalog, definitions, "")
{
    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string OfCases(PluginCatalog catalog) => Write(catalog, CaseReader.Format, "Mote case");

    public static string OfStudies(PluginCatalog catalog) => Write(catalog, StudyReader.Format, "Mote study");

    protected override JsonObject Value(Shape shape) => shape switch
    {
        NumberShape number => Limited(Types(number.IsWhole ? "integer" : "number", "string", "null"), number.Limits),
        FormulaShape formula => Limited(Types("number", "string", "boolean", "null"), formula.Limits),
        ChoiceShape choice => new() { ["enum"] = Array([.. choice.Names, null]) },
        _ when shape.Type == typeof(bool) => new() { ["enum"] = new JsonArray(true, false, "yes", "no", "on", "off", null) },
        _ when shape.Type == typeof(Node) => [],
        _ => Types("string", "number", "boolean", "null"),
    };

    protected override JsonObject Map(JsonObject item) => With(Types("object", "null"), "additionalProperties", item);

    protected override JsonObject Keys(IEnumerable<OptionInfo> options, ObjectShape? owner, PluginType? plugin)
    {
        JsonObject properties = plugin is null
            ? []
            : new() { [SlotShape.TypeKey] = Described(new() { ["const"] = plugin.Name }, XmlDocs.Summary(plugin.Type)) };
        foreach (OptionInfo option in options)
        {
            // Draft 7 ignores what stands beside a reference.
            JsonObject value = Of(option.Shape, option);
            value = value.ContainsKey("$ref") ? new() { ["allOf"] = new JsonArray(value) } : value;
            string takes = $"It takes {Manual.Takes(option.Shape)}; {Manual.Default(option)}.";
            properties[option.Key] = Described(value, $"{XmlDocs.Summary(option.Property)} {takes}");
        }

        JsonObject keys =
            With(owner?.Shorthand is null ? Types("object", "null") : Types("object", "string", "null"), "properties", properties);
        return With(keys, "additionalProperties", owner?.State is null ? false : Define("field", Field));
    }

    protected override JsonObject Slot(SlotShape slot, PluginType[] plugins, JsonArray byType, bool hasDefault)
    {
        JsonObject Names() => new() { ["enum"] = Array(plugins.Select(plugin => plugin.Name)) };
        JsonObject map = With(Types("object"), "properties", new JsonObject { [SlotShape.TypeKey] = Names() });

        // Options without a type go to the plugin that is there already, which may be any.
        if (byType.Count > 0)
        {
            JsonObject untyped = new() { ["anyOf"] = new JsonArray([.. byType.Select(condition => condition!["then"]!.DeepClone())]) };
            byType.Add(new JsonObject { ["if"] = Having(SlotShape.TypeKey), ["else"] = untyped });
            map["allOf"] = byType;
        }

        return new() { ["anyOf"] = new JsonArray(Names(), map, Types("null")) };
    }

    protected override JsonObject Sides(JsonObject sides) => new() { ["properties"] = sides, ["additionalProperties"] = false };

    private static string Write(PluginCatalog catalog, ObjectShape format, string title)
    {
        Definitions definitions = [];
        JsonObject keys = new JsonSchema(catalog, definitions).Keys(format.Options, format, null);
        JsonObject schema = new()
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = title,
            ["description"] = XmlDocs.Summary(format.Type),
            ["type"] = "object",
            ["properties"] = keys["properties"]!.DeepClone(),
            ["additionalProperties"] = false,
            ["if"] = Having("extends"),
            ["else"] = new Demands(catalog, definitions).Of(format),
            ["definitions"] = new JsonObject(definitions.OrderBy(definition => definition.Key, StringComparer.Ordinal)),
        };
        return schema.ToJsonString(Layout);
    }

    private static JsonObject Described(JsonObject schema, string text) => With(schema, "description", text.Trim());

    private static JsonObject Limited(JsonObject schema, LimitsAttribute? limits)
    {
        limits ??= new LimitsAttribute();
        (string Key, double Value)[] bounds =
        [
            ("exclusiveMinimum", limits.Above), ("minimum", limits.AtLeast), ("exclusiveMaximum", limits.Below), ("maximum", limits.AtMost),
        ];
        return bounds.Where(bound => double.IsFinite(bound.Value))
            .Aggregate(schema, (limited, bound) => With(limited, bound.Key, bound.Value));
    }

    private JsonObject Field()
    {
        JsonObject formula = Value(new FormulaShape([], null)), vector = With(Types("array"), "items", formula.DeepClone());
        return new() { ["anyOf"] = new JsonArray(formula, vector, Of(ObjectShape.For(typeof(HydrostaticFormat)))) };
    }
}
