using System.Diagnostics;

namespace Mote.Engine;

/// <summary>Runs a simulation into a folder: the loop of steps, frames and checkpoints. Every rank has one.</summary>
internal sealed partial class Runner : IDisposable
{
    private static readonly long TickLength = Stopwatch.Frequency / 10;

    private readonly Simulation simulation;
    private readonly Blueprint blueprint;
    private readonly Team team;
    private readonly RunControl control;
    private readonly TableExchange tables;
    private readonly Totals totals;
    private readonly Replay replay;
    private readonly Recorder? recorder;
    private readonly RunLog log;
    private readonly Restart? restart;
    private readonly long start = Stopwatch.GetTimestamp();
    private (long Steps, double Time) recorded;
    private (long Steps, double Time)? saved;
    private long checkpointDue;
    private long steppingTicks;
    private (double Stepping, double Output) earlierSeconds;
    private int warningsTold;
    private string stage = "output";
    private RunFailedException? failure;
    private bool interrupted;

    /// <summary>Starts a run, or with a restart goes on with one.</summary>
    /// <param name="simulation">The simulation.</param>
    /// <param name="folder">The folder; null on all ranks but the leader.</param>
    /// <param name="control">How the run is watched and stopped.</param>
    /// <param name="restart">Where the simulation and the folder come from, if the run is resumed.</param>
    /// <exception cref="CaseException">The folder cannot be written.</exception>
    public Runner(Simulation simulation, RunFolder? folder, RunControl control, Restart? restart = null)
    {
        (this.simulation, blueprint, team) = (simulation, simulation.Blueprint, simulation.Team);
        (this.control, this.restart, Shown) = (control, restart, simulation);
        (tables, totals, replay) = (new TableExchange(team), new Totals(blueprint), new Replay(simulation));
        recorded = (simulation.Steps, simulation.Time);
        saved = restart?.Checkpoint is null ? null : recorded;
        (recorder, log) = team.Together(() => folder is null
            ? new Files(null, new RunLog(simulation))
            : RunFolder.Attempt(folder.Path, () => new Files(
                new Recorder(simulation, folder, tables, restart, control.SavesCheckpoints),
                new RunLog(simulation, folder[RunFiles.Log], control.Messages))));
        if (restart?.Earlier is { Steps: > 0 } earlier)
        {
            double share = (double)simulation.Steps / earlier.Steps;
            earlierSeconds = (share * earlier.SteppingSeconds, share * earlier.OutputSeconds);
            foreach (Stage one in blueprint.Stepper.Stages)
            {
                one.Ticks = (long)(share * earlier.StageSeconds.GetValueOrDefault(one.Name) * Stopwatch.Frequency);
            }
        }
    }

    // What is saved and shown to the outputs: the simulation, or after a failure its twin in the last good state.
    private Simulation Shown { get; set; }

    /// <summary>Runs until the end, a stop or a failure, and then writes what sums the run up.</summary>
    public RunSummary Run()
    {
        log.Introduce(restart);
        simulation.Notices.Listen(log.Messages.Warn);
        Attempt(Loop);
        if (failure is not null && control.SavesCheckpoints)
        {
            SaveLastGood();
        }

        string status = failure is not null ? "failed" : simulation.IsFinished ? "finished" : "stopped";
        recorder?.Status = status;
        Attempt(() =>
        {
            ShareWarnings();
            recorder?.CloseJournal();
        });
        for (int output = 0; output < blueprint.Outputs.Count; output++)
        {
            Attempt(() =>
            {
                recorder?.Finish(output);
                tables.Meet(Shown);
            });
        }

        Attempt(() =>
        {
            log.NoteCosts();
            WriteSummary(status);
        });
        RunSummary summary = Summary(status);
        log.Messages.Note(summary.Describe());
        return summary;
    }

    public void Dispose()
    {
        simulation.Notices.Listen(null);
        recorder?.Dispose();
        log.Dispose();
    }

    private void Loop()
    {
        Begin();
        Span<double> wishes = stackalloc double[4];
        for (long taken = 0, nextTick = 0; !simulation.IsFinished && taken < control.MaxSteps; taken++)
        {
            // Clocks and signals differ between ranks, so all do what any wishes.
            wishes[0] = control.Interrupt.IsCancellationRequested ? 1 : 0;
            wishes[1] = team.Leads || simulation.Notices.Count == warningsTold ? 0 : 1;
            wishes[2] = control.SavesCheckpoints && taken > 0 && Stopwatch.GetTimestamp() >= checkpointDue ? 1 : 0;
            wishes[3] = control.SavesCheckpoints && replay.IsDue ? 1 : 0;
            team.Max(wishes);
            if (interrupted = wishes[0] > 0)
            {
                break;
            }

            Pause(share: wishes[1] > 0, save: wishes[2] > 0, remember: wishes[3] > 0);
            double frame = blueprint.Schedule.Next(simulation.Time);
            long before = Stopwatch.GetTimestamp();
            blueprint.Stepper.Step(frame);
            long now = Stopwatch.GetTimestamp();
            steppingTicks += now - before;
            Record(isFrame: simulation.Time == frame);
            if (now >= nextTick)
            {
                nextTick = now + TickLength;
                recorder?.Flush();
                control.Progress?.Invoke();
            }
        }

        // Even without a step since the last one, the end may have moved.
        if (control.SavesCheckpoints && (saved != recorded || simulation.IsFinished))
        {
            Save();
        }
    }

    private void Begin()
    {
        if (saved is null)
        {
            Record(isFrame: true);
        }
        else
        {
            WriteSummary("running");
            Frame(isFrame: simulation.IsFinished);
            Pause(share: false, save: false, remember: replay.IsPossible);
        }

        checkpointDue = control.NextCheckpoint(TimeSpan.Zero);
    }

    private void Pause(bool share, bool save, bool remember)
    {
        if (share)
        {
            ShareWarnings();
        }

        if (save)
        {
            long before = Stopwatch.GetTimestamp();
            Save();
            WriteSummary("running");
            checkpointDue = control.NextCheckpoint(Stopwatch.GetElapsedTime(before));
        }

        if (remember)
        {
            stage = "checkpoint";
            replay.Remember();
            stage = "output";
        }
    }

    private void Record(bool isFrame)
    {
        ReadOnlySpan<double> row = totals.Row();
        recorded = (simulation.Steps, simulation.Time);
        recorder?.Record(row);
        Frame(isFrame);
    }

    private void Frame(bool isFrame)
    {
        if (isFrame && recorder?.WriteFrame() == true)
        {
            log.NoteEvent($"Frame {recorder.FrameTimes.Count - 1:D4}", recorded);
        }

        tables.Meet(simulation);
    }

    private void ShareWarnings()
    {
        IReadOnlyList<string> all = simulation.Notices.All;
        foreach (string text in team.Count > 1 ? team.Collect(all.Skip(warningsTold)) : [])
        {
            simulation.Notices.Add(text);
        }

        warningsTold = all.Count;
    }

    private void Save()
    {
        stage = "checkpoint";
        ShareWarnings();
        recorder?.Flush();
        if (!simulation.IsFinished)
        {
            // A checkpoint must not outlast a power cut that the frames before it do not.
            recorder?.Sync();
        }

        CheckpointFile.Save(recorder?.Folder, Shown, [.. Part.OfState(Shown), .. recorder?.Parts(simulation) ?? []]);

        // No rank counts it as saved before the leader has it on the disk.
        team.Max(0);
        (saved, stage) = (recorded, "output");
        log.NoteEvent("Checkpoint", recorded);
    }

    private RunSummary Summary(string status)
    {
        double stepping = (double)steppingTicks / Stopwatch.Frequency, output = Stopwatch.GetElapsedTime(start).TotalSeconds - stepping;
        return new(
            simulation,
            failure is null ? status : "failed",
            recorder?.FrameTimes ?? [],
            earlierSeconds.Stepping + stepping,
            earlierSeconds.Output + output,
            failure)
        {
            Steps = recorded.Steps,
            Time = recorded.Time,
            WasInterrupted = interrupted,
        };
    }

    private void WriteSummary(string status) => recorder?.Folder.Write(RunFiles.Summary, Summary(status).WriteJson);

    private sealed record Files(Recorder? Recorder, RunLog Log);
}
