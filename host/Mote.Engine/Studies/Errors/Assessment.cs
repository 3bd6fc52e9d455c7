using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Mote.Engine.Studies;

/// <summary>A study's reference and measures, bound to one simulation: what is asked of it when it has ended.</summary>
internal sealed class Assessment
{
    private const int MostProfiles = 6;

    private readonly Study study;
    private readonly Simulation simulation;
    private readonly List<(string Name, string Table, string Column, ReferenceField Reference)> errors = [];
    private readonly List<(string Label, Measure Measure)> measures = [];

    /// <exception cref="CaseException">The reference, a field or a measure does not suit this simulation.</exception>
    public Assessment(Study study, Simulation simulation)
    {
        (this.study, this.simulation) = (study, simulation);
        Setting root = study.Settings(simulation.Grid.Dimensions);
        Binder binder = new(study.Start.Plugins, study.Start.Files);
        IReference? reference = binder.Bind<IReference>(root["reference"], simulation.Blueprint.Scope);
        foreach (var (name, setting) in study.Design.Errors.Zip(root["errors"].Children))
        {
            binder.Guard(root["reference"], () =>
            {
                var (phase, column) = Find(name, setting.At);
                if (reference?.For(simulation.Problem, phase, column) is { } field)
                {
                    errors.Add((name, phase.Name, column, field));
                }
            });
        }

        foreach (Setting measure in root["measure"].Children)
        {
            binder.Guard(
                measure,
                () => measures.Add((measure.Key, new Measure(Values.Text(measure, "a formula"), measure.At, simulation))));
        }

        binder.Problems.ThrowIfAny();
    }

    public bool NeedsFinestRun => errors.Any(error => error.Reference is ReferenceField.FinestRun);

    /// <summary>As <see cref="RunResult.Resolution"/>.</summary>
    public double[] Resolution
    {
        get
        {
            Blueprint blueprint = simulation.Blueprint;
            Setting limit = blueprint.Root["time"]["max_step"];
            double steps = limit.Node is null
                ? 0
                : simulation.End / (double)Values.Number(limit, (NumberShape)limit.Shape, blueprint.Scope.Symbols);
            return [.. new[] { simulation.Grid.X, simulation.Grid.Y }.Take(simulation.Grid.Dimensions).Select(axis => axis.Cells), steps];
        }
    }

    /// <summary>Assesses the present state.</summary>
    /// <param name="result">What is known of the run so far.</param>
    /// <param name="profiled">Whether the report shows its profiles.</param>
    /// <param name="defer">Keeps a field until the finest run has ended.</param>
    public RunResult Complete(RunResult result, bool profiled, Action<string, SampledField> defer)
    {
        List<string> deferred = [];
        foreach (var (name, table, column, reference) in errors)
        {
            SampledField field = Sample(table, column);
            switch (reference)
            {
                case ReferenceField.Function { SampledAsInitialData: true } formula:
                    result.Record(
                        name,
                        Norms.Of(field, field.Layout == TableLayout.Grid ? AsInitialData(formula.At) : formula.At, averaged: false));
                    break;
                case ReferenceField.Function function:
                    result.Record(name, Norms.Of(field, function.At, averaged: true));
                    break;
                case ReferenceField.Samples samples:
                    result.Record(name, Norms.Of(field, samples));
                    break;
                default:
                    defer(name, field);
                    deferred.Add(name);
                    break;
            }
        }

        measures.ForEach(entry => result.Values[entry.Label] = entry.Measure.Evaluate());
        return result with
        {
            State = study.Design.IsExamined(result.Run) ? Hash() : "",
            Deferred = [.. deferred],
            Profiles = profiled ? [.. Profiles()] : [],
        };
    }

    private SampledField Sample(string table, string column) => SampledField.Of(simulation.Table(table), simulation.Grid, column);

    private (PhaseSetup Phase, string Column) Find(string name, Location at)
    {
        var known = simulation
            .Blueprint.Phases.SelectMany(
                phase => Shown(phase.Tables()[0]),
                (phase, column) => (Name: $"{phase.Setup.Name}.{column}", phase.Setup, Column: column))
            .ToList();
        return known.Find(field => Words.Same(Words.InFormulas(field.Name), Words.InFormulas(name))) is { Name: not null } found
            ? (found.Setup, found.Column)
            : throw new CaseException(
                at,
                $"there is no field {Words.Quote(name)}.{Words.Offer(name, known.Select(field => field.Name), "fields")}");
    }

    private IEnumerable<string> Shown(Table table) =>
        table.Columns.Except(table.Layout == TableLayout.Particles ? ["id"] : [.. simulation.Grid.Coordinates, "volume"]);

    private Func<Point, double> AsInitialData(Func<Point, double> formula)
    {
        CellPoints points = new(simulation.Grid, simulation.Blueprint.Sampling);
        return centre => points.Mean(centre, formula);
    }

    /// <summary>Of the fluids' fields that are compared or measured; if there are none, of each fluid's first.</summary>
    private IEnumerable<Profile> Profiles()
    {
        Table[] fluids =
        [
            .. simulation.Blueprint.Phases.Select(phase => phase.Tables()[0]).Where(table => table.Layout != TableLayout.Particles),
        ];
        (string Table, string Column)[] asked =
        [
            .. errors.Select(error => (error.Table, error.Column)).Union(measures.SelectMany(entry => entry.Measure.Fields))
                .Where(field => fluids.Any(table => table.Name == field.Table && Shown(table).Contains(field.Column))),
        ];
        foreach (
            var (table, column) in (asked.Length > 0 ? asked : fluids.Select(table => (table.Name, Shown(table).First()))).Take(
                MostProfiles))
        {
            var error = errors.Find(error => (error.Table, error.Column) == (table, column));
            string name = error.Name ?? $"{table}.{column}";
            yield return Profile.Of(name, Sample(table, column));
            if (error.Reference is not null && Profile.Of(name, simulation.Grid, error.Reference) is { } reference)
            {
                yield return reference;
            }
        }
    }

    private string Hash()
    {
        XxHash3 hash = new();
        foreach (Table table in simulation.Blueprint.Phases.SelectMany(phase => phase.Tables()))
        {
            table.ForEachRow(row => hash.Append(MemoryMarshal.AsBytes(row)));
        }

        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }
}
