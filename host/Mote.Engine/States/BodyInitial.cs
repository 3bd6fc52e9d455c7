namespace Mote.Engine;

/// <summary>The initial state of a set of bodies: an entry for each.</summary>
internal sealed class BodyInitial(double[][] bodies) : IInitialData
{
    public IReadOnlyList<IReadOnlyList<double>> Bodies => bodies;

    /// <summary>Reads a phase's entries; null if they are faulty.</summary>
    public static BodyInitial? Read(Setting setting, IPhysics physics, Scope scope, Problems problems)
    {
        int before = problems.Count;
        List<double[]> bodies = [];
        foreach (Setting item in setting.Children)
        {
            double[] body = [.. physics.Fields.Select(_ => double.NaN)];
            bodies.Add(body);
            if (item["where"].Node is not null)
            {
                problems.Add(item["where"].KeyAt, "each entry of this phase is one body, so it takes no 'where'.");
                continue;
            }

            foreach (Assignment one in StateEntry.Read(item, physics.Fields, [null, null], scope, problems)?.Assignments ?? [])
            {
                body[one.Field] = one.Formula.Evaluate(0.0, 0.0);
                if (one.IsHydrostatic || !double.IsFinite(body[one.Field]))
                {
                    problems.Add(one.Setting.At, $"{one.Setting.Label} must be a finite number.");
                }
            }
        }

        return problems.Count > before ? null : new BodyInitial([.. bodies]);
    }

    public void At(Point position, Span<double> primitives) =>
        throw new InvalidOperationException("A set of bodies has no state at a point.");

    public void Sample(int j, in Rows conserved) => throw new InvalidOperationException("A set of bodies has no state on the grid.");
}
