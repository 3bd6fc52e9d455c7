using System.CommandLine;

namespace Mote.Cli;

/// <summary><c>mote describe</c>.</summary>
internal static class DescribeCommand
{
    private static readonly Argument<string[]> Names = new("NAME")
    {
        Description = "A plugin's name, or its kind and then its name.",
        Arity = new ArgumentArity(1, 2),
    };

    public static Command Create() =>
        Invocation.Handle(new Command("describe", "Shows a plugin's options, defaults, units and source.") { Names }, Describe);

    private static ExitCode Describe(Invocation invocation)
    {
        PluginCatalog catalog = invocation.Plugins;
        string[] names = invocation.Get(Names)!;
        PluginKind? kind = names.Length == 2 ? ListCommand.FindKind(catalog, names[0], "mote describe") : null;
        PluginType[] candidates = [.. kind is null ? catalog.Plugins : catalog.OfKind(kind.Name)];
        PluginType[] found = [.. candidates.Where(plugin => Words.Same(plugin.Name, names[^1]))];
        if (found.Length == 0)
        {
            string advice = catalog.Kinds.FirstOrDefault(other => Words.Same(other, names[^1])) is { } meant
                ? $" It is a kind: 'mote list {meant}' shows its plugins."
                : $"{Words.Suggest(names[^1], candidates.Select(plugin => plugin.Name))} 'mote list' shows them all.";
            throw new CaseException(
                new Location("mote describe"), $"there is no {kind?.Name ?? "plugin"} {Words.Quote(names[^1])}.{advice}");
        }

        // Plugins of several kinds may share a name.
        foreach (PluginType plugin in found)
        {
            Console.Write(plugin == found[0] ? "" : "\n");
            Print(plugin);
        }

        return ExitCode.Done;
    }

    private static void Print(PluginType plugin)
    {
        Console.WriteLine($"{plugin.Name} ({plugin.Kind.Name})");
        foreach (string paragraph in Manual.About(plugin))
        {
            Console.WriteLine(Terminal.Wrap("  ", paragraph) + "\n");
        }

        OptionText[] options = [.. Manual.Options(plugin)];
        Console.WriteLine(options.Length == 0 ? "It has no options." : "Options");
        int width = options.Select(option => option.Key.Length).DefaultIfEmpty().Max() + 4;
        foreach (OptionText option in options)
        {
            Console.WriteLine(Terminal.Wrap($"  {option.Key}".PadRight(width), $"{option.Takes}; {option.Default}"));
            IEnumerable<string> choices =
                option.Choices.Where(choice => choice.Summary != "").Select(choice => $"{choice.Name}: {choice.Summary}");
            foreach (string line in option.Summary.Split("\n\n", StringSplitOptions.RemoveEmptyEntries).Concat(choices))
            {
                Console.WriteLine(Terminal.Wrap(new string(' ', width + 2), line));
            }
        }

        Console.WriteLine(
            $"\nFrom {(plugin.IsBuiltIn ? Path.GetFileName(plugin.File) + " (built in)" : plugin.File)}, version {plugin.Version}.");
    }
}
