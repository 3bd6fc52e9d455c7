using System.CommandLine;
using System.CommandLine.Invocation;

namespace Mote.Cli;

/// <summary>Parses the arguments, and carries out the command that they name or says what is wrong with them.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments)
    {
        RootCommand root = new("Mote simulates flows that carry particles.")
        {
            RunCommand.Create(),
            CheckCommand.Create(),
            ResumeCommand.Create(),
            StudyCommand.Create(),
            ListCommand.Create(),
            DescribeCommand.Create(),
            NewCommand.Create(),
            SchemaCommand.Create(),
            PluginCommand.Create(),
            Arguments.Plugins,
            Arguments.Quiet,
            Arguments.Verbose,
        };
        ParseResult parsed =
            root.Parse(arguments.Length == 0 ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (Invocation.Launcher is { } launcher)
        {
            // A launcher may pass for a terminal, and would relay the console's escape codes.
            Environment.SetEnvironmentVariable("TERM", "dumb");
            if (launcher.Rank > 0 && !Invocation.IsOnRanks(parsed.Action))
            {
                return (int)ExitCode.Done;
            }
        }

        return parsed.Action is ParseErrorAction ? (int)Refuse(root, parsed) : parsed.Invoke();
    }

    private static ExitCode Refuse(RootCommand root, ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        IEnumerable<string> known = command.Subcommands.Concat<Symbol>(command.Options).Concat(root.Options).Select(symbol => symbol.Name);

        // A misspelt option may have been taken for an argument.
        bool IsStray(string text) => parsed.UnmatchedTokens.Contains(text) || (text is ['-', '-', _, ..] && !known.Contains(text));
        string? stray = parsed.Tokens.Select(token => token.Value).FirstOrDefault(IsStray);
        string advice = stray?.Contains('=', StringComparison.Ordinal) == true && stray[0] != '-'
            ? " Each setting needs its own --set."
            : Words.Suggest(stray ?? "", known);
        IEnumerable<string> errors = stray is null
            ? parsed.Errors.Select(error => error.Message)
            : [$"{Words.Quote(stray)} is not understood.{advice}"];
        string path = string.Concat(command.Parents.Append(command).Where(symbol => symbol != root).Select(symbol => symbol.Name + " "));
        Console.Error.WriteLine($"mote: {string.Join(' ', errors)} See 'mote {path}--help'.");
        return ExitCode.Refused;
    }
}
