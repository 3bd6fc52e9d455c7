using System.CommandLine;
using System.Globalization;

namespace Mote.Cli;

/// <summary><c>mote run</c>.</summary>
internal static class RunCommand
{
    private static readonly Argument<string> File = new("CASE") { Description = "A case file." };
    private static readonly Option<string> Threads = Arguments.Threads("The number of threads; by default one for each core.");
    private static readonly Option<string> MaxSteps = Arguments.MaxSteps("Stops after this many time steps.");

    public static Option<string> CheckpointEvery { get; } = new("--checkpoint-every")
    {
        Description = "The wall time between a run's checkpoints, such as 30s, 10m or 2h; by default a minute, or more if they are slow.",
        HelpName = "TIME",
    };

    public static Command Create() => Invocation.HandleOnRanks(
        new Command("run", "Runs a case.") { File, Arguments.Set, Arguments.Out, Arguments.Overwrite, Threads, MaxSteps, CheckpointEvery },
        Run);

    /// <summary>Goes on with the run in a folder.</summary>
    public static ExitCode Resume(Invocation invocation, string path, string[] settings, int? threads, long? maxSteps)
    {
        RunControl control = Control(invocation, maxSteps);
        PluginCatalog plugins = invocation.Team.Together(() => invocation.Plugins);
        using Restart restart = Restart.Open(path, plugins, settings, Machine.Of(invocation.Team, threads));
        if (restart.IsComplete)
        {
            invocation.Log.Say($"This run has finished, at t = {Words.Number(restart.Simulation.End)}. --set end=TIME extends it.");
            Console.WriteLine($"Results are in {path}");
            return ExitCode.Done;
        }

        return Drive(invocation, restart.Simulation, restart.Folder, control, restart);
    }

    private static ExitCode Run(Invocation invocation)
    {
        Team team = invocation.Team;
        RunControl control = Control(invocation, invocation.Number(MaxSteps));
        using Simulation simulation =
            team.Together(() => invocation.LoadCase(invocation.Get(File)!).Assemble(Machine.Of(team, (int?)invocation.Number(Threads))));
        using RunFolder? folder = team.Together(() =>
            team.Leads ? RunFolder.Create(invocation.Get(Arguments.Out), simulation.Name, invocation.Get(Arguments.Overwrite)) : null);
        return Drive(invocation, simulation, folder, control, null);
    }

    /// <summary>Runs a simulation into a folder, shows its progress, and says where the time went and where the results are.</summary>
    private static ExitCode Drive(Invocation invocation, Simulation simulation, RunFolder? folder, RunControl control, Restart? restart)
    {
        using Interruption interruption = new();
        RunSummary summary = ProgressDisplay.Show(
            invocation,
            () => simulation.End > 0 ? simulation.Time / simulation.End : 1,
            () => $"t = {Words.Number(simulation.Time)}, step {simulation.Steps}",
            progress =>
            {
                using Runner runner =
                    new(simulation, folder, control with { Interrupt = interruption.Token, Progress = progress }, restart);
                return runner.Run();
            });

        if (!invocation.IsQuiet)
        {
            Console.WriteLine(summary.Describe());
        }

        if (summary.Status == "stopped")
        {
            invocation.Log.Say($"'mote resume {folder?.Path}' goes on from here.");
        }

        Console.WriteLine($"Results are in {folder?.Path}");
        return summary.Failure is not null ? ExitCode.Failed : summary.WasInterrupted ? ExitCode.Interrupted : ExitCode.Done;
    }

    private static RunControl Control(Invocation invocation, long? maxSteps) => new()
    {
        SavesCheckpoints = true,
        CheckpointInterval = Interval(invocation),
        MaxSteps = maxSteps ?? long.MaxValue,
        Messages = invocation.Log,
    };

    private static double? Interval(Invocation invocation)
    {
        if (invocation.Get(CheckpointEvery) is not { } text)
        {
            return null;
        }

        var (number, unit) =
            text switch { [.., 's'] => (text[..^1], 1), [.., 'm'] => (text[..^1], 60), [.., 'h'] => (text[..^1], 3600), _ => (text, 1) };
        return double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && value >= 0
            ? value * unit
            : throw new CaseException(
                new Location(CheckpointEvery.Name), $"this takes a time such as 30s, 10m or 2h, not {Words.Quote(text)}.");
    }
}
