using System.CommandLine;
using Mote.Engine.Studies;

namespace Mote.Cli;

/// <summary><c>mote check</c>.</summary>
internal static class CheckCommand
{
    private static readonly Argument<string> File = new("CASE") { Description = "A case file, or a study file." };

    public static Command Create() => Invocation.Handle(
        new Command("check", "Validates a case or a study and prints the assembled pipeline, without running it.") { File, Arguments.Set },
        invocation =>
        {
            string path = invocation.Get(File)!;
            return StudyReader.IsStudy(path) ? CheckStudy(invocation, path) : CheckCase(invocation, path);
        });

    private static ExitCode CheckCase(Invocation invocation, string path)
    {
        using Simulation simulation = invocation.LoadCase(path).Assemble();
        simulation.Notices.Listen(invocation.Log.Warn);
        if (!invocation.IsQuiet)
        {
            Print(simulation, invocation.IsVerbose);
            Console.WriteLine($"The case {Words.Quote(simulation.Name)} is valid.");
        }

        return ExitCode.Done;
    }

    private static ExitCode CheckStudy(Invocation invocation, string path)
    {
        Study study = StudyCommand.Load(invocation, path, Environment.ProcessorCount);
        if (!invocation.IsQuiet)
        {
            foreach (var (name, labels) in study.Design.Factors.Where(factor => factor.Labels is not [""]))
            {
                Line($"{name} ", string.Join(", ", labels.Count <= 12 ? labels : [.. labels.Take(3), "...", labels[^1]]));
            }

            using Simulation first = study.CaseOf(1).Assemble(1);
            Console.WriteLine("\nThe first run:");
            Print(first, invocation.IsVerbose);
            Console.WriteLine($"The study {Words.Quote(study.Name)} is valid, and has {Words.Count(study.Design.Count, "run")}.");
        }

        return ExitCode.Done;
    }

    /// <summary>Prints the grid, the phases, the couplings and the calls of a step, with every default.</summary>
    private static void Print(Simulation simulation, bool withResolvedCase)
    {
        Blueprint blueprint = simulation.Blueprint;
        Setting root = blueprint.Root;
        Grid grid = simulation.Grid;
        IEnumerable<string> axes = new[] { grid.X, grid.Y }.Take(grid.Dimensions)
            .Select(axis => $"{axis.Name} from {Words.Number(axis.From)} to {Words.Number(axis.To)} in {Words.Count(axis.Cells, "cell")}");
        Line("domain", string.Join("; ", axes) + (blueprint.Scope.Domain.Gravity is > 0 and var g ? $"; gravity {Words.Number(g)}" : ""));
        foreach (Setting phase in root["phases"].Children)
        {
            Console.WriteLine($"phase {phase.Key}");
            foreach (Setting part in phase.Children.Where(part => part.Key != "initial" && part.Node is not null))
            {
                Line($"  {part.Key}", YamlWriter.Flow(part.Resolve()!));
            }
        }

        foreach (Setting coupling in root["couplings"].Children)
        {
            Console.WriteLine($"coupling {coupling.Key}");
            Line("", YamlWriter.Flow(coupling.Resolve()!));
        }

        IEnumerable<string> calls = blueprint.Stepper.Calls.Select(call =>
            $"{blueprint.Stepper.Stages[call.Stage].Name} ({(call.Fraction == 1 ? "" : Words.Number(call.Fraction) + " ")}dt)");
        Line("pipeline", $"{root["pipeline"]["splitting"].Plugin!.Name}: {string.Join(", ", calls.DefaultIfEmpty("no steps"))}");
        double[] times = [0, .. blueprint.Schedule.Times];
        IEnumerable<string> frames = times.Length <= 8
            ? times.Select(Words.Number)
            : [.. times[..3].Select(Words.Number), "...", Words.Number(times[^1])];
        Line("output", $"{Words.Count(times.Length, "frame")}, at t = {string.Join(", ", frames)}; "
            + $"formats: {Words.List(blueprint.Outputs.Select(output => output.Type.Name))}");
        Console.Write(withResolvedCase ? $"\n{simulation.CaseText}\n" : "");
    }

    private static void Line(string label, string text) => Console.WriteLine(Terminal.Wrap(label.PadRight(14), text));
}
