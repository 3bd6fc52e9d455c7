using System.CommandLine;
using Mote.Engine.Studies;

namespace Mote.Cli;

/// <summary><c>mote resume</c>.</summary>
internal static class ResumeCommand
{
    private static readonly Argument<string> Folder = new("DIR") { Description = "The folder of the results." };
    private static readonly Option<string[]> Set = Arguments.Settings("end=TIME moves the end of a run. Nothing else can be set.");
    private static readonly Option<string> MaxSteps = Arguments.MaxSteps("Stops a run after this many further time steps.");
    private static readonly Option<string> Threads =
        Arguments.Threads("The threads of a run; by default one for each core, and in a study one.");

    public static Command Create() => Invocation.HandleOnRanks(
        new Command("resume", "Continues a run or a study from where it stopped. --set end=TIME extends a run.")
        {
            Folder, Set, Threads, MaxSteps, RunCommand.CheckpointEvery, StudyCommand.Jobs,
        },
        Resume);

    private static ExitCode Resume(Invocation invocation)
    {
        string path = invocation.Get(Folder)!;
        bool isStudy = StudyFolder.Holds(path);
        if (!isStudy && !Restart.Holds(path))
        {
            throw new CaseException(
                new Location(path), "there is no run or study here. Name the folder that 'mote run' or 'mote study' wrote.");
        }

        Option[] unfit = isStudy ? [Set, MaxSteps, RunCommand.CheckpointEvery] : [StudyCommand.Jobs];
        if (unfit.Where(invocation.IsGiven).Select(option => option.Name).ToArray() is [_, ..] given)
        {
            string holds = isStudy ? "study, whose runs must all be made alike" : "single run";
            throw new CaseException(new Location(path), $"this folder holds a {holds}. Resume it without {Words.List(given)}.");
        }

        int? threads = (int?)invocation.Number(Threads);
        return isStudy
            ? StudyCommand.Resume(invocation, path, threads)
            : RunCommand.Resume(invocation, path, invocation.Get(Set) ?? [], threads, invocation.Number(MaxSteps));
    }
}
