using System.Reflection;
using Microsoft.Extensions.DependencyInjection;

namespace Mote.Engine;

/// <summary>The plugins that are loaded, by kind and name. Safe on any thread.</summary>
public sealed class PluginCatalog
{
    private static readonly Lazy<PluginCatalog> Shipped = new(() => Load([], folder => folder.LoadBuiltIn()));

    private readonly IServiceProvider services;

    private PluginCatalog(List<PluginType> plugins, List<string> warnings)
    {
        (Plugins, Warnings) = (plugins, warnings);
        ServiceCollection registry = new();
        foreach (PluginType plugin in plugins)
        {
            registry.AddKeyedSingleton(Key(plugin.Kind.Name, plugin.Name), plugin);
        }

        services = registry.BuildServiceProvider();
    }

    /// <summary>The plugins that ship with Mote, from the folder <c>plugins</c> beside the program.</summary>
    public static PluginCatalog BuiltIn => Shipped.Value;

    /// <summary>The names of the kinds, in alphabetical order.</summary>
    public IReadOnlyList<string> Kinds => [.. AllKinds.Select(kind => kind.Name)];

    /// <summary>What the user should know about the loading: built-in plugins that are shadowed, files that were passed over.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal IReadOnlyList<PluginType> Plugins { get; }

    internal IEnumerable<PluginKind> AllKinds => Plugins.Select(plugin => plugin.Kind)
        .Concat(PluginKind.In(typeof(PluginAttribute).Assembly))
        .DistinctBy(kind => kind.Name)
        .OrderBy(kind => kind.Name, StringComparer.Ordinal);

    /// <summary>These plugins and those in some folders, which shadow built-in ones of the same name. Loading runs their code.</summary>
    /// <exception cref="CaseException">A folder is missing or holds no plugin, or a plugin cannot be loaded.</exception>
    public PluginCatalog With(params IEnumerable<string> folders)
    {
        string[] distinct =
            [.. folders.DistinctBy(folder => folder == "" ? "" : Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)))];
        return distinct.Length == 0
            ? this
            : Load(Plugins, folder => [.. distinct.SelectMany(folder.LoadUsers)]);
    }

    /// <summary>These plugins and those that an assembly defines, such as the calling program's own.</summary>
    /// <exception cref="CaseException">One of them cannot be used.</exception>
    public PluginCatalog With(Assembly assembly) => Load(Plugins, folder => folder.In(assembly, isBuiltIn: false));

    /// <summary>The names of the plugins of one kind, in alphabetical order.</summary>
    public IReadOnlyList<string> Names(string kind) => [.. OfKind(kind).Select(plugin => plugin.Name)];

    /// <summary>Builds one plugin outside any case, on a line from 0 to 1 of 100 cells, without gravity.</summary>
    /// <typeparam name="T">The contract of its kind, or a narrower one.</typeparam>
    /// <param name="slot">Its name, or <c>{type: NAME, option: value}</c>.</param>
    /// <exception cref="CaseException">The slot is refused.</exception>
    public T Create<T>(string slot)
        where T : class => Create<T>(slot, Machine.PlainDomain);

    /// <summary>Builds one plugin outside any case, on a given domain.</summary>
    /// <typeparam name="T">The contract of its kind, or a narrower one.</typeparam>
    /// <param name="slot">Its name, or <c>{type: NAME, option: value}</c>.</param>
    /// <param name="domain">The domain that it is given.</param>
    /// <exception cref="CaseException">The slot is refused.</exception>
    public T Create<T>(string slot, Domain domain)
        where T : class
    {
        Shape shape = Shape.Of(typeof(T)) as SlotShape ?? throw new ArgumentException($"{typeof(T).Name} is no kind of plugin.");
        Binder binder = new(this, new InputFiles());
        Setting setting = new(YamlReader.Read(slot, new Location(Words.Quote(slot))), shape, this, domain.Grid.Dimensions);
        T? plugin = binder.Bind<T>(setting, new Scope(new Symbols(), domain));
        binder.Problems.ThrowIfAny();
        return plugin!;
    }

    internal IEnumerable<PluginType> OfKind(string kind) =>
        Plugins.Where(plugin => Words.Same(plugin.Kind.Name, kind)).OrderBy(plugin => plugin.Name, StringComparer.Ordinal);

    internal PluginType? Find(string kind, string name) => services.GetKeyedService<PluginType>(Key(kind, name));

    internal object Build(PluginType plugin, object? options, Domain domain) =>
        plugin.Kind.Generic is not null ? Activator.CreateInstance(plugin.Kind.Contract, plugin.Type, options)!
        : plugin.Parameters.Count == 0 ? Activator.CreateInstance(plugin.Type)!
        : ActivatorUtilities.CreateInstance(
            services, plugin.Type, [.. plugin.Parameters.Select(type => type == typeof(Domain) ? domain : options!)]);

    private static string Key(string kind, string name) => Words.Fold($"{kind} {name}");

    private static PluginCatalog Load(IReadOnlyList<PluginType> present, Func<PluginFolder, List<PluginType>> load)
    {
        Problems problems = new();
        Dictionary<string, PluginType> plugins = [];
        List<string> warnings = [];
        foreach (PluginType plugin in present.Concat(load(new PluginFolder(problems, warnings))))
        {
            string key = Key(plugin.Kind.Name, plugin.Name);
            if (plugins.TryGetValue(key, out PluginType? first) && first.IsBuiltIn == plugin.IsBuiltIn)
            {
                problems.Add(new Location(plugin.File), $"{plugin.Title} is also in {first.File}. Rename or remove one of them.");
            }
            else if (first is not null)
            {
                warnings.Add($"{plugin.Title} of {plugin.File} shadows the built-in one.");
            }

            plugins[key] = plugin;
        }

        problems.ThrowIfAny();
        return new PluginCatalog([.. plugins.Values], warnings);
    }
}
