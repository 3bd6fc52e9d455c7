namespace Mote.Engine;

/// <summary>
/// The pressure of a method's own state of rest, for each line of cells along the last coordinate. A line is solved when it is first
/// asked for, and lines that equal the first share its memory.
/// </summary>
/// <param name="method">The method.</param>
/// <param name="domain">The grid and gravity.</param>
/// <param name="ground">The pressure at the ground.</param>
/// <param name="densityOf">The density of the cell with a given centre, if it has a given pressure.</param>
internal sealed class RestPressure(IHydrostatic method, Domain domain, Assignment ground, Func<Point, double, double> densityOf)
{
    private const int MostIterations = 1000;

    private readonly Grid grid = domain.Grid;
    private readonly Axis height = domain.Grid.Dimensions == 1 ? domain.Grid.X : domain.Grid.Y;
    private readonly Line?[] lines = new Line?[domain.Grid.Dimensions == 1 ? 1 : domain.Grid.X.Cells];

    /// <summary>The pressure of the cell that holds a point.</summary>
    public double At(Point position) => grid.Dimensions == 1
        ? LineOf(0).Pressure[height.CellOf(position.X)]
        : LineOf(grid.X.CellOf(position.X)).Pressure[height.CellOf(position.Y)];

    private Line LineOf(int column) => lines[column] ??= Solve(column);

    private Point Place(int column, double level) => grid.Dimensions == 1 ? new(level) : new(grid.X.Centre(column), level);

    private double[] Densities(int column, double[] pressure) =>
        [.. pressure.Select((p, j) => densityOf(Place(column, height.Centre(j)), p))];

    // If the temperature is given, the density depends on the pressure, and the two are iterated until only round-off changes them.
    private Line Solve(int column)
    {
        Point foot = Place(column, height.From);
        double atGround = ground.Formula.Evaluate(foot.X, foot.Y), least = double.PositiveInfinity;
        if (column > 0 && LineOf(0) is var first && first.Ground == atGround
            && Densities(column, first.Pressure).SequenceEqual(first.Density))
        {
            return first;
        }

        double[] pressure = [.. Enumerable.Repeat(atGround, height.Cells)], density = Densities(column, pressure);
        for (int iteration = 0, stalled = 0; iteration < MostIterations; iteration++)
        {
            double[] next = new double[pressure.Length];
            method.RestPressure(domain, atGround, density, next);
            double[] nextDensity = Densities(column, next);
            double change = next.Zip(pressure, (a, b) => Math.Abs(a - b)).Max();
            (stalled, least) = change < least ? (0, change) : (stalled + 1, least);

            // What is not finite is left for the check of the state to name.
            if (nextDensity.SequenceEqual(density) || !next.All(double.IsFinite) || (stalled > 8 && change < 1e-12 * Math.Abs(atGround)))
            {
                return new Line(atGround, next, nextDensity);
            }

            (pressure, density) = (next, nextDensity);
        }

        throw new CaseException(ground.Setting.At, "no state of rest was found for this temperature. Use more cells, or give the density.");
    }

    private sealed record Line(double Ground, double[] Pressure, double[] Density);
}
