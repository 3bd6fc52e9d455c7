using System.Diagnostics;
using Serilog;

namespace Mote.Engine;

/// <summary>How the caller watches a run, and stops it.</summary>
internal sealed record RunControl
{
    private const double UsualInterval = 60;
    private const double ShareOfTime = 0.02;

    /// <summary>Whether the run can be resumed.</summary>
    public bool SavesCheckpoints { get; init; }

    /// <summary>The seconds between checkpoints. By default a minute, or as long as keeps them to a small share of the time.</summary>
    public double? CheckpointInterval { get; init; }

    /// <summary>The most steps to take.</summary>
    public long MaxSteps { get; init; } = long.MaxValue;

    /// <summary>Stops the run after the present step.</summary>
    public CancellationToken Interrupt { get; init; }

    /// <summary>Called between steps, about ten times a second.</summary>
    public Action? Progress { get; init; }

    /// <summary>Receives what is written to <c>run.log</c>.</summary>
    public ILogger? Messages { get; init; }

    /// <summary>When the next checkpoint is due, by the <see cref="Stopwatch"/>, if the last has just taken some time.</summary>
    public long NextCheckpoint(TimeSpan taken) => Stopwatch.GetTimestamp()
        + (long)(Math.Min(1e8, CheckpointInterval ?? Math.Max(UsualInterval, taken.TotalSeconds / ShareOfTime)) * Stopwatch.Frequency);
}
