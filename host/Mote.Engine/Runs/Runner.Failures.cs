namespace Mote.Engine;

// Failures: agreeing on one, explaining it, and saving what came before it.
internal sealed partial class Runner
{
    // The outputs and the history are still at the step before the one that failed, so only the state must be got back.
    private void SaveLastGood()
    {
        bool inStep = false;
        Attempt(() => inStep = team.Max(blueprint.Stepper.Failure is null ? 0 : 1) > 0);
        bool written = inStep && Recover() && (saved == recorded || Attempt(Save)) && Attempt(() =>
        {
            recorder?.WriteLastGood();
            tables.Meet(Shown);
        });

        string folder = recorder?.Folder.Path ?? "";
        string kept = saved is var (steps, time)
            ? $"The last checkpoint is of step {steps}, at t = {Words.Number(time)}."
            : "There is no checkpoint yet.";
        log.Messages.Fail(
            written ? $"The last good state, after step {recorded.Steps} at t = {Words.Number(recorded.Time)}, is saved as a checkpoint "
                + $"and in {Path.Combine(folder, RunFiles.LastGoodFolder)}."
            : inStep && saved != recorded
                ? $"{kept} 'mote resume {folder} --max-steps {recorded.Steps - (saved?.Steps ?? 0)}' saves the last good state."
            : $"{kept} Once the cause is removed, 'mote resume {folder}' goes on.");
    }

    // A twin that comes to another time has not taken the same steps: some plugin's answers differ from run to run.
    private bool Recover()
    {
        Simulation? twin = null;
        if (!replay.IsPossible || !Attempt(() => twin = replay.Recover(recorded.Steps)) || (twin!.Steps, twin.Time) != recorded)
        {
            return false;
        }

        Shown = twin;
        recorder?.State = twin;
        return true;
    }

    /// <summary>Does a stretch of work on all ranks, and returns whether it succeeded. The first failure is the run's.</summary>
    private bool Attempt(Action work)
    {
        RunFailedException? own = null;
        try
        {
            work();
        }
        catch (Exception error)
        {
            own = error as RunFailedException ?? Explain(error);
        }

        Exception? agreed = team.Settle(own);
        tables.Forget();
        stage = "output";
        recorder?.ActiveOutput = null;
        if (agreed is not null && failure is null)
        {
            failure = agreed as RunFailedException ?? new(agreed.Message, agreed);
            log.Messages.Fail(failure.Message, failure.InnerException);
        }
        else if (agreed is not null)
        {
            log.Messages.Note($"While the run was wound up: {agreed.Message}");
        }

        return agreed is null;
    }

    private RunFailedException Explain(Exception error)
    {
        string plugin = (Blame.Find(error, blueprint.Plugins) ?? recorder?.ActiveOutput) is { } culprit ? $" ({culprit.Type.Title})" : "";
        string cause = error is IOException and not FileNotFoundException or UnauthorizedAccessException
            ? $"the results cannot be written: {Words.Sentence(error.Message)}"
            : Blame.Describe(error);
        string moment = $"after step {recorded.Steps}, at t = {Words.Number(recorded.Time)}";
        return new($"The run failed {moment}, in the stage '{stage}'{plugin}: {cause}", error);
    }
}
