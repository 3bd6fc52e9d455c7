using System.Diagnostics;

namespace Mote.Engine;

/// <summary>One call of a splitting: a stage, and the fraction of the time step that it covers.</summary>
internal sealed record Call(int Stage, double Fraction);

/// <summary>
/// The stepping loop: it chooses each time step, and calls the operators in the order of the splitting. It allocates nothing.
/// </summary>
internal sealed class Stepper : IPersistent
{
    // A limit may shrink by this factor within a step before substeps are taken.
    private const double Tolerance = 1.1;

    // A step has collapsed if it falls this far below the longest so far, or if for long it leaves too many steps to take.
    private const double SuddenFall = 1e-9;
    private const double LastingFall = 1e-5;
    private const int Patience = 1000;
    private const int MostSubsteps = 100_000;

    private readonly Stage[] stages;
    private readonly Call[] calls;
    private readonly double maxStep;
    private readonly double end;
    private readonly Domain domain;
    private readonly IReadOnlyList<PluginInstance> plugins;
    private readonly double[] largestFractions;
    private readonly double[] covered;
    private Stage? active;
    private StepLimit asked;
    private double time;
    private double lastStep;
    private double longestStep;
    private long steps;
    private long crawling;

    public Stepper(Stage[] stages, Call[] calls, TimeFormat span, Domain domain, IReadOnlyList<PluginInstance> plugins)
    {
        (this.stages, this.calls, this.domain, this.plugins) = (stages, calls, domain, plugins);
        (maxStep, end) = (span.MaxStep ?? double.PositiveInfinity, span.End);
        (largestFractions, covered) = (new double[stages.Length], new double[stages.Length]);
        foreach (Call call in calls)
        {
            largestFractions[call.Stage] = Math.Max(largestFractions[call.Stage], call.Fraction);
        }
    }

    public double Time => time;

    public long Steps => steps;

    /// <summary>The length of the last step; 0 before the first.</summary>
    public double LastStep => lastStep;

    public IReadOnlyList<Stage> Stages => stages;

    public IReadOnlyList<Call> Calls => calls;

    /// <summary>What stopped the run, after which its state is that of no particular time.</summary>
    public RunFailedException? Failure { get; private set; }

    /// <summary>Takes one step, which ends exactly at the target if it can reach it.</summary>
    /// <exception cref="RunFailedException">An operator failed, or the step collapsed.</exception>
    public void Step(double target)
    {
        if (Failure is not null)
        {
            throw Failure;
        }

        try
        {
            double step = Math.Min(StableStep(), maxStep), left = target - time;

            // Round-off in the sum of the steps must not leave a sliver.
            bool lands = left <= step + Math.Min(1e-3 * step, 1e-10 * target);
            step = lands ? left : step;
            Array.Clear(covered);
            for (int n = 0; n < calls.Length; n++)
            {
                var (index, fraction) = calls[n];
                Advance(stages[index], time + covered[index] * step, fraction * step, askFirst: n > 0);
                covered[index] += fraction;
            }

            (time, lastStep, longestStep) = (lands ? target : time + step, step, Math.Max(longestStep, step));
            steps++;
        }
        catch (Exception error)
        {
            throw Failure = Explain(error);
        }
    }

    public void Persist(IArchive archive)
    {
        archive.Keep("time", ref time);
        archive.Keep("steps", ref steps);
        archive.Keep("last_step", ref lastStep);
        archive.Keep("longest_step", ref longestStep);
        archive.Keep("crawling", ref crawling);
        foreach (Stage stage in stages)
        {
            long substeps = stage.Substeps;
            archive.Keep($"substeps.{stage.Name}", ref substeps);
            stage.Substeps = substeps;
        }
    }

    // The largest step of which every call's fraction is stable.
    private double StableStep()
    {
        double step = double.PositiveInfinity;
        (Stage? Stage, StepLimit Limit) tightest = default;
        long clock = Stopwatch.GetTimestamp();
        for (int index = 0; index < stages.Length; index++)
        {
            double allowed = Limit(stages[index], time) / largestFractions[index];
            (step, tightest) = allowed < step ? (allowed, (stages[index], asked)) : (step, tightest);
            long now = Stopwatch.GetTimestamp();
            stages[index].Ticks += now - clock;
            clock = now;
        }

        double toGo = (end - time) / step;
        crawling = toGo > 1e12 || (toGo > 1e8 && step < LastingFall * longestStep) ? crawling + 1 : 0;
        if (step < SuddenFall * longestStep || time + step == time || crawling > Patience)
        {
            (active, asked) = tightest;
            throw Collapse(step);
        }

        return step;
    }

    private double Limit(Stage stage, double now)
    {
        active = stage;
        asked = stage.Operator.StableStep(now);
        Span<double> negated = [asked.Duration > 0 ? -asked.Duration : 0];
        domain.Ranks.Max(negated);
        asked = asked.Duration > -negated[0] ? StepLimit.None : asked;
        return negated[0] < 0 ? -negated[0] : throw Collapse(asked.Duration);
    }

    private void Advance(Stage stage, double start, double duration, bool askFirst)
    {
        long clock = Stopwatch.GetTimestamp();
        active = stage;
        for (int taken = 0; duration > 0; taken++)
        {
            double limit = askFirst ? Limit(stage, start) : double.PositiveInfinity;
            double pieces = duration > Tolerance * limit ? Math.Ceiling(duration / limit) : 1, piece = duration / pieces;
            if (taken + pieces > MostSubsteps)
            {
                throw Collapse(limit);
            }

            stage.Operator.Advance(start, piece);
            foreach (IPhase phase in stage.ToVerify)
            {
                phase.Verify();
            }

            (start, duration) = (start + piece, duration - piece);
            stage.Substeps += taken > 0 ? 1 : 0;
        }

        stage.Ticks += Stopwatch.GetTimestamp() - clock;
    }

    private SimulationException Collapse(double step)
    {
        // A rank that does not set the limit cannot name the place. It waits, until one that does ends the run.
        if (double.IsPositiveInfinity(asked.Duration))
        {
            domain.Ranks.Max([0]);
        }

        string place = asked.Place is { } point ? $" at {domain.Grid.Describe(point)}" : "";
        string before = longestStep > 0 ? $", from {Words.Number(longestStep)} earlier" : "";
        return new SimulationException(double.IsNaN(step)
            ? $"its limit on the time step is NaN{place}"
            : $"the time step has collapsed to {Words.Number(step)}{before}, with the end at {Words.Number(end)}. This stage "
                + $"limits it{place}");
    }

    private RunFailedException Explain(Exception error)
    {
        // Of several plugins of one type, that within the stage is meant.
        string within = $"{active?.Plugin.Setting.Path}.";
        PluginInstance[] suspects = [.. plugins.OrderBy(plugin => $"{plugin.Setting.Path}.".StartsWith(within, StringComparison.Ordinal))];
        PluginInstance? culprit = Blame.Find(error, suspects) ?? active?.Plugin;
        return new RunFailedException(
            $"The run failed in step {steps + 1}, from t = {Words.Number(time)}, in the stage '{active?.Name}' ({culprit?.Type.Title}): "
            + Blame.Describe(error),
            error);
    }
}
