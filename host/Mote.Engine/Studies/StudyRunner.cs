using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;

namespace Mote.Engine.Studies;

/// <summary>
/// Makes the runs that a study's folder lacks, and writes its tables and its report. A new study and a resumed one are alike.
/// </summary>
internal sealed class StudyRunner
{
    public const string ResultsFile = "results.csv";
    public const string AveragesFile = "averages.csv";
    public const string ReportFile = "report.html";

    private const int MostFailuresShown = 10;

    private readonly StudyFolder folder;
    private readonly Design design;
    private readonly Team team;
    private readonly int[] missing;
    private readonly HashSet<string> told = [];

    /// <summary>Finds the runs that a shard lacks. The ranks of a team all do so, and each takes a share of them.</summary>
    public StudyRunner(StudyFolder folder, Shard shard, Team? team = null)
    {
        (this.folder, design, this.team) = (folder, folder.Study.Design, team ?? new Solo());
        int[] runs = [.. design.Runs.Where(shard.Has)];
        string states = this.team.Tell(string.Concat((this.team.Leads ? runs : []).Select(run =>
            folder.Results.Read(run, design) is not { } result ? '?' : result.Failure is null ? '+' : '-')));
        Shard own = new(this.team.Rank + 1, this.team.Count);
        missing = [.. runs.Where((_, n) => states[n] == '?').Where((_, n) => own.Has(n + 1))];
        (Count, Done, Failed) = (runs.Length, states.Count(state => state != '?'), states.Count(state => state == '-'));
    }

    /// <summary>The number of runs in the shard.</summary>
    public int Count { get; }

    /// <summary>How many of them have ended.</summary>
    public int Done { get; private set; }

    /// <summary>How many of those have failed.</summary>
    public int Failed { get; private set; }

    /// <summary>Makes the missing runs. One that fails is a result like any other.</summary>
    /// <exception cref="RunFailedException">The folder cannot be written.</exception>
    /// <exception cref="CaseException">A run's case is refused.</exception>
    public void Run(StudyControl control)
    {
        using CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(control.Interrupt);
        StudyControl own = control with { Interrupt = stop.Token };
        ConcurrentQueue<int> queue = new(missing);
        ConcurrentQueue<string> doubts = new(), failures = new();
        var (done, failed, before) = (0, 0, (Done, Failed));
        HashSet<int> profiled = design.Profiled();
        Warnings warnings = new();
        warnings.Listen(doubts.Enqueue);
        Exception? fault = null;
        void Work()
        {
            try
            {
                while (
                    !stop.IsCancellationRequested
                    && queue.TryDequeue(out int run)
                    && new StudyRun(folder, run, own).Make(profiled.Contains(run), warnings) is { } result)
                {
                    Interlocked.Increment(ref done);
                    if (result.Failure is not null && Interlocked.Increment(ref failed) <= MostFailuresShown)
                    {
                        failures.Enqueue($"Run {result.Run} ({design.Describe(result.Run)}): {result.Failure}");
                    }
                }
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref fault, error, null);
                stop.Cancel();
            }
        }

        Task[] jobs =
        [
            .. Enumerable
                .Range(0, Math.Min(control.Jobs, missing.Length))
                .Select(_ => Task.Factory.StartNew(Work, TaskCreationOptions.LongRunning)),
        ];
        try
        {
            for (bool ended = false; !ended; control.Progress?.Invoke())
            {
                bool busy = !Task.WaitAll(jobs, TimeSpan.FromSeconds(team.Count == 1 ? 0.1 : 0.5));
                double[] news =
                    [busy ? 1 : 0, stop.IsCancellationRequested ? 1 : 0, Volatile.Read(ref done), failed, doubts.Count + failures.Count];
                team.Sum(news);
                (ended, Done, Failed) = (news[0] == 0, before.Done + (int)news[2], before.Failed + (int)news[3]);
                if (news[1] > 0)
                {
                    stop.Cancel();
                }

                if (news[4] > 0)
                {
                    Relay(doubts, control.Messages.Warn);
                    Relay(failures, text => control.Messages.Fail(text));
                }
            }
        }
        finally
        {
            stop.Cancel();
            Task.WaitAll(jobs);
        }

        if (fault is not null)
        {
            ExceptionDispatchInfo.Throw(fault is IOException or UnauthorizedAccessException ? Unwritten(fault) : fault);
        }
    }

    /// <summary>Writes the tables, the report and the plots of a study whose runs have all ended.</summary>
    /// <exception cref="RunFailedException">The folder cannot be written.</exception>
    public Findings Report()
    {
        try
        {
            RunFolder files = folder.Files ?? throw new InvalidOperationException("A shard writes no report.");
            folder.Results.Refresh();
            RunResult[] results =
            [
                .. design.Runs.Select(run => folder.Results.Read(run, design) ?? throw new IOException($"the result of run {run} is gone")),
            ];
            Findings findings = new(design, results, (run, field) => folder.Results.Read(run, field, design));
            files.Write(ResultsFile, ResultTable.Runs(findings).ToCsv());
            if (design.Averaged is not null)
            {
                files.Write(AveragesFile, ResultTable.Averages(findings).ToCsv());
            }

            (string, string)[] inputs =
            [
                .. new[] { StudyInputs.StudyFile, StudyInputs.CaseFile }.Select(name =>
                    (name, File.ReadAllText(files[InputFiles.Copy(name)]))),
            ];
            StudyReport report = new(findings, new Provenance(folder.Study.Name, folder.Study.Description, inputs, Software()));
            foreach (var (name, svg) in report.Plots)
            {
                files.Write($"plots/{name}", svg);
            }

            files.Write(ReportFile, report.Page);
            return findings;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Unwritten(error);
        }
    }

    // Each text is said once, whichever ranks have it.
    private void Relay(ConcurrentQueue<string> texts, Action<string> say)
    {
        string[] fresh = [.. Enumerable.Range(0, texts.Count).Select(_ => texts.TryDequeue(out string? text) ? text : "")];
        team.Collect(fresh).Where(told.Add).ToList().ForEach(say);
    }

    private RunFailedException Unwritten(Exception cause) =>
        new(
            $"The study's results cannot be written: {Words.Sentence(cause.Message)} "
                + $"The runs so far are kept, and 'mote resume {folder.Path}' goes on.",
            cause);

    private string Software() =>
        string.Join(
            '\n',
            folder
                .Study.Start.Plugins.Plugins.Where(plugin => !plugin.IsBuiltIn)
                .Select(plugin => $"--plugins: {plugin.Title}, version {plugin.Version}, from {Path.GetFileName(plugin.File)}")
                .Prepend(
                    $"Mote {RunSummary.Version} on .NET {Environment.Version}, "
                        + $"{RuntimeInformation.OSDescription}, {RuntimeInformation.ProcessArchitecture}, "
                        + $"{Words.Count(Environment.ProcessorCount, "core")}, {Lanes.Count} numbers to a vector"));
}
