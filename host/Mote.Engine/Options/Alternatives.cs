namespace Mote.Engine;

/// <summary>
/// Finds the plugins that would fit where one does not. Only a plugin that is built can say what it needs, so one that cannot be built
/// from its name alone is tried with stand-ins for its options.
/// </summary>
internal static class Alternatives
{
    private const int MostTrials = 64;

    /// <summary>" What would fit: linear, power or formula (with force).", or nothing.</summary>
    /// <param name="setting">The slot.</param>
    /// <param name="catalog">The plugins.</param>
    /// <param name="fits">Whether the slot fits with something else in it; null if that cannot be built.</param>
    public static string Describe(Setting setting, PluginCatalog catalog, Func<Setting, bool?> fits)
    {
        var slot = (SlotShape)setting.Shape;
        List<string> fitting = [], doubtful = [];
        foreach (PluginType plugin in catalog.OfKind(slot.Kind.Name).Where(other => slot.Accepts(other) && other != setting.Plugin))
        {
            if (!typeof(IRequirements).IsAssignableFrom(plugin.InstanceType))
            {
                fitting.Add(plugin.Name);
                continue;
            }

            bool? verdict = null;
            foreach (MapNode trial in Trials(plugin, catalog, setting.At).Take(MostTrials))
            {
                verdict = fits(setting.Holding(trial)) ?? verdict;
                if (verdict == true)
                {
                    string[] keys = [.. trial.Entries.Skip(1).Select(entry => entry.Key)];
                    fitting.Add(keys.Length == 0 ? plugin.Name : $"{plugin.Name} (with {Words.List(keys)})");
                    break;
                }
            }

            doubtful.AddRange(verdict is null ? [plugin.Name] : []);
        }

        return (fitting.Count == 0 ? "" : $" What would fit: {Words.List(fitting, "or")}.")
            + (doubtful.Count == 0 ? "" : $" What may fit, given its options: {Words.List(doubtful, "or")}.");
    }

    // The plugin with its required options, and then also with each one of those that have no default.
    private static IEnumerable<MapNode> Trials(PluginType plugin, PluginCatalog catalog, Location at)
    {
        IEnumerable<MapNode> Adding(IEnumerable<MapNode> sofar, OptionInfo option) =>
            sofar.SelectMany(map => StandIns(option.Shape, catalog).Select(text => map.With(option.Key, new ScalarNode(text, at))));
        IReadOnlyList<OptionInfo> options = plugin.Options?.Options ?? [];
        IEnumerable<MapNode> named = [MapNode.Of(SlotShape.TypeKey, new ScalarNode(plugin.Name, at))];
        IEnumerable<MapNode> least = options.Where(option => option.IsRequired).Aggregate(named, Adding);
        return least.Concat(
            options.Where(option => !option.IsRequired && option.Defaults(1).Count == 0).SelectMany(option => Adding(least, option)));
    }

    private static IEnumerable<string> StandIns(Shape shape, PluginCatalog catalog) => shape switch
    {
        NumberShape number => Within(number.Limits),
        FormulaShape formula => Within(formula.Limits),
        ChoiceShape choice => choice.Names,
        SlotShape slot => catalog.Names(slot.Kind.Name),
        ListShape list => StandIns(list.Item, catalog),
        _ => shape.Type == typeof(bool) ? ["true", "false"] : [],
    };

    private static IEnumerable<string> Within(LimitsAttribute? limits)
    {
        limits ??= new LimitsAttribute();
        double low = Math.Max(limits.Above, limits.AtLeast), high = Math.Min(limits.Below, limits.AtMost);
        double[] tried = [1, low + 1, high - 1, (low + high) / 2];
        return tried.Where(value => Values.IsWithin(value, limits)).Take(1).Select(Words.Exact);
    }
}
