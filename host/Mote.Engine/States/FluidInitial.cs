namespace Mote.Engine;

/// <summary>A fluid whose fields a later one may use, with its initial state unless that is faulty.</summary>
internal sealed record EarlierFluid(FluidRules Rules, FluidInitial? Initial);

/// <summary>The initial state of a fluid, worked out from its entries at any point that is asked for. Safe on any thread.</summary>
internal sealed class FluidInitial : IInitialData
{
    // Enough columns to be worth another thread.
    private const int PartLength = 512;

    private readonly FluidRules rules;
    private readonly StateEntry[] entries;
    private readonly FluidInitial[] earlier;
    private readonly bool[] usesEarlier;
    private readonly RestPressure?[] restPressures;
    private readonly bool[] applied;
    private readonly CellPoints points;
    private readonly Domain domain;
    private readonly int variableCount;
    private (Rows Centre, Rows Other) spare;

    private FluidInitial(StateEntry[] entries, FluidInitial[] earlier, Scope scope, Sampling sampling, IHydrostatic? method)
    {
        (this.entries, this.earlier, rules, domain) = (entries, earlier, scope.Fluid!, scope.Domain);
        points = new CellPoints(domain.Grid, sampling);
        (applied, usesEarlier, restPressures) = (new bool[entries.Length], new bool[earlier.Length], new RestPressure?[entries.Length]);
        ParsedFormula[] formulas =
        [
            .. entries.SelectMany(entry => entry.Assignments).Where(one => !one.IsHydrostatic).Select(one => one.Formula),
            .. entries.Select(entry => entry.Where).OfType<ParsedFormula>(),
        ];
        variableCount = 2 + rules.Count;
        for (int p = 0; p < earlier.Length; variableCount += earlier[p++].rules.Count)
        {
            usesEarlier[p] = formulas.Any(formula => formula.UsesAny(variableCount, earlier[p].rules.Count));
        }

        for (int n = 0; n < entries.Length; n++)
        {
            int upTo = n;
            if (Array.Find(entries[n].Assignments, one => one.IsHydrostatic) is { } pressure && method is not null)
            {
                restPressures[n] = new RestPressure(method, domain, pressure, (centre, guess) => MeanDensity(centre, upTo, guess));
            }
        }
    }

    public IReadOnlyList<IReadOnlyList<double>> Bodies => [];

    /// <summary>The hydrostatic pressures that its entries ask for.</summary>
    public IEnumerable<Setting> Hydrostatic =>
        entries.SelectMany(entry => entry.Assignments).Where(one => one.IsHydrostatic).Select(one => one.Setting);

    /// <summary>The entries that have held at no point so far.</summary>
    public IEnumerable<Setting> Idle => entries.Where((_, n) => !applied[n]).Select(entry => entry.Setting);

    /// <summary>Reads a phase's entries; null if they are faulty.</summary>
    /// <param name="setting">The phase's <c>initial</c>.</param>
    /// <param name="scope">The phase's scope.</param>
    /// <param name="earlier">The fluids before it.</param>
    /// <param name="sampling">How cells are sampled.</param>
    /// <param name="method">The phase's method, if it has a state of rest.</param>
    /// <param name="problems">Receives what is wrong.</param>
    public static FluidInitial? Read(
        Setting setting,
        Scope scope,
        IReadOnlyList<EarlierFluid> earlier,
        Sampling sampling,
        IHydrostatic? method,
        Problems problems)
    {
        FluidRules rules = scope.Fluid!;
        string?[] variables =
        [
            .. scope.Variables([FormulaOfAttribute.Position]),
            .. rules.Names,
            .. earlier.SelectMany(
                phase => phase.Rules.Names.Select(name => name is null ? null : $"{Words.InFormulas(phase.Rules.Phase)}.{name}")),
        ];
        int before = problems.Count;
        StateEntry?[] entries =
            [.. setting.Children.Select(entry => StateEntry.Read(entry, rules.Physics.Fields, variables, scope, problems))];
        foreach (StateEntry entry in entries[0] is null ? [] : entries.OfType<StateEntry>())
        {
            if (rules.Physics.CheckNames(entry.Named, entry == entries[0] ? null : entries[0]!.Named) is { } fault)
            {
                problems.Add(entry.Setting.IsImplicit ? setting.At : entry.Setting.At, Words.Sentence(fault));
            }
            else if (entry.Named.Count == 0 && entry != entries[0])
            {
                problems.Add(entry.Setting.At, "this entry names no field, so it does nothing. Give it one, or remove it.");
            }
        }

        return problems.Count > before || earlier.Any(phase => phase.Initial is null)
            ? null
            : new FluidInitial(entries!, [.. earlier.Select(phase => phase.Initial!)], scope, sampling, method);
    }

    public void At(Point position, Span<double> primitives)
    {
        Span<double> variables = stackalloc double[variableCount];
        if (!rules.Finish(Evaluate(position, variables, entries.Length - 1), primitives))
        {
            throw Refusal(position);
        }
    }

    /// <summary>The largest size of the first variable in this process's cells. It checks their states on the way.</summary>
    public double Largest()
    {
        Grid grid = domain.Grid;
        int parts = (int)Math.Clamp((long)grid.Columns * grid.Rows / (8 * PartLength), 1, grid.Rows);
        double[] largest = new double[parts];
        domain.Workers.Run(
            parts,
            (part, _) => largest[part] = Largest((int)((long)grid.Rows * part / parts), (int)((long)grid.Rows * (part + 1) / parts)));
        double all = 0;
        foreach (double one in largest)
        {
            all = Math.Max(all, one);
        }

        return all;
    }

    public void Sample(int j, in Rows conserved)
    {
        int columns = domain.Grid.Columns;
        lock (applied)
        {
            if (spare.Centre.Count == 0)
            {
                spare = (new Rows(rules.Primitives, columns), new Rows(rules.Primitives, points.Count > 1 ? columns : 0));
            }

            Rows target = conserved;
            domain.Workers.Run(
                (columns + PartLength - 1) / PartLength,
                (part, _) => Sample(j, part * PartLength, Math.Min(PartLength, columns - part * PartLength), target));
        }
    }

    private double Largest(int firstRow, int endRow)
    {
        Span<double> primitives = stackalloc double[rules.Primitives], variables = stackalloc double[variableCount];
        double largest = 0;
        for (int j = firstRow; j < endRow; j++)
        {
            for (int i = 0; i < domain.Grid.Columns; i++)
            {
                for (int n = 0; n < points.Count; n++)
                {
                    Extract(points.At(domain.Grid.Centre(i, j), n), variables, primitives);
                    largest = Math.Max(largest, Math.Abs(primitives[0]));
                }
            }
        }

        return largest;
    }

    private void Sample(int j, int first, int count, Rows conserved)
    {
        Span<double> primitives = stackalloc double[rules.Primitives], variables = stackalloc double[variableCount];
        Rows centre = spare.Centre.From(first), mean = conserved.From(first);
        for (int n = 0; n < points.Count; n++)
        {
            Rows here = n == 0 ? centre : spare.Other.From(first);
            for (int i = 0; i < count; i++)
            {
                Extract(points.At(domain.Grid.Centre(first + i, j), n), variables, primitives);
                here.SetColumn(i, primitives);
            }

            if (rules.Equations.FirstInadmissible(here, count) is >= 0 and int bad)
            {
                throw Refusal(points.At(domain.Grid.Centre(first + bad, j), n));
            }

            rules.Equations.ToConserved(here, here, count);
            if (n == 0)
            {
                centre.CopyTo(mean, count);
                continue;
            }

            for (int i = 0; i < count; i++)
            {
                double weight = points.Weight(domain.Grid.Centre(first + i, j), n);
                for (int k = 0; k < primitives.Length; k++)
                {
                    mean[k, i] += weight * (here[k, i] - centre[k, i]);
                }
            }
        }
    }

    private void Extract(Point position, Span<double> variables, Span<double> primitives)
    {
        if (!rules.Extract(Evaluate(position, variables, entries.Length - 1), primitives))
        {
            throw Refusal(position);
        }
    }

    // Applies the entries up to the last, whose hydrostatic pressure may be a guess, and returns the fields among the variables.
    private Span<double> Evaluate(Point position, Span<double> variables, int last, double? guess = null, List<StateEntry>? trace = null)
    {
        (variables[0], variables[1]) = position;
        Span<double> fields = variables.Slice(2, rules.Count);
        for (int p = 0, offset = 2 + rules.Count; p < earlier.Length; offset += earlier[p++].rules.Count)
        {
            if (usesEarlier[p])
            {
                earlier[p].CopyFields(position, variables[offset..]);
            }
        }

        rules.Start(fields, position);
        for (int n = 0; n <= last; n++)
        {
            StateEntry entry = entries[n];
            if (entry.Where is null || entry.Where.Evaluate(variables) is > 0 or < 0)
            {
                double pressure = n == last && guess is { } value ? value : restPressures[n]?.At(position) ?? double.NaN;
                entry.Apply(rules.Physics, variables, fields, entries[0].Named, pressure);
                trace?.Add(entry);
                if (!applied[n])
                {
                    applied[n] = true;
                }
            }
        }

        return fields;
    }

    private void CopyFields(Point position, Span<double> fields) =>
        Evaluate(position, stackalloc double[variableCount], entries.Length - 1).CopyTo(fields);

    private double MeanDensity(Point centre, int last, double pressure) =>
        points.Mean(centre, position => Evaluate(position, stackalloc double[variableCount], last, pressure)[0]);

    // A faulty field is blamed on the last entry that gave it, and otherwise on the last that applied.
    private CaseException Refusal(Point position)
    {
        List<StateEntry> trace = [];
        double[] fields = Evaluate(position, new double[variableCount], entries.Length - 1, null, trace).ToArray();
        Assignment? Source(int field) => trace.Select(entry => entry.Giving(field)).LastOrDefault(one => one is not null);
        var (field, message) = rules.Fault(fields, k => Source(k) is not null, domain.Grid.Describe(position));
        string advice = Source(field) is { IsHydrostatic: true }
            ? " The weight of the cells below exceeds the pressure at the ground."
            : "";
        return new CaseException((Source(field)?.Setting ?? (trace.LastOrDefault() ?? entries[0]).Setting).At, message + advice);
    }
}
