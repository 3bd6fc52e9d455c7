using System.CommandLine;
using System.CommandLine.Invocation;
using System.Globalization;
using Microsoft.Extensions.Configuration;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace Mote.Cli;

/// <summary>
/// One use of a command: its arguments, its plugins and its messages. It turns what is thrown into a message and an exit code.
/// </summary>
internal sealed class Invocation : IDisposable
{
    private static readonly HashSet<CommandLineAction?> ActionsOnRanks = [];

    private readonly ParseResult parsed;
    private readonly Logger log;
    private PluginCatalog? plugins;

    private Invocation(ParseResult parsed)
    {
        (this.parsed, IsQuiet, IsVerbose) = (parsed, parsed.GetValue(Arguments.Quiet), parsed.GetValue(Arguments.Verbose));
        Terminal = new Terminal(IsVerbose);
        log = new LoggerConfiguration()
            .MinimumLevel.Is(IsQuiet ? LogEventLevel.Warning : IsVerbose ? LogEventLevel.Debug : LogEventLevel.Information)
            .WriteTo.Sink(Terminal)
            .CreateLogger();
    }

    /// <summary>What started this process as one of several; null if nothing did.</summary>
    public static Launcher? Launcher { get; } = Launcher.Detect();

    public bool IsQuiet { get; }

    public bool IsVerbose { get; }

    /// <summary>The processes that carry out the command.</summary>
    public Team Team { get; private set; } = new Solo();

    /// <summary>Standard error.</summary>
    public Terminal Terminal { get; }

    /// <summary>Messages, which go to standard error.</summary>
    public ILogger Log => log;

    /// <summary>The built-in plugins, and those of <c>MOTE_PLUGINS</c> and <c>--plugins</c>.</summary>
    public PluginCatalog Plugins => plugins ??= LoadPlugins();

    /// <summary>Whether an action is one that all the processes of <c>mpirun</c> carry out.</summary>
    public static bool IsOnRanks(CommandLineAction? action) => ActionsOnRanks.Contains(action);

    /// <summary>Gives a command its action. Under <c>mpirun</c>, only the first process carries it out.</summary>
    public static Command Handle(Command command, Func<Invocation, ExitCode> action)
    {
        command.SetAction(parsed =>
        {
            using Invocation invocation = new(parsed);
            return (int)invocation.Attempt(action);
        });
        return command;
    }

    /// <summary>Gives a command an action that all the processes of <c>mpirun</c> carry out together.</summary>
    public static Command HandleOnRanks(Command command, Func<Invocation, ExitCode> action)
    {
        command.SetAction(parsed =>
        {
            using Invocation invocation = new(parsed);

            // A launcher ends all processes when one fails, so one that has nothing to say must not be the first to.
            ExitCode code = invocation.Attempt(_ => invocation.OnRanks(action));
            return (int)(invocation.Team.Leads ? code : ExitCode.Done);
        });
        ActionsOnRanks.Add(command.Action);
        return command;
    }

    public bool IsGiven(Option option) => parsed.GetResult(option) is { Implicit: false };

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T? Get<T>(Argument<T> argument) => parsed.GetValue(argument);

    /// <summary>The value of an option made by <see cref="Arguments.Whole"/>; null if it is not given.</summary>
    public long? Number(Option<string> option) => Get(option) is { } text ? long.Parse(text, CultureInfo.InvariantCulture) : null;

    /// <summary>A case, with the overrides of the arguments.</summary>
    public Case LoadCase(string path) => Case.Load(Plugins, path, Get(Arguments.Set) ?? []);

    /// <summary>Loads <see cref="Plugins"/>, and those in further folders.</summary>
    public PluginCatalog LoadPlugins(params string[] folders)
    {
        IConfiguration environment = new ConfigurationBuilder().AddEnvironmentVariables("MOTE_").Build();
        string[] standing = environment["PLUGINS"]?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? [];
        PluginCatalog catalog = PluginCatalog.BuiltIn.With([.. standing, .. Get(Arguments.Plugins) ?? [], .. folders]);
        foreach (string warning in catalog.Warnings)
        {
            log.Warn(warning);
        }

        return catalog;
    }

    public void Dispose()
    {
        log.Dispose();
        (Team as IDisposable)?.Dispose();
    }

    private ExitCode OnRanks(Func<Invocation, ExitCode> action)
    {
        try
        {
            Team = Launcher?.Join() ?? Team;
        }
        catch (CaseException) when (Launcher is { Speaks: false })
        {
            return ExitCode.Done;
        }

        if (!Team.Leads)
        {
            Console.SetOut(TextWriter.Null);
            Console.SetError(TextWriter.Null);
        }

        return Team.Together(() => action(this), isLast: true);
    }

    private ExitCode Attempt(Func<Invocation, ExitCode> action)
    {
        try
        {
            return action(this);
        }
        catch (Exception error) when (error is CaseException or RunFailedException)
        {
            log.Fail(error.Message, error.InnerException);
            return error is CaseException ? ExitCode.Refused : ExitCode.Failed;
        }
        catch (Exception error)
        {
            log.Fail($"Mote failed: {Blame.Describe(error)}{(IsVerbose ? "" : " --verbose shows where.")}", error);
            return ExitCode.Failed;
        }
    }
}
