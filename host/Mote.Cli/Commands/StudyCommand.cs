using System.CommandLine;
using System.Globalization;
using Mote.Engine.Studies;

namespace Mote.Cli;

/// <summary><c>mote study</c>, and what <c>mote resume</c> does with a study.</summary>
internal static class StudyCommand
{
    private static readonly Argument<string> File = new("STUDY") { Description = "A study file." };
    private static readonly Option<string> Threads = Arguments.Threads("The threads of each run; by default one.");
    private static readonly Option<string> Part = new("--shard")
    {
        Description =
            "Makes only the K-th of N parts of the runs, in a folder that the parts may share. 'mote resume' then writes the report.",
        HelpName = "K/N",
    };

    public static Option<string> Jobs { get; } = Arguments.Whole(
        "--jobs", "How many runs of a study are made at once; by default as many as keep the cores busy.", 1, Bounds.Threads);

    public static Command Create() => Invocation.HandleOnRanks(
        new Command("study", "Runs a comparison study.") { File, Arguments.Set, Arguments.Out, Arguments.Overwrite, Jobs, Threads, Part },
        Run);

    /// <summary>Reads a study with the overrides of the arguments, and checks its runs, so many at a time.</summary>
    public static Study Load(Invocation invocation, string path, int jobs)
    {
        StudyCheck check = new(StudyReader.Read(invocation.Plugins, path, invocation.Get(Arguments.Set) ?? []), jobs);
        check.Warnings.ToList().ForEach(invocation.Log.Warn);
        return check.Study;
    }

    /// <summary>Makes the runs that a study's folder lacks, and writes the report.</summary>
    public static ExitCode Resume(Invocation invocation, string path, int? threads)
    {
        using StudyFolder folder = StudyFolder.Take(invocation.Team, invocation.Plugins, () => StudyFolder.Open(path, invocation.Plugins));
        return Drive(invocation, folder, Control(invocation, threads), Shard.Whole);
    }

    private static ExitCode Run(Invocation invocation)
    {
        Shard? shard = invocation.Get(Part) is { } text ? ParseShard(text) : null;
        StudyControl control = Control(invocation, (int?)invocation.Number(Threads));
        var (path, overwrite) = (invocation.Get(Arguments.Out), invocation.Get(Arguments.Overwrite));
        using StudyFolder folder = StudyFolder.Take(invocation.Team, invocation.Plugins, () =>
        {
            Study study = Load(invocation, invocation.Get(File)!, control.Jobs);
            return shard is null ? StudyFolder.Create(study, path, overwrite) : StudyFolder.Share(study, path, overwrite);
        });
        return Drive(invocation, folder, control, shard ?? Shard.Whole);
    }

    private static Shard ParseShard(string text) =>
        text.Split('/') is [var k, var n]
        && int.TryParse(k, CultureInfo.InvariantCulture, out int number)
        && int.TryParse(n, CultureInfo.InvariantCulture, out int count)
        && number >= 1
        && number <= count
            ? new Shard(number, count)
            : throw new CaseException(
                new Location("--shard"),
                $"a shard is written K/N, with K from 1 to N, such as 2/8, not {Words.Quote(text)}.");

    private static StudyControl Control(Invocation invocation, int? threads)
    {
        int each = threads ?? 1;
        return new()
        {
            Threads = each,
            Jobs = (int)(invocation.Number(Jobs) ?? Math.Max(1, invocation.Team.Cores / each)),
            Messages = invocation.Log,
        };
    }

    private static ExitCode Drive(Invocation invocation, StudyFolder folder, StudyControl control, Shard shard)
    {
        using Interruption interruption = new();
        StudyRunner runner = new(folder, shard, invocation.Team);
        invocation.Log.Say($"Study {Words.Quote(folder.Study.Name)}: {Words.Count(runner.Count - runner.Done, "run")} to make"
            + $"{(runner.Done > 0 ? $" of {runner.Count}" : "")}, {control.Jobs} at a time"
            + $"{(invocation.Team.Count > 1 ? $" on each of {invocation.Team.Count} ranks" : "")}.");
        bool complete = ProgressDisplay.Show(
            invocation,
            () => runner.Count > 0 ? (double)runner.Done / runner.Count : 1,
            () => $"{runner.Done} of {Words.Count(runner.Count, "run")}",
            progress => invocation.Team.Together(() =>
            {
                runner.Run(control with { Interrupt = interruption.Token, Progress = progress });
                return runner.Done == runner.Count;
            }));

        if (complete && folder.Files is not null)
        {
            Findings findings = runner.Report();
            ResultLines.Print(findings.Design.Averaged is null ? ResultTable.Runs(findings) : ResultTable.Averages(findings));
            findings.Warnings().ToList().ForEach(warning => invocation.Log.Warn(Words.Sentence(warning)));
        }

        if (runner.Failed > 0)
        {
            invocation.Log.Fail(
                $"{runner.Failed} of {Words.Count(runner.Count, "run")} failed. Their rows in {StudyRunner.ResultsFile} say why.");
        }

        Console.WriteLine(
            complete && folder.Files is not null
                ? $"Results are in {folder.Path}. Open {Path.Combine(folder.Path, StudyRunner.ReportFile)}"
                : $"{runner.Done} of {Words.Count(runner.Count, "run")} "
                    + $"{(folder.Files is null ? $"of shard {shard.Number}/{shard.Count} " : "")}are done. "
                    + $"'mote resume {folder.Path}' completes the study and writes its report.");
        return !complete ? ExitCode.Interrupted : runner.Failed > 0 ? ExitCode.Failed : ExitCode.Done;
    }
}
