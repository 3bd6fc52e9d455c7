using System.Diagnostics;
using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins.Loader;

namespace Mote.Engine;

/// <summary>Loads the plugins of each folder into a context of their own, which shares only the contracts with the host.</summary>
/// <param name="problems">Receives what refuses the loading.</param>
/// <param name="warnings">Receives what the user should know.</param>
internal sealed class PluginFolder(Problems problems, List<string> warnings)
{
    private static readonly AssemblyName Contracts = typeof(PluginAttribute).Assembly.GetName();

    /// <summary>
    /// The plugins that ship with Mote: <c>plugins/NAME/NAME.dll</c> beside the program or the engine. A notebook loads the engine from
    /// within its package, where they lie two folders up.
    /// </summary>
    public List<PluginType> LoadBuiltIn()
    {
        string engine = Path.GetDirectoryName(typeof(PluginFolder).Assembly.Location) ?? AppContext.BaseDirectory;
        bool inPackage = Path.GetFileName(Path.GetDirectoryName(engine)) == "lib";
        string? root = new[] { AppContext.BaseDirectory, inPackage ? Path.Combine(engine, "..", "..") : engine }
            .Select(folder => Path.Combine(folder, "plugins"))
            .FirstOrDefault(Directory.Exists);
        string[] folders = root is null ? [] : Directory.GetDirectories(root);
        Array.Sort(folders, StringComparer.Ordinal);
        return
        [
            .. folders.Select(folder => Path.Combine(folder, Path.GetFileName(folder) + ".dll"))
                .Where(File.Exists)
                .SelectMany(file => Load([file], isBuiltIn: true)),
        ];
    }

    /// <summary>A user's plugins: those in a file, in a folder or, if it has none, in the folders directly within it.</summary>
    public List<PluginType> LoadUsers(string folder)
    {
        int before = problems.Count, warned = warnings.Count;
        List<PluginType> found = [];
        try
        {
            found = LoadFiles(File.Exists(folder) ? [folder] : Libraries(folder));
            if (found.Count == 0 && Directory.Exists(folder))
            {
                found =
                    [.. Directory.GetDirectories(folder).Order(StringComparer.Ordinal).SelectMany(inner => LoadFiles(Libraries(inner)))];
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            problems.Add(new Location(folder), Path.Exists(folder) ? error.Message : "there is no such folder of plugins.", error);
        }

        if (found.Count == 0 && problems.Count == before)
        {
            string advice = "Name the folder that 'dotnet build -o' wrote to. A plugin is a public class marked [Plugin(\"name\")].";
            problems.Add(
                new Location(folder),
                string.Join(' ', [$"this {(File.Exists(folder) ? "file" : "folder")} holds no plugin.", .. warnings.Skip(warned), advice]));
        }

        return found;
    }

    /// <summary>The plugins of an assembly that is loaded.</summary>
    public List<PluginType> In(Assembly assembly, bool isBuiltIn)
    {
        List<PluginType> found = [];
        foreach (Type type in isBuiltIn ? assembly.GetExportedTypes() : assembly.GetTypes())
        {
            if (type.GetCustomAttribute<PluginAttribute>(inherit: false) is { } mark)
            {
                found.AddRange(Describe(type, mark.Name, isBuiltIn));
            }
        }

        if (!isBuiltIn && found.Count > 0 && assembly.GetCustomAttribute<DebuggableAttribute>() is { IsJITOptimizerDisabled: true })
        {
            warnings.Add($"{assembly.Location} is not optimised, which can make its plugins a hundred times slower. "
                + "Build it with -c Release, or put <Optimize>true</Optimize> in its project.");
        }

        return found;
    }

    // A name that starts with a dot is the file system's own, as macOS leaves them on shared disks.
    private static IEnumerable<string> Libraries(string folder) =>
        Directory.GetFiles(folder, "*.dll").Where(file => !Path.GetFileName(file).StartsWith('.')).Order(StringComparer.Ordinal);

    // Reading a runtime configuration costs as much as loading all built-in plugins, and theirs name no further folders.
    private static AssemblyLoadContext Context(string file, bool isBuiltIn)
    {
        AssemblyLoadContextBuilder builder =
            new AssemblyLoadContextBuilder().SetMainAssemblyPath(file).IsLazyLoaded(true).PreferDefaultLoadContextAssembly(Contracts);
        string configuration = Path.ChangeExtension(file, ".runtimeconfig.json");
        return (isBuiltIn ? builder : builder.TryAddAdditionalProbingPathFromRuntimeConfig(configuration, includeDevConfig: true, out _))
            .Build();
    }

    // Those with a list of dependencies come first, since the first guides the loading.
    private List<PluginType> LoadFiles(IEnumerable<string> paths)
    {
        Dictionary<string, string> files = new(StringComparer.OrdinalIgnoreCase);
        foreach (LibraryFile file in paths.Select(LibraryFile.Read).OrderBy(file => !file.HasDependencyList).Where(IsLoadable))
        {
            if (!files.TryAdd(file.Name, file.Path))
            {
                problems.Add(new Location(file.Path), $"the assembly {file.Name} is also in {files[file.Name]}. Remove one of them.");
            }
        }

        return Load([.. files.Values], isBuiltIn: false);
    }

    private bool IsLoadable(LibraryFile file)
    {
        if (file.Damage is not null && file.SeemsPlugin)
        {
            problems.Add(new Location(file.Path), "this file is damaged. Build or copy it again.", file.Damage);
        }
        else if (file.Damage is not null)
        {
            warnings.Add($"{file.Path} is damaged or is no library, and was passed over.");
        }
        else if (file.Contracts > Contracts.Version)
        {
            problems.Add(new Location(file.Path), $"this plugin was built for version {file.Contracts!.ToString(3)} of the contracts, "
                + $"and this Mote has {Contracts.Version!.ToString(3)}. Update Mote, or build the plugin against this one's contracts.");
        }

        return file.Contracts is not null && file.Contracts <= Contracts.Version && file.Name is not ("Mote.Engine" or "mote");
    }

    private List<PluginType> Load(string[] files, bool isBuiltIn)
    {
        List<PluginType> found = [];
        AssemblyLoadContext? context = null;
        foreach (string file in files)
        {
            try
            {
                context ??= Context(Path.GetFullPath(file), isBuiltIn);
                Assembly assembly = context.LoadFromAssemblyPath(Path.GetFullPath(file));
                found.AddRange(isBuiltIn || HasDependencies(assembly, file) ? In(assembly, isBuiltIn) : []);
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                Exception cause = (error as ReflectionTypeLoadException)?.LoaderExceptions.FirstOrDefault() ?? error;
                problems.Add(new Location(file), $"this plugin cannot be loaded: {Blame.Describe(cause)}", error);
            }
        }

        return found;
    }

    // The runtime would miss a library only when code first needs it, perhaps hours into a run.
    private bool HasDependencies(Assembly assembly, string file)
    {
        int before = problems.Count;
        foreach (AssemblyName needed in assembly.GetReferencedAssemblies())
        {
            try
            {
                AssemblyLoadContext.GetLoadContext(assembly)!.LoadFromAssemblyName(needed);
            }
            catch (Exception error) when (error is IOException or BadImageFormatException)
            {
                string library = Path.Combine(Path.GetDirectoryName(file)!, $"{needed.Name}.dll");
                problems.Add(new Location(file), File.Exists(library)
                    ? $"this plugin needs {library}, which is damaged or is not version {needed.Version}. Build or copy it again."
                    : $"this plugin needs {needed.Name}.dll, which is not in its folder. Copy it there, or put "
                        + "<EnableDynamicLoading>true</EnableDynamicLoading> in the project, so that a build does.", error);
            }
        }

        return problems.Count == before;
    }

    private PluginType[] Describe(Type type, string name, bool isBuiltIn)
    {
        PluginType[] plugins = [.. PluginKind.Of(type).Select(kind => new PluginType(kind, name, type, isBuiltIn))];
        string? defect = !type.IsVisible ? "it must be public"
            : plugins.Length == 0 ? "it implements the contract of no kind of plugin"
            : isBuiltIn ? null
            : plugins[0].Defect();
        if (defect is not null)
        {
            problems.Add(new Location(type.Assembly.Location), $"the plugin '{name}' ({type.Name}) cannot be used: {defect}.");
        }

        return defect is null ? plugins : [];
    }
}
