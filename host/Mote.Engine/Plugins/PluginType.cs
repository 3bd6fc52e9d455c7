using System.Reflection;

namespace Mote.Engine;

/// <summary>A plugin that is loaded.</summary>
internal sealed class PluginType(PluginKind kind, string name, Type type, bool isBuiltIn)
{
    private Type[]? parameters;

    public PluginKind Kind { get; } = kind;

    public string Name { get; } = name;

    public Type Type { get; } = type;

    public bool IsBuiltIn { get; } = isBuiltIn;

    /// <summary>"the flux 'hllc'".</summary>
    public string Title => $"the {Kind.Name} '{Name}'";

    public string File => Type.Assembly.Location;

    public string Version => Type.Assembly.GetName().Version?.ToString(3) ?? "0.0.0";

    /// <summary>The type of what a slot receives. A generic plugin is stood for by its kind's class.</summary>
    public Type InstanceType => Kind.Generic is null ? Type : Kind.Contract;

    /// <summary>What its constructor takes.</summary>
    public IReadOnlyList<Type> Parameters =>
        parameters ??= [.. Type.GetConstructors().FirstOrDefault()?.GetParameters().Select(parameter => parameter.ParameterType) ?? []];

    /// <summary>Its options class, if it takes one.</summary>
    public ObjectShape? Options =>
        Parameters.FirstOrDefault(type => type != typeof(Domain)) is { } options ? ObjectShape.For(options) : null;

    /// <summary>The refusal of a method or a coupling that works in one process only.</summary>
    public RefusalException CannotSplit() => new($"{Title} cannot be split over several processes. Run this case in one, with threads");

    /// <summary>Why the host could not build it, or null. This inspects its options, so it is asked only of users' plugins.</summary>
    public string? Defect()
    {
        if (Name.Length == 0 || !Name.All(c => char.IsLetterOrDigit(c) || c is '-' or '_'))
        {
            return "its name must be words joined by hyphens";
        }

        if (Type.IsAbstract || Type.GetConstructors().Length > 1 || (Type.GetConstructors().Length == 0 && !Type.IsValueType))
        {
            return "it must have one public constructor";
        }

        if (Parameters.Count(type => type != typeof(Domain)) > 1 || (Kind.Generic is not null && Parameters.Contains(typeof(Domain))))
        {
            return Kind.Generic is null
                ? "its constructor may take only an options class and the Domain"
                : "its constructor may take only options";
        }

        try
        {
            return Options is null ? null : Inspect(Options, []);
        }
        catch (Exception error) when (
            error is NotSupportedException or MissingMethodException or TargetInvocationException or CaseException)
        {
            return error.GetBaseException().Message.TrimEnd('.');
        }
    }

    private static string? Inspect(Shape shape, HashSet<Shape> seen) => shape switch
    {
        ListShape list => Inspect(list.Item, seen),
        MapShape map => Inspect(map.Item, seen),
        ObjectShape options when seen.Add(options) => options.Options
            .Select(option => option.Defaults(1).Concat(option.Defaults(2)).Any(node => node is NullNode)
                ? $"the default of '{option.Key}' is empty"
                : Inspect(option.Shape, seen))
            .FirstOrDefault(defect => defect is not null),
        _ => null,
    };
}
