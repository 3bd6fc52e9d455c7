using System.Globalization;

namespace Mote.Engine.Studies;

/// <summary>Reads a study file, and checks all that can be checked without assembling a run.</summary>
internal sealed class StudyReader
{
    private static readonly string[] Columns = ["run", "variant", "status", "steps", "seconds", "reason"];

    private readonly Setting root;
    private readonly Binder binder;
    private readonly Scope scope = new(new Symbols(), Machine.PlainDomain);
    private readonly List<Factor> factors = [];
    private readonly List<IReadOnlyList<Override[]>> choices = [];

    private StudyReader(MapNode node, PluginCatalog plugins) =>
        (root, binder) = (new(node, Format, plugins, 1), new(plugins, new InputFiles()));

    public static ObjectShape Format => ObjectShape.For(typeof(StudyFormat));

    private Problems Problems => binder.Problems;

    /// <summary>Whether a file has keys that only a study has, and none that only a case has.</summary>
    public static bool IsStudy(string path) => YamlReader.ReadFile(path, new Location(path)) is MapNode map
        && (map["case"] ?? map["vary"] ?? map["variants"]) is not null && (map["phases"] ?? map["extends"]) is null;

    /// <summary>Reads a study. A setting that starts with one of its keys changes the study; any other changes its case.</summary>
    /// <exception cref="CaseException">It is refused.</exception>
    public static Study Read(PluginCatalog plugins, string path, IEnumerable<string> settings)
    {
        Node file = YamlReader.ReadFile(path, new Location(path));
        if (file is not MapNode node || (node["phases"] ?? node["extends"]) is not null)
        {
            throw new CaseException(file.At, file is MapNode
                ? "this is a case, for 'mote run'. A study names its case, as in 'case: sod.yaml', and what to 'vary'."
                : $"a study is a map of keys such as case, vary and measure, but this file holds {file.Noun}.");
        }

        List<Override> forCase = [];
        foreach (Override change in settings.Select(Override.Parse))
        {
            string[] keys = change.Path.Split('.', 2);
            if (Format.Find(keys[0]) is not { } option)
            {
                forCase.Add(change);
                continue;
            }

            // The keys of these maps are themselves dotted paths.
            Node? value = keys.Length == 1 ? change.Value
                : option.Key is "set" or "vary" or "measure" ? MapNode.Of(keys[1], change.Value)
                : keys[1].Split('.', 2).Reverse().Aggregate(change.Value, (inner, key) => MapNode.Of(key, inner));
            value = new Merger(plugins).Merge(node[option.Key], value, option.Shape);
            node = node.With(option.Key, value is NullNode ? null : value);
        }

        return new StudyReader(node, plugins).Read(plugins, node, Path.GetFileNameWithoutExtension(path), forCase);
    }

    private static Override[] Overrides(IEnumerable<Entry> entries) =>
        [.. entries.Select(entry => new Override(entry.Key, entry.Value, entry.At))];

    private Study Read(PluginCatalog plugins, MapNode node, string fileName, List<Override> forCase)
    {
        foreach (Entry stranger in node.Entries.Where(entry => Format.Find(entry.Key) is null))
        {
            string offer = Words.Offer(stranger.Key, Format.Options.Select(option => option.Key), "keys");
            Problems.Add(stranger.At, $"a study has no key {Words.Quote(stranger.Key)}.{offer}");
        }

        string? name = Text("name"),
            description = Text("description"),
            basePath = node["case"] is null or NullNode ? null : Text("case")?.Trim();
        if (basePath is null && Problems.Count == 0)
        {
            Problems.Add(node.At, "a study needs 'case', the case file that its runs start from.");
        }

        Override[] common = [.. Overrides(Entries("set")), .. forCase];
        ReadVariants();
        Array.ForEach([.. Entries("vary")], ReadVaried);
        if (choices.Aggregate(1.0, (count, values) => count * values.Count) is > Bounds.Runs and double runs)
        {
            Problems.Add(root["vary"].At, $"this makes {Words.Number(runs)} runs, more than the limit of {Bounds.Runs}.");
        }

        Design design = new(factors, ReadErrors(), ReadMeasures(), ReadAverage());
        Keep keep = (Keep?)binder.Bind(root["keep"], scope) ?? (design.Averaged is null ? Keep.Final : Keep.None);
        Case? start = null;
        if (basePath is not null)
        {
            binder.Guard(root["case"], () => start = Case.Load(plugins, root["case"].At.Find(basePath), root["case"].At));
        }

        Problems.ThrowIfAny();
        return new Study(string.IsNullOrWhiteSpace(name) ? fileName : name, description ?? "", node, start!, common, choices, design, keep);
    }

    private string? Text(string key) => binder.Bind<string>(root[key], scope);

    private IReadOnlyList<Entry> Entries(string key) => binder.Open(root[key]) ? ((MapNode)root[key].Node!).Entries : [];

    private void ReadVariants()
    {
        IReadOnlyList<Entry> variants = Entries("variants");
        foreach (Entry variant in variants.Where(variant => variant.Value is not (MapNode or NullNode) || variant.Key.Trim() == ""))
        {
            Problems.Add(
                variant.At,
                $"a variant is a label with its settings, such as 'fine: {{cells: 800}}', "
                    + $"not {Words.Quote(variant.Key)} with {variant.Value.Noun}."
            );
        }

        factors.Add(new("variant", [.. variants.Select(variant => variant.Key).DefaultIfEmpty("")]));
        choices.Add([.. variants.Select(variant => Overrides((variant.Value as MapNode)?.Entries ?? [])).DefaultIfEmpty([])]);
    }

    private void ReadVaried(Entry entry)
    {
        long? End(string key) =>
            entry.Value is MapNode { Entries.Count: 2 } range
            && range[key] is ScalarNode { Text: var text }
            && double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out double end)
            && double.IsInteger(end)
            && Math.Abs(end) < 9e15
                ? (long)end
                : null;
        long? from = End("from"), to = End("to");
        IReadOnlyList<Node> values =
            entry.Value is ListNode list ? list.Items
            : to - from is >= 0 and < Bounds.Runs and long span
                ?
                [
                    .. Enumerable
                        .Range(0, (int)span + 1)
                        .Select(n => new ScalarNode((from!.Value + n).ToString(CultureInfo.InvariantCulture), entry.Value.At)),
                ]
            : [];
        if (values.Count == 0)
        {
            Problems.Add(
                entry.At,
                to - from >= Bounds.Runs
                    ? $"this makes more runs than the limit of {Bounds.Runs}."
                    : $"{Words.Quote(entry.Key)} takes a list of one or more values, such as [100, 200], "
                        + $"or {{from: 1, to: 10}} with whole numbers that rise."
            );
        }

        factors.Add(new(entry.Key, [.. values.Select(value => value is ScalarNode scalar ? scalar.Text : YamlWriter.Flow(value))]));
        choices.Add([.. values.Select(value => new[] { new Override(entry.Key, value, entry.At) })]);
    }

    private string[] ReadErrors()
    {
        string[] fields = [.. (binder.Bind<string[]>(root["errors"], scope) ?? []).Select(field => field.Trim())];
        if (fields.Length > 0 && root["reference"].Node is null)
        {
            Problems.Add(root["errors"].At, "'errors' needs a 'reference' to compare with, such as riemann or finest.");
        }
        else if (root["reference"].Node is not null && root["errors"].Children.Count == 0 && Problems.Count == 0)
        {
            Problems.Add(root["reference"].KeyAt, "a reference needs 'errors', the fields to compare with it, such as [gas.density].");
        }

        foreach (var (index, field) in fields.Index().Where(field => fields[..field.Index].Any(other => Words.Same(other, field.Item))))
        {
            Problems.Add(root["errors"].Children[index].At, $"'errors' names {Words.Quote(field)} twice.");
        }

        return fields;
    }

    private string[] ReadMeasures()
    {
        IEnumerable<string> errors = root["errors"].Children.Select(field => (field.Node as ScalarNode)?.Text.Trim() ?? "");
        string[] taken = [.. Columns, .. factors.Select(factor => factor.Name), .. errors.SelectMany(ResultTable.ErrorColumns)];
        binder.Bind(root["measure"], scope);
        foreach (Setting measure in root["measure"].Children.Where(measure => taken.Contains(measure.Key) || measure.Key.Trim() == ""))
        {
            Problems.Add(
                measure.KeyAt,
                $"a measure cannot be called {measure.Label}, since each column of results.csv needs a name of its own.");
        }

        return [.. root["measure"].Children.Select(measure => measure.Key)];
    }

    private int? ReadAverage()
    {
        if (Text("average")?.Trim() is not { } path)
        {
            return null;
        }

        int factor = factors.FindIndex(1, known => Words.Same(known.Name, path));
        if (factor < 0)
        {
            Problems.Add(
                root["average"].At,
                $"{Words.Quote(path)} is not varied.{Words.Offer(path, factors.Skip(1).Select(known => known.Name), "paths in 'vary'")}");
        }
        else if (root["measure"].Children.Count + root["errors"].Children.Count == 0)
        {
            Problems.Add(root["average"].At, "there is nothing to average. Add a 'measure', or 'errors' and a 'reference'.");
        }

        return factor;
    }
}
