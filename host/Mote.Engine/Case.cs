namespace Mote.Engine;

/// <summary>
/// A case file with what it extends and its overrides applied. It never changes, so any number of simulations can be assembled from it,
/// on any thread.
/// </summary>
public sealed class Case
{
    private readonly MapNode root;
    private readonly InputFiles files;

    // Overrides that were refused, to be listed with whatever else is wrong.
    private readonly CaseException[] refused;

    private Case(MapNode root, PluginCatalog plugins, InputFiles files, CaseException[] refused) =>
        (this.root, Plugins, this.files, this.refused) = (root, plugins, files, refused);

    /// <summary>The plugins that its slots can name.</summary>
    public PluginCatalog Plugins { get; }

    /// <summary>The case as written, with what it extends and its overrides merged in.</summary>
    internal MapNode Root => root;

    internal InputFiles Files => files;

    /// <summary>Reads a case file, for the built-in plugins.</summary>
    /// <param name="path">The file.</param>
    /// <param name="settings">Overrides, each <c>PATH=VALUE</c> as for <c>--set</c>.</param>
    /// <exception cref="CaseException">A file cannot be read as YAML. All else is checked by <see cref="Assemble()"/>.</exception>
    public static Case Load(string path, params IEnumerable<string> settings) => Load(PluginCatalog.BuiltIn, path, settings);

    /// <summary>Reads a case file, for the given plugins.</summary>
    /// <exception cref="CaseException">A file cannot be read as YAML.</exception>
    public static Case Load(PluginCatalog plugins, string path, params IEnumerable<string> settings) =>
        Load(plugins, path, new Location(path)).With(settings);

    /// <summary>Reads a case from text, for the built-in plugins. The files that it names are relative to the current folder.</summary>
    /// <exception cref="CaseException">It cannot be read as YAML.</exception>
    public static Case Parse(string yaml, params IEnumerable<string> settings) => Parse(PluginCatalog.BuiltIn, yaml, settings);

    /// <summary>Reads a case from text, for the given plugins.</summary>
    /// <exception cref="CaseException">It cannot be read as YAML.</exception>
    public static Case Parse(PluginCatalog plugins, string yaml, params IEnumerable<string> settings) =>
        new Case(CaseReader.ReadText(yaml, plugins), plugins, new InputFiles(), []).With(settings);

    /// <summary>This case with further overrides, each <c>PATH=VALUE</c>. One that is faulty is refused when it is assembled.</summary>
    public Case With(params IEnumerable<string> settings) =>
        settings.Aggregate(this, (sofar, setting) => sofar.Attempt(() => sofar.With(Override.Parse(setting))));

    /// <summary>Checks the case and builds it in its initial state, with a thread for each core. Nothing is written.</summary>
    /// <exception cref="CaseException">The case is refused.</exception>
    public Simulation Assemble() => Assemble(Machine.Local(null));

    /// <summary>Checks the case and builds it in its initial state, with a given number of threads. Nothing is written.</summary>
    /// <exception cref="CaseException">The case is refused.</exception>
    public Simulation Assemble(int threads) => Assemble(Machine.Local(threads));

    /// <summary>Reads a case file that is named at some place, as a study names its base.</summary>
    internal static Case Load(PluginCatalog plugins, string path, Location namedAt) =>
        new(CaseReader.ReadFile(path, namedAt, plugins), plugins, new InputFiles(), []);

    /// <summary>This case with one more override. If that is faulty, it is refused when the case is assembled.</summary>
    /// <param name="change">The override.</param>
    /// <param name="found">What <see cref="Find"/> gave for its path in this case, to spare the search.</param>
    internal Case With(Override change, Setting? found = null) => Attempt(() =>
    {
        var (target, value) = (found ?? Find(change), change.Value);
        if (target is { Key: SlotShape.TypeKey, Parent: { Shape: SlotShape } slot })
        {
            (target, value) = (slot, MapNode.Of(SlotShape.TypeKey, value));
        }

        if (target.Path == "extends")
        {
            throw new CaseException(change.At, "'extends' is followed before any override, so only a file can give it.");
        }

        Node? merged = new Merger(Plugins).Merge(target.Written, value, target.Shape, target.Option);
        return new Case((MapNode)target.Replace(merged), Plugins, files, refused);
    });

    /// <summary>The setting that an override means.</summary>
    /// <exception cref="CaseException">Its path fits none, or several.</exception>
    internal Setting Find(Override change)
    {
        Assembler? partial = null;
        IReadOnlyList<string>? FieldsAround(Setting setting) => setting.Depth > 2
            ? FieldsAround(setting.Parent!)
            : (partial ??= new Assembler(Settings(), new Binder(Plugins, files), Machine.Serial, new Warnings())).FieldsOf(setting.Key);
        return PathSearch.Find(Settings(), change, FieldsAround);
    }

    /// <summary>Assembles the case on given threads and ranks. The simulation takes over the threads.</summary>
    internal Simulation Assemble(Machine machine)
    {
        try
        {
            Binder binder = new(Plugins, files);
            Warnings warnings = new();
            Array.ForEach(refused, binder.Problems.Add);
            return new Simulation(this, new Assembler(Settings(), binder, machine, warnings).Assemble(), machine, warnings);
        }
        catch
        {
            machine.Workers.Dispose();
            throw;
        }
    }

    private Setting Settings() => new(root, CaseReader.Format, Plugins, DomainReader.Dimensions(root));

    private Case Attempt(Func<Case> change)
    {
        try
        {
            return change();
        }
        catch (CaseException problem)
        {
            return new Case(root, Plugins, files, [.. refused, problem]);
        }
    }
}
