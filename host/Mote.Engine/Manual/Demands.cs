using System.Text.Json.Nodes;

namespace Mote.Engine;

/// <summary>The part of the schema that says which keys a whole file must have.</summary>
internal sealed class Demands(PluginCatalog catalog, Definitions definitions) : SchemaWriter(catalog, definitions, "whole.")
{
    protected override JsonObject Value(Shape shape) => [];

    protected override JsonObject Map(JsonObject item) => item.Count == 0 ? [] : new() { ["additionalProperties"] = item };

    protected override JsonObject Keys(IEnumerable<OptionInfo> options, ObjectShape? owner, PluginType? plugin)
    {
        JsonObject properties = [];
        foreach (OptionInfo option in options)
        {
            if (Of(option.Shape, option) is { Count: > 0 } demands)
            {
                properties[option.Key] = demands;
            }
        }

        return With(Having([.. options.Where(option => option.IsRequired).Select(option => option.Key)]), "properties", properties);
    }

    // A bare name will not do for a plugin that has a required option.
    protected override JsonObject Slot(SlotShape slot, PluginType[] plugins, JsonArray byType, bool hasDefault)
    {
        JsonObject demands = hasDefault ? [] : Having(SlotShape.TypeKey);
        string[] wanting =
            [.. plugins.Where(plugin => slot.Beside.Concat(plugin.Options?.Options ?? []).Any(key => key.IsRequired))
                .Select(plugin => plugin.Name)];
        demands = wanting.Length == 0 ? demands : With(demands, "not", new JsonObject { ["enum"] = Array(wanting) });
        return byType.Count == 0 ? demands : With(demands, "allOf", byType);
    }

    protected override JsonObject Sides(JsonObject sides) => new() { ["properties"] = sides };
}
