using System.Collections.Concurrent;
using System.IO.Hashing;
using System.Text;

namespace Mote.Engine.Studies;

/// <summary>Assembles every run of a study before the first is made, and finds the settings that would do nothing.</summary>
internal sealed class StudyCheck
{
    // More distinct problems than a refusal shows.
    private const int Enough = 60;

    private readonly Study study;
    private readonly Design design;
    private readonly Outline[] outlines;
    private readonly Problems problems = new();
    private readonly Warnings warnings = new();

    /// <exception cref="CaseException">The study is refused.</exception>
    public StudyCheck(Study study, int jobs)
    {
        (this.study, design, outlines) = (study, study.Design with { IsSeeded = IsSeeded(study) }, new Outline[study.Design.Count]);
        AssembleAll(jobs);
        problems.ThrowIfAny();
        foreach (int run in design.Runs.Where(run => !design.IsExamined(run)))
        {
            outlines[run - 1] = outlines[design.Ensemble(run) - 1];
        }

        RefuseIdleValues();
        RefuseIdleOverrides();
        int[] refining = Refining();
        if (refining.Length == 0 && outlines.Any(outline => outline.NeedsFinestRun))
        {
            problems.Add(
                study.Node["reference"]!.At,
                "this reference needs a finer run to compare with. Vary the resolution too, as in 'refine: [1, 2, 4]'.");
        }

        problems.ThrowIfAny();
        string[] labels = [study.Name, study.Description, .. design.Factors[0].Labels, .. design.Measures];
        if (study.Node.At.IsLegacy && labels.FirstOrDefault(label => !Ascii.IsValid(label)) is { } guessed)
        {
            warnings.Add($"{study.Node.At.Source}: this file is not in UTF-8, so it is read as Windows-1252. "
                + $"If {Words.Quote(guessed)} looks wrong, save it as UTF-8.");
        }

        Study = study with { Design = design with { Refining = refining } };
    }

    /// <summary>The study, which now knows the factors that refine it.</summary>
    public Study Study { get; }

    public IReadOnlyList<string> Warnings => warnings.All;

    private static bool IsSeeded(Study study)
    {
        try
        {
            return study.Design.Averaged is int factor && study.Choices[factor][0] is [var seed]
                && ((MapNode)study.Node["vary"]!).Entries[factor - 1].Value is MapNode
                && study.CaseOf(1).Find(seed) is { Shape: NumberShape { IsWhole: true }, Parent.Shape: SlotShape };
        }
        catch (CaseException)
        {
            // Assembling the run reports it.
            return false;
        }
    }

    private void AssembleAll(int jobs)
    {
        // Each problem with the first run that has it, and the number that do.
        ConcurrentDictionary<string, (int Run, int Place, int Count, Exception? Cause)> found = new();
        int[] runs = [.. design.Runs.Where(design.IsExamined)];
        Parallel.ForEach(runs, new ParallelOptions { MaxDegreeOfParallelism = jobs }, (run, loop) =>
        {
            try
            {
                outlines[run - 1] = Assemble(run);
            }
            catch (CaseException refusal)
            {
                foreach (var (place, problem) in refusal.Problems.Index())
                {
                    found.AddOrUpdate(
                        problem,
                        (run, place, 1, refusal.InnerException),
                        (_, old) => old with { Run = Math.Min(old.Run, run), Count = old.Count + 1 });
                }

                if (found.Count > Enough)
                {
                    loop.Break();
                }
            }
        });

        foreach (var (problem, (run, _, count, cause)) in found.OrderBy(entry => (entry.Value.Run, entry.Value.Place)))
        {
            problems.Add(new CaseException([count == runs.Length ? problem : $"{problem} (In run {run}: {design.Describe(run)}.)"], cause));
        }
    }

    private Outline Assemble(int run)
    {
        using Simulation simulation = study.CaseOf(run).Assemble(Machine.Serial);
        int known = simulation.Warnings.Count;
        Assessment assessment = new(study, simulation);

        // A constant that one run does not use may serve another.
        foreach (string warning in simulation.Warnings
            .Where((warning, n) => n >= known || !warning.Contains(Doubts.UnusedConstant, StringComparison.Ordinal)))
        {
            warnings.Add(warning);
        }

        string[] unused = [.. simulation.Blueprint.Scope.Symbols.Unused.Select(constant => constant.Key)];
        MapNode resolved = simulation.Resolved.With("name", null).With("description", null);
        if (resolved["constants"] is MapNode constants)
        {
            resolved = resolved.With("constants", unused.Aggregate(constants, (rest, name) => rest.With(name, null)));
        }

        XxHash3 hash = new();
        hash.Append(Encoding.UTF8.GetBytes(YamlWriter.Flow(resolved)));
        foreach (CsvFile input in simulation.Blueprint.Inputs.Values)
        {
            hash.Append(input.Content);
        }

        Grid grid = simulation.Grid;
        return new(
            hash.GetCurrentHashAsUInt64(),
            (grid.X with { Cells = 1 }, grid.Y with { Cells = 1 }, simulation.End),
            assessment.Resolution,
            unused,
            assessment.NeedsFinestRun);
    }

    /// <summary>The sets of runs that differ only in one factor.</summary>
    private IEnumerable<Outline[]> Lines(int factor) => design.Runs.Where(run => design.Choice(run, factor) == 0)
        .Select(run => design.Factors[factor].Labels.Select((_, choice) => outlines[design.With(run, factor, choice) - 1]).ToArray());

    private void RefuseIdleValues()
    {
        foreach (var (factor, (path, labels)) in design.Factors.Index().Skip(1))
        {
            ulong[] effects = new ulong[labels.Count];
            foreach (var (choice, outline) in Lines(factor).SelectMany(line => line.Index()))
            {
                effects[choice] = unchecked(31 * effects[choice] + outline.Hash);
            }

            var examined = effects.Index().Where(effect => design.IsExamined(design.With(1, factor, effect.Index)));
            if (
                examined.GroupBy(effect => effect.Item, effect => effect.Index).FirstOrDefault(same => same.Count() > 1)?.ToArray()
                is [int a, int b, ..])
            {
                problems.Add(
                    study.Choices[factor][0][0].At,
                    effects.Distinct().Count() == 1 && labels.Distinct().Count() > 1
                        ? $"varying {Words.Quote(path)} changes nothing: "
                            + "no formula uses it, or a later setting replaces it, or its values mean the same."
                        : $"the values {Words.Quote(labels[a])} and {Words.Quote(labels[b])} of {Words.Quote(path)} "
                            + "give the same runs. Remove one."
                );
            }
        }
    }

    /// <summary>Overrides that a later one replaces in every variant that has them, and constants that no run uses.</summary>
    private void RefuseIdleOverrides()
    {
        Dictionary<Override, List<string?>> faults = new(ReferenceEqualityComparer.Instance);
        foreach (int run in design.Factors[0].Labels.Select((_, variant) => design.With(1, 0, variant)))
        {
            IEnumerable<Outline> variant = outlines.Skip(run - 1).Take(design.Count / design.Factors[0].Labels.Count);
            string[] unused = variant.Select(outline => outline.Unused).Aggregate((all, next) => [.. all.Intersect(next)]);
            Case sofar = study.Start;
            List<(Override Change, string Path)> targets = [];
            foreach (Override change in study.Common.Concat(study.Overrides(run)))
            {
                targets.Add((change, sofar.Find(change).Path));
                sofar = sofar.With(change);
            }

            foreach (var (n, (change, path)) in targets.Index().SkipLast(design.Factors.Count - 1))
            {
                Override? later = targets
                    .Skip(n + 1)
                    .FirstOrDefault(other => other.Path == path && other.Change.Value is not MapNode)
                    .Change;
                faults.TryAdd(change, []);
                faults[change]
                    .Add(
                        unused.Any(name => path == $"constants.{name}") && change.Value is not NullNode ? "no formula uses this constant"
                        : later is { At.Line: > 0 } && change.Value is not MapNode ? $"{Words.Quote(later.Path)} at {later.At} replaces it"
                        : null);
            }
        }

        foreach (var (change, reasons) in faults.Where(fault => !fault.Value.Contains(null)))
        {
            string message = $"{Words.Quote(change.Path)} does nothing: {reasons[0]}.";
            if (study.Common.Contains(change))
            {
                warnings.Add($"{change.At}: {message}");
            }
            else
            {
                problems.Add(change.At, message);
            }
        }
    }

    /// <summary>
    /// The factors that change the cells and keep the domain and the end; if there are none, those that change the longest step.
    /// </summary>
    private int[] Refining()
    {
        bool OnlyResolution(Override change) => Words.Fold(change.Path.Split('.')[^1]) is "cells" or "refine" or "max_step";
        int[] candidates =
        [
            .. design.Distinguishing.Where(factor => factor > 0 || study.Choices[0].All(variant => variant.All(OnlyResolution))),
        ];
        int[] Changing(Func<double[], double[]> part) =>
        [
            .. candidates.Where(factor => Lines(factor).All(line =>
                line.DistinctBy(outline => outline.Span).Count() == 1
                && line.DistinctBy(outline => string.Join(' ', part(outline.Resolution))).Count() == line.Length)),
        ];
        return Changing(resolution => resolution[..^1]) is { Length: > 0 } spatial ? spatial : Changing(resolution => resolution[^1..]);
    }

    private sealed record Outline(ulong Hash, (Axis X, Axis Y, double End) Span, double[] Resolution, string[] Unused, bool NeedsFinestRun);
}
