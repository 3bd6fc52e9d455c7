using System.Text;

namespace Mote.Engine;

/// <summary>The reference of all plugins as Markdown, from their options classes and documentation comments.</summary>
internal static class ReferencePage
{
    public static string Write(PluginCatalog catalog)
    {
        List<string> lines =
        [
            "# Plugins",
            "",
            "Every plugin and its options. `mote describe NAME` shows one of them.",
            "`mote plugin reference > docs/plugins.md` writes this page from the plugins' source, so changes belong there.",
            "",
            "| Kind | Plugins |",
            "|---|---|",
        ];
        PluginKind[] kinds = [.. catalog.AllKinds.Where(kind => catalog.OfKind(kind.Name).Any())];
        string Links(string kind) => string.Join(", ", catalog.Names(kind).Select(name => $"[`{name}`](#{name}-{kind})"));
        lines.AddRange(kinds.Select(kind => $"| [{kind.Name}](#{kind.Name}) | {Links(kind.Name)} |"));
        foreach (PluginKind kind in kinds)
        {
            lines.AddRange(["", $"## {kind.Name}"]);
            lines.AddRange(catalog.OfKind(kind.Name).SelectMany(Section));
        }

        return string.Join('\n', lines) + "\n";
    }

    private static IEnumerable<string> Section(PluginType plugin)
    {
        IEnumerable<string> about = Manual.About(plugin).SelectMany(paragraph => new[] { "", Escape(paragraph) });
        string[] rows = [.. Manual.Options(plugin).Select(Row)];
        string[] head = rows.Length == 0 ? [] : ["", "| Option | Takes | Default | Meaning |", "|---|---|---|---|"];
        return ["", $"### {plugin.Name} ({plugin.Kind.Name})", .. about, .. head, .. rows];
    }

    private static string Row(OptionText option)
    {
        IEnumerable<string> choices =
            option.Choices.Where(choice => choice.Summary != "").Select(choice => $"`{choice.Name}`: {Escape(choice.Summary)}");
        string meaning = string.Join(' ', choices.Prepend(Escape(option.Summary).Replace("\n\n", " ", StringComparison.Ordinal))).Trim();
        string initial =
            option.Default.StartsWith("default ", StringComparison.Ordinal) ? option.Default["default ".Length..] : option.Default;
        return $"| `{option.Key}` | {Escape(option.Takes)} | {Escape(initial)} | {meaning} |";
    }

    // Formulas are full of what Markdown takes for emphasis, cells and tags.
    private static string Escape(string text) =>
        text.Aggregate(new StringBuilder(), (escaped, c) => escaped.Append(c is '*' or '|' or '<' or '\\' ? "\\" : "").Append(c))
            .ToString();
}
