namespace Mote.Engine;

/// <summary>Where a cell is sampled: at its centre, or at the points of Gauss's three-point rule, which is of sixth order.</summary>
internal sealed class CellPoints(Grid grid, Sampling sampling)
{
    private static readonly double[] Offsets = [0, -0.5 * Math.Sqrt(0.6), 0.5 * Math.Sqrt(0.6)];
    private static readonly double[] Weights = [8.0 / 18, 5.0 / 18, 5.0 / 18];

    /// <summary>The number of points in a cell. The first is its centre.</summary>
    public int Count { get; } = sampling == Sampling.Centre ? 1 : grid.Dimensions == 1 ? 3 : 9;

    /// <summary>Point n of the cell with the given centre.</summary>
    public Point At(Point centre, int n) => new(centre.X + Offsets[n % 3] * grid.X.Width, centre.Y + Offsets[n / 3] * grid.Y.Width);

    /// <summary>
    /// The weight of a point other than the centre; in axisymmetry it grows with r. A mean is the centre's value plus the weighted
    /// differences from it, so that the mean of a constant is exact.
    /// </summary>
    public double Weight(Point centre, int n) => Weights[n % 3]
        * (grid.Dimensions == 1 ? 1 : Weights[n / 3])
        * (grid.Geometry == Geometry.Axisymmetric ? At(centre, n).X / centre.X : 1);

    /// <summary>The mean of a function over the cell with the given centre.</summary>
    public double Mean(Point centre, Func<Point, double> function)
    {
        double middle = function(centre), mean = middle;
        for (int n = 1; n < Count; n++)
        {
            mean += Weight(centre, n) * (function(At(centre, n)) - middle);
        }

        return mean;
    }
}
