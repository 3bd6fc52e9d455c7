namespace Mote.Engine;

/// <summary>The rows of <c>history.csv</c>, to which all ranks contribute.</summary>
internal sealed class Totals(Blueprint blueprint)
{
    private readonly IPhase[] phases = [.. blueprint.Phases];
    private readonly int[] widths = Array.ConvertAll([.. blueprint.Phases], phase => phase.TotalNames.Count);
    private readonly double[] row = new double[Columns(blueprint).Length];

    public static string[] Columns(Blueprint blueprint) =>
        ["step", "time", "dt", .. blueprint.Phases.SelectMany(phase => phase.TotalNames.Select(total => $"{phase.Setup.Name}.{total}"))];

    /// <summary>The row of the present step.</summary>
    public ReadOnlySpan<double> Row()
    {
        Stepper clock = blueprint.Stepper;
        (row[0], row[1], row[2]) = (clock.Steps, clock.Time, clock.LastStep);
        for (int p = 0, next = 3; p < phases.Length; next += widths[p++])
        {
            phases[p].GetTotals(row.AsSpan(next, widths[p]));
        }

        blueprint.Scope.Domain.Ranks.Sum(row.AsSpan(3));
        return row;
    }
}
