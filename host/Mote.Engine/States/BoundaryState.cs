namespace Mote.Engine;

/// <summary>The state that a boundary prescribes, as formulas of the place and the time.</summary>
internal sealed class BoundaryState(FluidRules rules, StateEntry entry) : PrescribedState
{
    /// <summary>Reads the fields among a boundary's keys; null if they are faulty.</summary>
    public static BoundaryState? Read(Setting setting, Scope scope, Problems problems)
    {
        FluidRules rules = scope.Fluid!;
        string?[] variables = [.. scope.Variables([FormulaOfAttribute.Position, "t"]), .. rules.Names];
        if (StateEntry.Read(setting, rules.Physics.Fields, variables, scope, problems) is not { } entry)
        {
            return null;
        }

        string? fault = Array.Exists(entry.Assignments, one => one.IsHydrostatic)
            ? "a hydrostatic pressure can be asked for only in 'initial'"
            : rules.Physics.CheckNames(entry.Named, null);
        if (fault is not null)
        {
            problems.Add(setting.At, Words.Sentence(fault));
        }

        return fault is null ? new BoundaryState(rules, entry) : null;
    }

    public override void At(Point position, double time, Span<double> primitives)
    {
        Span<double> variables = stackalloc double[3 + rules.Count], fields = variables[3..];
        (variables[0], variables[1], variables[2]) = (position.X, position.Y, time);
        rules.Start(fields, position);
        entry.Apply(rules.Physics, variables, fields, entry.Named, double.NaN);
        if (!rules.Finish(fields, primitives))
        {
            throw Fault(fields.ToArray(), position, time);
        }
    }

    private SimulationException Fault(double[] fields, Point position, double time)
    {
        var (field, message) =
            rules.Fault(fields, k => entry.Giving(k) is not null, $"{rules.Grid.Describe(position)}, t = {Words.Number(time)}");
        return new SimulationException($"{(entry.Giving(field)?.Setting ?? entry.Setting).At}: {message}", this);
    }
}
