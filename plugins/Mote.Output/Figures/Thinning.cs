namespace Mote.Output;

/// <summary>Reduces a table of any size, in one pass and in bounded memory, to about as much as a picture can show.</summary>
internal static class Thinning
{
    private const int CurveBins = 1500;
    private const int RasterSide = 700;
    private const int MostDots = 60_000;

    /// <summary>
    /// Each column against one of them, in its order. A long table keeps the extremes of each short stretch, so no spike is lost.
    /// </summary>
    public static Dictionary<string, (double[] X, double[] Y)> Curves(Table table, Axis abscissa)
    {
        int along = table.IndexOf(abscissa.Name), width = table.Columns.Count;
        bool all = table.Count <= 2 * CurveBins;
        Axis stretches = abscissa with { Cells = CurveBins };
        var bins = new (Point Low, Point High)?[width, all ? table.Count : CurveBins];
        table.ForEachRow((index, row) =>
        {
            long bin = all ? index : table.Layout == TableLayout.Grid ? index * CurveBins / table.Count : stretches.CellOf(row[along]);
            for (int c = 0; c < width; c++)
            {
                Point point = new(row[along], row[c]);
                bins[c, bin] = bins[c, bin] is var (low, high) && !double.IsNaN(low.Y)
                    ? (point.Y < low.Y ? point : low, point.Y > high.Y ? point : high)
                    : (point, point);
            }
        });

        return table.Columns.Index().ToDictionary(column => column.Item, column =>
        {
            Point[] points =
            [
                .. Enumerable.Range(0, bins.GetLength(1))
                    .SelectMany(bin => bins[column.Index, bin] is var (low, high) ? new[] { low, high }.Distinct() : [])
                    .OrderBy(point => point.X),
            ];
            return (Array.ConvertAll(points, point => point.X), Array.ConvertAll(points, point => point.Y));
        });
    }

    /// <summary>Each column of a 2D grid. A fine grid is averaged over blocks of cells, leaving out those that are undefined.</summary>
    public static Dictionary<string, Raster> Rasters(Table table, Grid grid)
    {
        static int Reduced(int cells) => cells / ((cells + RasterSide - 1) / RasterSide);
        int cells = grid.X.Cells, columns = Reduced(cells), rows = Reduced(grid.Y.Cells);
        int[] shown = [.. table.Columns.Except(grid.Coordinates).Select(table.IndexOf)];
        double[][] sums = [.. shown.Select(_ => new double[columns * rows])];
        int[][] counts = [.. shown.Select(_ => new int[columns * rows])];
        table.ForEachRow((index, row) =>
        {
            var (j, i) = Math.DivRem(index, cells);
            long pixel = j * rows / grid.Y.Cells * columns + i * columns / cells;
            for (int k = 0; k < shown.Length; k++)
            {
                if (double.IsFinite(row[shown[k]]))
                {
                    sums[k][pixel] += row[shown[k]];
                    counts[k][pixel]++;
                }
            }
        });

        return shown.Index().ToDictionary(
            column => table.Columns[column.Item],
            column => new Raster(columns, rows, [.. sums[column.Index].Zip(counts[column.Index], (sum, count) => sum / count)]));
    }

    /// <summary>Each column of particles in 2D. Of very many, one stands for all those in its small square.</summary>
    public static Dictionary<string, Dots> Dots(Table table, Grid grid)
    {
        int x = table.IndexOf(grid.X.Name), y = table.IndexOf(grid.Y.Name);
        bool all = table.Count <= MostDots;
        double side = Math.Sqrt(grid.X.Length * grid.Y.Length / MostDots);
        Axis across = grid.X with { Cells = (int)Math.Clamp(grid.X.Length / side, 1, MostDots) };
        Axis up = grid.Y with { Cells = MostDots / across.Cells };
        double[]?[] slots = new double[all ? table.Count : MostDots][];
        table.ForEachRow((index, row) => slots[all ? index : up.CellOf(row[y]) * across.Cells + across.CellOf(row[x])] ??= row.ToArray());

        double[][] kept = [.. slots.OfType<double[]>()];
        double[] Column(int column) => Array.ConvertAll(kept, row => row[column]);
        double[] xs = Column(x), ys = Column(y);

        // Particles have no size, and get a fraction of a cell's.
        double radius = 0.3 * Math.Min(grid.X.Width, grid.Y.Width);
        return table.Columns.Index().ToDictionary(column => column.Item, column => new Dots(xs, ys, radius, Column(column.Index)));
    }
}
