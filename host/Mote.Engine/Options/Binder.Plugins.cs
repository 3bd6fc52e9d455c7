using System.Reflection;

namespace Mote.Engine;

/// <summary>A plugin as one slot of one run holds it.</summary>
internal sealed record PluginInstance(Setting Setting, PluginType Type, object Value);

// Slots: choosing the plugin, building it, and asking whether it suits the physics.
internal sealed partial class Binder
{
    public List<PluginInstance> Instances { get; } = [];

    /// <summary>Runs a plugin's code. What it throws becomes a problem at the setting that it blames.</summary>
    public bool Guard(Setting setting, Action work)
    {
        try
        {
            work();
            return true;
        }
        catch (Exception thrown)
        {
            Problems.Add(Explain(thrown is TargetInvocationException { InnerException: { } inner } ? inner : thrown, setting));
            return false;
        }
    }

    /// <summary>Refuses a plugin that does not suit the physics in scope, naming those that do.</summary>
    public void CheckFit(PluginInstance instance, Scope scope, int problemsBefore)
    {
        var (setting, plugin, value) = instance;
        string? need = null;
        if (scope.Physics is { } physics && value is IRequirements asked && Guard(setting, () => need = asked.Unmet(physics))
            && need is not null)
        {
            // If it does not fit, it does not matter whether the plugins within it do.
            Problems.Keep(problemsBefore);
            string advice = IsTrial ? "" : Alternatives.Describe(setting, catalog, candidate => Judge(candidate, scope));
            Problems.Add(NameAt(setting), $"{plugin.Title} does not suit {scope.Subject}: it needs {need}.{advice}");
        }
    }

    /// <summary>Builds the plugin of a slot on trial, leaving no trace. Null if anything is wrong with it.</summary>
    public T? Trial<T>(Setting setting, Scope scope)
        where T : class
    {
        Binder trial = new(catalog, files) { IsTrial = true };
        Domain real = scope.Domain;
        Domain silent = new() { Grid = real.Grid, Gravity = real.Gravity, Workers = real.Workers, Ranks = real.Ranks, Warn = _ => { } };
        var slot = (SlotShape)setting.Shape;
        object? value = setting.Plugin is { } plugin && slot.Accepts(plugin)
            ? trial.Build(setting, slot, scope with { Domain = silent })
            : null;
        return trial.Problems.Count == 0 ? (T?)value : null;
    }

    private bool IsTrial { get; init; }

    private static Location NameAt(Setting slot) => slot.Find(SlotShape.TypeKey)?.At ?? slot.At;

    // A key is looked for in the plugin's own options, then in each map that encloses them.
    private static Setting Locate(Setting plugin, string? key)
    {
        string[] keys = key?.Split('.') ?? [];
        (Setting Setting, int Keys) best = (plugin, 0);
        for (Setting? start = plugin; start is not null && best.Keys < keys.Length; start = start.Parent)
        {
            (Setting at, int matched) = (start, 0);
            while (matched < keys.Length && Step(at, keys[matched]) is { } next)
            {
                (at, matched) = (next, matched + 1);
            }

            best = matched > best.Keys ? (at, matched) : best;
        }

        return best.Setting;

        static Setting? Step(Setting from, string key) => from.Find(key)
            ?? (from.Shape is ListShape ? from.Children.FirstOrDefault(item => Words.Same(item.Plugin?.Name ?? "", key)) : null)
            ?? (from.Children is [{ IsImplicit: true } only] ? only.Find(key) : null);
    }

    private CaseException Explain(Exception error, Setting setting)
    {
        if (error is CaseException refusal)
        {
            return refusal;
        }

        PluginInstance? culprit = Blame.Find(error, Instances);
        string title = (culprit?.Type ?? setting.Plugin)?.Title ?? setting.Label;
        return error switch
        {
            RefusalException refused => new(Locate(culprit?.Setting ?? setting, refused.Key).At, Words.Sentence(refused.Message), error),
            SimulationException => new((culprit?.Setting ?? setting).At, Words.Sentence(error.Message), error),
            OutOfMemoryException => new(setting.At, $"there is not enough memory for {title} on this grid. Use fewer cells.", error),
            _ => new((culprit?.Setting ?? setting).At, $"{title} failed while the case was assembled: {Blame.Describe(error)}", error),
        };
    }

    private object? BindSlot(Setting setting, SlotShape slot, Scope scope)
    {
        if (setting.Depth > Bounds.Nesting)
        {
            throw new CaseException(setting.At, $"plugins are nested deeper than the limit of {Bounds.Nesting} levels.");
        }

        if ((setting.Choices.FirstOrDefault(choice => Fits(choice, scope)) ?? setting.Choices.FirstOrDefault()) is { } chosen)
        {
            setting.Choose(chosen);
        }

        return Build(setting, slot, scope);
    }

    private object? Build(Setting setting, SlotShape slot, Scope scope)
    {
        PluginType plugin = setting.Plugin is { } named && slot.Accepts(named) ? named : throw Unknown(setting, slot);
        int before = Problems.Count;
        object? options = null, value = null;
        if (!Guard(setting, () => options = plugin.Options is null ? null : BindOptions(setting, plugin.Options, scope))
            || (plugin.Options is null ? !Open(setting) : options is null))
        {
            return null;
        }

        // A plugin that lacks a misspelt option would only complain of that again.
        bool misspelt = plugin.Options is { State: null } && Strangers(setting, slot.AsMap(setting.Node)!).Any();
        if (misspelt || !Guard(setting, () => value = catalog.Build(plugin, options, scope.Domain)))
        {
            return null;
        }

        Instances.Add(new PluginInstance(setting, plugin, value!));
        CheckFit(Instances[^1], scope, before);
        return value;
    }

    // The first words of a contract's summary say what it is.
    private static string Purpose(Type contract) => XmlDocs.Summary(contract).Split('.', ':', ',')[0] is ['A', ' ' or 'n', ..] words
        ? $"a{words[1..]} ({contract.Name})"
        : $"of the type {contract.Name}";

    private bool Fits(Setting candidate, Scope scope) => Trial<object>(candidate, scope) is not null;

    // Null if the plugin cannot be built with these options, whatever the physics.
    private bool? Judge(Setting candidate, Scope scope) =>
        Fits(candidate, scope) ? true : Fits(candidate, scope with { Physics = null }) ? false : null;

    private CaseException Unknown(Setting setting, SlotShape slot)
    {
        string kind = slot.Kind.Name;
        string[] names = [.. catalog.OfKind(kind).Where(slot.Accepts).Select(plugin => plugin.Name)];
        string choices = names.Length == 0 ? "None is loaded." : $"Choose {Words.List(names, "or")}.";
        if (slot.NameIn(setting.Node) is not { } name)
        {
            string typo = setting.Node is MapNode map && map.Entries.FirstOrDefault(e => Words.Suggest(e.Key, ["type"]) != "") is { } near
                ? $" Is {Words.Quote(near.Key)} meant to be 'type'?"
                : "";
            return new(setting.At, setting is { Node: NullNode { IsBlank: false }, Parent.Shape: MapShape }
                ? NothingToRemove(setting)
                : $"{setting.Label} must name its {kind}, as NAME or as {{type: NAME, ...}}.{typo} {choices}");
        }

        string suggestion = Problems.IsFull ? "" : Words.Suggest(name, names);
        string hint = suggestion == "" ? " A plugin of your own is loaded with --plugins DIR." : "";
        return new(NameAt(setting), setting.Plugin is { } other
            ? $"{other.Title} cannot be used here, since it is not {Purpose(slot.Type)}. {choices}"
            : $"there is no {kind} {Words.Quote(name)}.{suggestion} {choices}{hint}");
    }
}
