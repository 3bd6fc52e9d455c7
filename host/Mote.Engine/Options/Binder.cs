using System.Collections;

namespace Mote.Engine;

/// <summary>Turns settings into checked options and plugin instances. It notes each problem and goes on.</summary>
internal sealed partial class Binder(PluginCatalog catalog, InputFiles files)
{
    public Problems Problems { get; } = new();

    /// <summary>The data files that options have named, by the name of their copy beside the results.</summary>
    public Dictionary<string, CsvFile> Inputs { get; } = [];

    /// <summary>The value of a setting; null if it is left out or faulty.</summary>
    public T? Bind<T>(Setting setting, Scope scope)
        where T : class => (T?)Bind(setting, scope);

    /// <summary>The value of a setting; null if it is left out or faulty.</summary>
    public object? Bind(Setting setting, Scope scope)
    {
        if (!IsGiven(setting))
        {
            return null;
        }

        try
        {
            return setting.Shape switch
            {
                NumberShape number => Values.Number(setting, number, scope.Symbols),
                ChoiceShape choice => Values.Choice(setting, choice),
                FormulaShape formula => Values.Formula(setting, scope.Variables(formula.Variables), scope.Symbols, formula.Limits),
                ListShape list => BindList(setting, list, scope),
                MapShape map => BindMap(setting, map, scope),
                SlotShape slot => BindSlot(setting, slot, scope),
                ObjectShape options => BindOptions(setting, options, scope),
                { Type: var type } when type == typeof(bool) => Values.Truth(setting),
                { Type: var type } when type == typeof(DataFile) => BindFile(setting),
                { Type: var type } when type == typeof(Node) => setting.Node,
                _ => Values.Text(setting, "text"),
            };
        }
        catch (CaseException problem)
        {
            Problems.Add(problem);
            return null;
        }
    }

    /// <summary>Whether a setting has a value. If it must have one, that is a problem.</summary>
    public bool IsGiven(Setting setting)
    {
        if (setting is { Node: null, Option.IsRequired: true, Parent: { } parent } && !IsMisspelt(setting, parent))
        {
            string owner = parent.Plugin is { } plugin ? plugin.Title : parent.Label;
            Problems.Add(parent.At, $"{owner} needs '{setting.Key}'. {XmlDocs.Summary(setting.Option.Property)}".TrimEnd());
        }

        return setting.Node is not null;
    }

    /// <summary>Checks that a setting is a map, and refuses the keys that it does not know. False if there is no map to read.</summary>
    public bool Open(Setting setting)
    {
        if (!IsGiven(setting))
        {
            return false;
        }

        string[] known = [.. setting.Children.Select(child => child.Key).Where(key => key != SidesShape.Rest)];
        if (setting.Shape.AsMap(setting.Node) is not { } map)
        {
            string expected = setting.Shape is MapShape ? "names, each followed by ': ' and its value"
                : setting.Keys?.State is not null ? "fields, each followed by ': ' and its value"
                : $"the keys {Words.List(known)}";
            Problems.Add(setting.At, setting is { Node: NullNode { IsBlank: false }, Parent.Shape: MapShape }
                ? NothingToRemove(setting)
                : $"{setting.Label} takes {expected}, not {setting.Node!.Noun}.");
            return false;
        }

        foreach (Entry entry in setting.Shape is MapShape || setting.Keys?.State is not null ? [] : Strangers(setting, map))
        {
            string owner = setting.Plugin is { } plugin ? plugin.Title : setting.Label;
            string advice = Problems.IsFull ? ""
                : entry.Key.Contains(':', StringComparison.Ordinal) ? " Put a space after the colon."
                : setting.Plugin is not null && known.Length == 1 ? " It takes no options."
                : Words.Offer(entry.Key, known, "keys here");
            Problems.Add(entry.At, $"{owner} has no key {Words.Quote(entry.Key)}.{advice}");
        }

        return true;
    }

    private static IEnumerable<Entry> Strangers(Setting setting, MapNode map) =>
        map.Entries.Where(entry => setting.Find(entry.Key) is null && !(setting.Shape is SidesShape && entry.Key == SidesShape.Rest));

    // A misspelt key is one problem, not also a missing one.
    private bool IsMisspelt(Setting setting, Setting parent) => Problems.Count > 0
        && parent.Keys?.State is null
        && parent.Shape.AsMap(parent.Node) is { } map
        && Strangers(parent, map).Take(20).Any(entry =>
            Words.Suggest(entry.Key, parent.Children.Select(child => child.Key)) == Words.Suggest(setting.Key, [setting.Key]));

    private static string NothingToRemove(Setting setting) =>
        $"there is no {setting.Label} for null to remove."
        + Words.Suggest(setting.Key, setting.Parent!.Children.Where(other => other != setting).Select(other => other.Key));

    private Array? BindList(Setting setting, ListShape shape, Scope scope)
    {
        if (setting.Node is NullNode)
        {
            throw new CaseException(setting.KeyAt, $"{setting.Label} has no value. It takes a list; an empty one is written [].");
        }

        Array items = Array.CreateInstance(shape.ItemType, setting.Children.Count);
        bool sound = true;
        for (int index = 0; index < items.Length; index++)
        {
            object? item = Bind(setting.Children[index], scope);
            items.SetValue(item, index);
            sound &= item is not null;
        }

        return sound ? items : null;
    }

    private IDictionary? BindMap(Setting setting, MapShape shape, Scope scope)
    {
        var items = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(typeof(string), shape.ItemType))!;
        if (!Open(setting))
        {
            return null;
        }

        foreach (Setting child in setting.Children)
        {
            if (Bind(child, scope) is { } item)
            {
                items[child.Key] = item;
            }
        }

        return items.Count == setting.Children.Count ? items : null;
    }

    private object? BindOptions(Setting setting, ObjectShape shape, Scope scope)
    {
        if (!Open(setting))
        {
            return null;
        }

        object options = shape.Create();
        bool sound = true;
        foreach (OptionInfo option in shape.Options)
        {
            Setting child = setting[option.Key];
            bool isInitialValue = !option.HasDeclaredDefault && child.Written is null && option.Shape is not ObjectShape;
            if (isInitialValue || child.Node is null)
            {
                sound &= IsGiven(child) || !option.IsRequired;
            }
            else if (Bind(child, scope) is { } value)
            {
                sound &= Guard(child, () => option.Property.SetValue(options, value));
            }
            else
            {
                sound = false;
            }
        }

        if (shape.State is not null)
        {
            PrescribedState? state = scope.Fluid is null ? null : BoundaryState.Read(setting, scope, Problems);
            shape.State.SetValue(options, state);
            sound &= state is not null;
            if (scope.Fluid is null && Problems.Count == 0)
            {
                Problems.Add(setting.At, $"{setting.Label} prescribes a state, which only a boundary of a fluid can do.");
            }
        }

        return sound ? options : null;
    }

    private CsvFile BindFile(Setting setting)
    {
        CsvFile file = files.Read(setting.At.Find(Values.Text(setting, "the name of a CSV file").Trim()), setting.At);
        string name = InputFiles.NameFor(
            file.Path, name => Inputs.Any(other => Words.Same(other.Key, name) && (other.Value != file || other.Key != name)));
        Inputs[name] = file;
        setting.Shown = new ScalarNode(InputFiles.Copy(name), setting.At);
        return file;
    }
}
