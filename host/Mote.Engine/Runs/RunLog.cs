using System.Diagnostics;
using System.Globalization;
using Serilog;
using Serilog.Core;

namespace Mote.Engine;

/// <summary><c>run.log</c>, and what a run says there of itself.</summary>
internal sealed class RunLog : IDisposable
{
    private const string Template = "{Timestamp:yyyy-MM-dd HH:mm:ss.fff} {Level:u3} {Message:l}\n{Exception}";

    private readonly Simulation simulation;
    private readonly Logger log;

    /// <param name="simulation">The simulation.</param>
    /// <param name="file">The file, which is added to; null on all ranks but the leader.</param>
    /// <param name="listener">Receives the messages too.</param>
    public RunLog(Simulation simulation, string? file = null, ILogger? listener = null)
    {
        LoggerConfiguration sinks = new LoggerConfiguration().MinimumLevel.Debug();
        sinks = file is null ? sinks : sinks.WriteTo.File(file, outputTemplate: Template, formatProvider: CultureInfo.InvariantCulture);
        (this.simulation, log) = (simulation, (listener is null ? sinks : sinks.WriteTo.Logger(listener)).CreateLogger());
    }

    public ILogger Messages => log;

    public void Introduce(Restart? restart)
    {
        foreach (string note in restart?.Notes ?? [])
        {
            log.Warn(note);
        }

        string cells = Words.Count((long)simulation.Grid.X.Cells * simulation.Grid.Y.Cells, "cell");
        string threads = Words.Count(simulation.Blueprint.Scope.Domain.Workers.Count, "thread");
        string ranks = simulation.Team.Count > 1 ? $"{simulation.Team.Count} ranks of " : "";
        string from = restart is null ? ""
            : restart.Checkpoint is null ? " from its start"
            : $" from step {simulation.Steps} at t = {Words.Number(simulation.Time)}";
        log.Say($"{(restart is null ? "Running" : "Resuming")} {Words.Quote(simulation.Name)} on {cells}{from} "
            + $"to t = {Words.Number(simulation.End)}, with {ranks}{threads}.");
        log.Note($"Mote {RunSummary.Version} on .NET {Environment.Version}, with {Lanes.Count} numbers to a vector.");
    }

    public void NoteEvent(string what, (long Steps, double Time) moment) =>
        log.Note($"{what} at t = {Words.Exact(moment.Time)}, after {Words.Count(moment.Steps, "step")}.");

    /// <summary>Notes the memory and the messages of the run. All ranks call this.</summary>
    public void NoteCosts()
    {
        Team team = simulation.Team;
        double[] most = [PeakBytes() / 1e6, team.Traffic.Messages, team.Traffic.Bytes / 1e6];
        team.Max(most);
        log.Note(team.Count == 1
            ? $"At most {Words.Number(most[0])} MB of memory were used."
            : $"The most of any rank: {Words.Number(most[0])} MB of memory, and {Words.Exact(most[1])} messages of "
                + $"{Words.Number(most[2])} MB in all. There were {team.Traffic.Reductions} reductions.");
    }

    public void Dispose()
    {
        try
        {
            log.Dispose();
        }
        catch (IOException)
        {
            // The disk is full, which the run has said if it lost more than the end of its log.
        }
    }

    // Reading Linux's own figure spares the loading of a library.
    private static double PeakBytes() =>
        ProcessStatus.Read("VmHWM") is [.. var kibibytes, ' ', 'k', 'B']
            ? 1024 * double.Parse(kibibytes, CultureInfo.InvariantCulture)
            : PeakWorkingSet();

    private static double PeakWorkingSet()
    {
        using Process self = Process.GetCurrentProcess();
        return self.PeakWorkingSet64;
    }
}
