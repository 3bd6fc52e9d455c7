namespace Mote.Engine;

/// <summary>Builds one simulation from a case: first everything is read and checked, then the phases and operators are made.</summary>
internal sealed class Assembler
{
    private readonly Setting root;
    private readonly Binder binder;
    private readonly Problems problems;
    private readonly Warnings warnings;
    private readonly Scope scope;
    private readonly Sampling sampling;
    private readonly bool gridIsSound;
    private readonly List<PhaseBuilder> phases = [];

    /// <summary>Reads the constants, the tables, the domain and the physics.</summary>
    public Assembler(Setting root, Binder binder, Machine machine, Warnings warnings)
    {
        (this.root, this.binder, this.warnings, problems) = (root, binder, warnings, binder.Problems);
        binder.Open(root);
        Grid standIn = DomainReader.StandIn(root["domain"]);
        scope = new Scope(new Symbols(), machine.Domain(standIn, 0, warnings.Add));
        foreach (Setting table in Named("tables"))
        {
            ReadTable(table);
        }

        scope.Symbols.Define(Named("constants"), problems);
        DomainFormat? format = binder.Bind<DomainFormat>(root["domain"], scope);
        Grid? grid = format is null ? null : DomainReader.Read(root["domain"], format, machine, problems);
        object? gravity = binder.Bind(root["gravity"], scope);
        (sampling, gridIsSound) = (format?.Sampling ?? Sampling.Centre, grid is not null && gravity is not null);
        scope = scope with { Domain = machine.Domain(grid ?? standIn, gravity is double g ? g : 1, warnings.Add) };
        phases.AddRange(Named("phases").Select(phase => new PhaseBuilder(phase, binder, scope)));
        if (phases.Count == 0 && root["phases"].Node is MapNode)
        {
            problems.Add(root["phases"].At, "'phases' needs at least one phase.");
        }
    }

    /// <summary>The names of the fields of a phase; null if its physics is faulty.</summary>
    public IReadOnlyList<string>? FieldsOf(string phase) => phases.Find(one => one.Name == phase)?.Physics is { } physics
        ? [.. physics.Fields.SelectMany(field => new[] { field.Name, field.TotalNameOn(scope.Domain.Grid) }).OfType<string>()]
        : null;

    /// <exception cref="CaseException">The case is refused.</exception>
    public Blueprint Assemble()
    {
        string? name = binder.Bind<string>(root["name"], scope), description = binder.Bind<string>(root["description"], scope);
        for (int index = 0; index < phases.Count; index++)
        {
            phases[index].Read(phases.Take(index), sampling, gridIsSound);
        }

        CouplingBuilder[] couplings = [.. Named("couplings").Select(coupling => new CouplingBuilder(coupling, phases, binder, scope))];
        NameChecks.CheckKeys([.. phases.Select(phase => phase.Setting), .. couplings.Select(coupling => coupling.Setting)], problems);
        NameChecks.CheckConstants(phases, scope, problems);
        string[] operators =
        [
            .. phases.Where(phase => phase.IsMoved).Select(phase => phase.Name),
            .. couplings.Where(coupling => coupling.Setting.Node is not NullNode).Select(coupling => coupling.Setting.Key),
        ];
        Pipeline? pipeline = PipelineReader.Read(root["pipeline"], operators, [.. phases.Select(phase => phase.Name)], binder, scope);
        TimeFormat? time = binder.Bind<TimeFormat>(root["time"], scope);
        OutputFormat? output = binder.Bind<OutputFormat>(root["output"], scope);
        Schedule? schedule = time is null || output is null ? null : ScheduleReader.Read(root, time, output, binder, warnings);
        if (gridIsSound && FitsInMemory())
        {
            phases.ForEach(phase => InStep(() => phase.Build(time?.End ?? 0)));
            Array.ForEach(couplings, coupling => InStep(() => coupling.Build(scope.Domain)));
            NameChecks.CheckTables(phases, binder);
        }

        problems.ThrowIfAny();
        Doubts.Warn(root, phases, couplings, scope.Symbols, warnings);
        Stage[] all = [.. phases.Select(phase => phase.Transport).Concat(couplings.Select(coupling => coupling.Stage)).OfType<Stage>()];
        Stage[] stages = [.. pipeline!.Steps.Select(step => all.First(stage => stage.Name == step))];
        return new Blueprint
        {
            Name = string.IsNullOrWhiteSpace(name) ? "case" : name,
            Description = description ?? "",
            Root = root,
            Scope = scope,
            Sampling = sampling,
            Phases = [.. phases.Select(phase => phase.Phase!)],
            Stepper = new Stepper(stages, pipeline.Calls, time!, scope.Domain, binder.Instances),
            Schedule = schedule!,
            Plugins = binder.Instances,
            Outputs = [.. output!.Formats.Select(format => binder.Instances.First(instance => ReferenceEquals(instance.Value, format)))],
            Inputs = binder.Inputs,
        };
    }

    // A rank that has met a fault in its own block has missed calls that the others made, so it must make no more.
    private void InStep(Action build)
    {
        build();
        if (scope.Domain.Ranks.Count > 1)
        {
            problems.ThrowIfAny();
        }
    }

    private IReadOnlyList<Setting> Named(string key) => binder.Open(root[key]) ? root[key].Children : [];

    private void ReadTable(Setting setting)
    {
        string name = Words.InFormulas(setting.Key);
        if (!FormulaParser.IsName(name) || FormulaParser.IsFunction(name) || FormulaParser.IsKeyword(name))
        {
            problems.Add(
                setting.KeyAt,
                $"a table cannot be called {setting.Label}: its name is a letter, then letters, digits or _, and no word of formulas.");
            return;
        }

        TableFunction? table = null;
        if (binder.Bind<TableFormat>(setting, scope) is { } format)
        {
            binder.Guard(setting, () => table = TableFunction.Create(name, format, warnings.Add));
        }

        scope.Symbols.AddTable(name, table);
    }

    private bool FitsInMemory()
    {
        static string Gigabytes(double bytes) => $"{Words.Number(Math.Round(bytes / 1e9, 1))} GB";
        double needed = 0, available = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        phases.ForEach(phase => needed += phase.Bytes);
        Grid grid = scope.Domain.Grid;
        if (needed > available)
        {
            problems.Add(root["domain"][grid.X.Name]["cells"].At, $"a grid of {(long)grid.Columns * grid.Rows} cells needs about "
                + $"{Gigabytes(needed)} of memory, and there are {Gigabytes(available)}. Use fewer cells.");
        }

        return needed <= available;
    }
}
