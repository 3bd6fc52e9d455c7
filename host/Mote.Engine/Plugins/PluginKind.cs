using System.Collections.Concurrent;
using System.Reflection;

namespace Mote.Engine;

/// <summary>A kind of plugin.</summary>
/// <param name="Name">Its name, as <c>mote list</c> shows it.</param>
/// <param name="Contract">The type that is marked as the kind.</param>
/// <param name="Generic">If its plugins are open generic types, the interface that they implement.</param>
internal sealed record PluginKind(string Name, Type Contract, Type? Generic)
{
    private static readonly ConcurrentDictionary<Type, PluginKind[]> Known = new();
    private static readonly ConcurrentDictionary<Type, PluginKind?> Marked = new();
    private static readonly ConcurrentDictionary<Assembly, PluginKind[]> Declared = new();

    /// <summary>The kinds whose contracts a type is or implements.</summary>
    public static IReadOnlyList<PluginKind> Of(Type type) => Known.GetOrAdd(type, Inspect);

    /// <summary>The kinds that an assembly declares.</summary>
    public static IReadOnlyList<PluginKind> In(Assembly assembly) =>
        Declared.GetOrAdd(assembly, assembly => [.. assembly.GetExportedTypes().Select(DeclaredBy).OfType<PluginKind>()]);

    private static PluginKind? DeclaredBy(Type type) => Marked.GetOrAdd(type, ReadMark);

    // The runtime's own types have no marks, and their attributes are slow to read.
    private static PluginKind? ReadMark(Type type) =>
        type.Assembly != typeof(object).Assembly && type.GetCustomAttribute<PluginKindAttribute>(inherit: false) is { } mark
            ? new PluginKind(mark.Name, type, mark.Generic)
            : null;

    private static PluginKind[] Inspect(Type type)
    {
        List<Type> contracts = [];
        for (Type? ancestor = type; ancestor is not null; ancestor = ancestor.BaseType)
        {
            contracts.Add(ancestor);
        }

        contracts.AddRange(type.GetInterfaces());
        IEnumerable<PluginKind> generic = !type.IsGenericTypeDefinition ? [] : type.GetInterfaces()
            .Where(contract => contract.IsGenericType)
            .Select(contract => contract.GetGenericTypeDefinition())
            .SelectMany(contract => In(contract.Assembly).Where(kind => kind.Generic == contract));
        return [.. contracts.Select(DeclaredBy).OfType<PluginKind>(), .. generic];
    }
}
