namespace Mote.Engine;

/// <summary>One option, in words.</summary>
/// <param name="Key">Its key, with those of any options class around it.</param>
/// <param name="Takes">"a number, above 0".</param>
/// <param name="Default">"default 1.3", "required" or "optional".</param>
/// <param name="Summary">What it means, and its unit.</param>
/// <param name="Choices">For an enumeration, each member and what it means.</param>
internal sealed record OptionText(
    string Key, string Takes, string Default, string Summary, IReadOnlyList<(string Name, string Summary)> Choices);

/// <summary>Puts a plugin's options into words, from their shapes and their documentation comments.</summary>
internal static class Manual
{
    /// <summary>The paragraphs of a plugin's summary and remarks.</summary>
    public static string[] About(PluginType plugin) =>
        $"{XmlDocs.Summary(plugin.Type)}\n\n{XmlDocs.Remarks(plugin.Type)}".Split("\n\n", StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The plugin's own options, then the keys that the host takes beside them.</summary>
    public static IEnumerable<OptionText> Options(PluginType plugin)
    {
        Type? beside = plugin.Kind.Contract == typeof(ICoupling) ? typeof(CouplingKeys)
            : plugin.Kind.Contract == typeof(IBoundary) ? typeof(PatchKeys)
            : null;
        return new[] { plugin.Options, beside is null ? null : ObjectShape.For(beside) }
            .OfType<ObjectShape>()
            .SelectMany(shape => Options(shape, "", []));
    }

    /// <summary>What may be written for a shape.</summary>
    public static string Takes(Shape shape) => shape switch
    {
        NumberShape number => Limited(number.IsWhole ? "a whole number" : "a number", number.Limits),
        FormulaShape { Variables: [] } formula => Limited("a formula", formula.Limits),
        FormulaShape formula => Limited(
            $"a formula of {Words.List(formula.Variables.Select(name => name == FormulaOfAttribute.Position ? "the coordinates" : name))}",
            formula.Limits),
        ChoiceShape choice => Words.List(choice.Names, "or"),
        ListShape list => $"one or a list, each {Takes(list.Item)}",
        MapShape map => $"names, each with {Takes(map.Item)}",
        SlotShape slot => $"a plugin of the kind {slot.Kind.Name}",
        ObjectShape options => $"{{{string.Join(", ", options.Options.Select(option => option.Key))}}}",
        _ => shape.Type == typeof(bool) ? "true or false" : shape.Type == typeof(DataFile) ? "a CSV file" : "text",
    };

    private static string Limited(string noun, LimitsAttribute? limits) =>
        Values.Describe(limits) is [_, ..] range ? $"{noun}, {range}" : noun;

    private static IEnumerable<OptionText> Options(ObjectShape shape, string prefix, ObjectShape[] around)
    {
        foreach (OptionInfo option in shape.Options)
        {
            Shape inner = (option.Shape as ListShape)?.Item ?? (option.Shape as MapShape)?.Item ?? option.Shape;
            string MeaningOf(string member) => XmlDocs.Summary(inner.Type.GetField(member)!);
            (string, string)[] choices =
                inner is ChoiceShape choice ? [.. choice.Names.Zip(Enum.GetNames(inner.Type).Select(MeaningOf))] : [];
            yield return new(prefix + option.Key, Takes(option.Shape), Default(option), XmlDocs.Summary(option.Property), choices);
            IEnumerable<OptionText> within = inner is ObjectShape options && !around.Contains(options)
                ? Options(options, $"{prefix}{option.Key}.", [.. around, options])
                : [];
            foreach (OptionText nested in within)
            {
                yield return nested;
            }
        }

        if (shape.State is { } state)
        {
            yield return new OptionText(
                prefix + "FIELD", "a formula of the coordinates and t", "as in an entry of initial", XmlDocs.Summary(state), []);
        }
    }

    /// <summary>"default 1.3", "required" or "optional".</summary>
    public static string Default(OptionInfo option)
    {
        string In(int dimensions) => Words.List(option.Defaults(dimensions).Select(YamlWriter.Flow), "or else");
        return option.IsRequired ? "required"
            : option.Defaults(1).Count == 0 ? "optional"
            : In(1) == In(2) ? $"default {In(1)}"
            : $"default {In(1)} in 1D and {In(2)} in 2D";
    }
}
