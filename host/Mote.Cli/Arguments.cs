using System.CommandLine;
using System.Globalization;

namespace Mote.Cli;

/// <summary>The arguments and options that several commands take.</summary>
internal static class Arguments
{
    public static Option<string[]> Plugins { get; } = new("--plugins")
    {
        Description = "Loads the plugins in a folder, besides those of MOTE_PLUGINS. It may be repeated.",
        HelpName = "DIR",
        Arity = ArgumentArity.OneOrMore,
        Recursive = true,
    };

    public static Option<bool> Quiet { get; } =
        new("--quiet") { Description = "Shows no progress, timings or advice. 'mote check' only warns or refuses.", Recursive = true };

    public static Option<bool> Verbose { get; } = new("--verbose") { Description = "Shows details, and stack traces.", Recursive = true };

    public static Option<string[]> Set { get; } = Settings("Overrides a setting, such as flux=hllc. It may be repeated.");

    public static Option<string> Out { get; } =
        new("--out") { Description = "The folder of the results; by default out/NAME, then out/NAME-2 and so on.", HelpName = "DIR" };

    public static Option<bool> Overwrite { get; } = new("--overwrite") { Description = "Replaces what Mote wrote in that folder." };

    /// <summary><c>--set</c>.</summary>
    public static Option<string[]> Settings(string description) =>
        new("--set") { Description = description, HelpName = "PATH=VALUE", Arity = ArgumentArity.OneOrMore };

    /// <summary><c>--threads</c>.</summary>
    public static Option<string> Threads(string description) => Whole("--threads", description, 1, Bounds.Threads);

    /// <summary><c>--max-steps</c>.</summary>
    public static Option<string> MaxSteps(string description) => Whole("--max-steps", description, 0, long.MaxValue);

    /// <summary>An option that takes a whole number within limits. Read it with <see cref="Invocation.Number"/>.</summary>
    public static Option<string> Whole(string name, string description, long least, long most)
    {
        Option<string> option = new(name) { Description = description, HelpName = "N" };
        option.Validators.Add(result =>
        {
            if (result.Tokens is [var token]
                && !(long.TryParse(token.Value, CultureInfo.InvariantCulture, out long n) && n >= least && n <= most))
            {
                string range = most == long.MaxValue ? $"of at least {least}" : $"from {least} to {most}";
                result.AddError($"{name} takes a whole number {range}, not {Words.Quote(token.Value)}.");
            }
        });
        return option;
    }
}
