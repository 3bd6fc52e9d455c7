namespace Mote.Engine;

/// <summary>One field of an entry, and its formula.</summary>
internal sealed record Assignment(int Field, ParsedFormula Formula, Setting Setting, bool IsHydrostatic = false);

/// <summary>Some fields of a phase as formulas: an entry of <c>initial</c>, or what a boundary prescribes.</summary>
internal sealed class StateEntry(Setting setting, Assignment[] assignments, string[] named)
{
    public Setting Setting { get; } = setting;

    public Assignment[] Assignments { get; } = assignments;

    /// <summary>The names of its fields, without suffixes.</summary>
    public IReadOnlySet<string> Named { get; } = new FewNames(named);

    public ParsedFormula? Where { get; private set; }

    /// <summary>Reads an entry; null if it is faulty.</summary>
    /// <param name="setting">The map whose further keys are fields.</param>
    /// <param name="fields">The fields of the phase.</param>
    /// <param name="variables">What its formulas may use, the two coordinates first.</param>
    /// <param name="scope">The constants and the grid.</param>
    /// <param name="problems">Receives what is wrong.</param>
    public static StateEntry? Read(Setting setting, IReadOnlyList<Field> fields, string?[] variables, Scope scope, Problems problems)
    {
        int before = problems.Count;
        List<Assignment> assignments = [];
        ParsedFormula? where = null;
        Setting? condition = setting.Shape is ObjectShape ? setting.Find("where") : null;
        foreach (Setting key in condition?.Node is null ? setting.Fields : setting.Fields.Prepend(condition))
        {
            try
            {
                if (key == condition)
                {
                    where = Values.Formula(key, variables, scope.Symbols);
                }
                else
                {
                    assignments.AddRange(Assign(key, fields, variables, scope));
                }
            }
            catch (CaseException problem)
            {
                problems.Add(problem);
            }
        }

        if (assignments.Find(one => assignments.Find(other => other.Field == one.Field) != one) is { } repeated)
        {
            problems.Add(repeated.Setting.KeyAt, $"{repeated.Setting.Label} is given twice in this entry. Remove one.");
        }

        return problems.Count > before
            ? null
            : new StateEntry(setting, [.. assignments], [.. assignments.Select(one => fields[one.Field].Name)]) { Where = where };
    }

    /// <summary>Lays the entry over a state. Its formulas all see the state as it was before.</summary>
    /// <param name="physics">The fluid.</param>
    /// <param name="variables">The values of the formulas' variables, of which <paramref name="fields"/> is a part.</param>
    /// <param name="fields">The state.</param>
    /// <param name="first">The fields that the first entry names.</param>
    /// <param name="restPressure">The value of a hydrostatic field.</param>
    public void Apply(
        FluidPhysics physics, ReadOnlySpan<double> variables, Span<double> fields, IReadOnlySet<string> first, double restPressure)
    {
        Span<double> values = stackalloc double[Assignments.Length];
        for (int n = 0; n < values.Length; n++)
        {
            values[n] = Assignments[n].IsHydrostatic ? restPressure : Assignments[n].Formula.Evaluate(variables);
        }

        for (int n = 0; n < values.Length; n++)
        {
            fields[Assignments[n].Field] = values[n];
        }

        physics.Resolve(fields, Named, first);
        physics.Derive(fields, new Point(variables[0], variables[1]));
    }

    public Assignment? Giving(int field) => Array.Find(Assignments, one => one.Field == field);

    private static Assignment[] Assign(Setting key, IReadOnlyList<Field> fields, string?[] variables, Scope scope)
    {
        Grid grid = scope.Domain.Grid;
        List<int> meant = [];
        List<string> shown = [], names = [];
        for (int k = 0; k < fields.Count; k++)
        {
            if (fields[k].NameOn(grid) is { } name)
            {
                shown.Add(name);
                if (Words.Same(fields[k].Name, key.Key) || Words.Same(fields[k].TotalNameOn(grid)!, key.Key))
                {
                    meant.Add(k);
                    names.Add(name);
                }
            }
        }

        if (meant.Count == 0)
        {
            string[] others = [.. key.Parent!.Children.Where(other => other.Shape is not FieldShape).Select(other => other.Key)];
            throw new CaseException(
                key.KeyAt,
                $"{key.Label} is no field of this phase.{Words.Suggest(key.Key, [.. shown, .. others])} It has {Words.List(shown)}.");
        }

        if (key.Node is MapNode map)
        {
            return key.Key == "pressure" && map.Entries.Count == 1 && key["hydrostatic"] is { Node: not null } ground
                ? [new Assignment(meant[0], Values.Formula(ground, variables[..2], scope.Symbols), key, IsHydrostatic: true)]
                : throw new CaseException(key.At, $"{key.Label} takes a formula. The only map is 'pressure: {{hydrostatic: P}}'.");
        }

        if (key.Node is ListNode list && list.Items.Count == meant.Count && list.Items.All(item => item is ScalarNode))
        {
            ParsedFormula Component(Node item) => scope.Symbols.Parse(((ScalarNode)item).Text, variables, item.At);
            return [.. list.Items.Select((item, n) => new Assignment(meant[n], Component(item), key))];
        }

        // The only number that can stand for a whole vector is 0.
        ParsedFormula? formula = key.Node is ListNode && meant.Count > 1 ? null : Values.Formula(key, variables, scope.Symbols);
        return formula is not null && (meant.Count == 1 || (formula.IsConstant && formula.Evaluate(ReadOnlySpan<double>.Empty) == 0))
            ? [.. names.Select((_, n) => new Assignment(meant[n], formula, key))]
            : throw new CaseException(key.KeyAt, $"in two dimensions {key.Label} has two components. Give {Words.List(names)}.");
    }

    // The physics asks for names several times at every point. Among so few, comparing is much quicker than hashing.
    private sealed class FewNames : HashSet<string>, IReadOnlySet<string>
    {
        private readonly string[] names;

        public FewNames(string[] names)
            : base(names) => this.names = [.. this];

        bool IReadOnlySet<string>.Contains(string item)
        {
            foreach (string name in names)
            {
                if (name == item)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
