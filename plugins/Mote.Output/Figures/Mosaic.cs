namespace Mote.Output;

/// <summary>A cloud in 2D as tiles without gaps: each point has the values of the nearest particle.</summary>
/// <param name="Rasters">Each column of the table.</param>
/// <param name="Particles">Where the particles are; null if there are too many to tell apart.</param>
internal sealed record Mosaic(Dictionary<string, Raster> Rasters, Marks? Particles)
{
    private const double Pixels = 400_000;
    private const int LongestSide = 1600;
    private const int MostMarks = 10_000;

    // How far a particle's tile may extend, in widths of a square of its volume.
    private const double Reach = 1.5;

    /// <summary>Reads the table in one pass. Distances are measured in cells, as the particles' spacing is.</summary>
    public static Mosaic Of(Table table, Grid grid)
    {
        double cells = (double)grid.X.Cells * grid.Y.Cells, perCell = Math.Sqrt(Pixels / cells);
        Axis Fine(Axis axis) => axis with { Cells = (int)Math.Clamp(axis.Cells * perCell, 1, LongestSide) };
        Axis across = Fine(grid.X), up = Fine(grid.Y);
        int x = table.IndexOf(grid.X.Name), y = table.IndexOf(grid.Y.Name), volume = table.Columns.Count - 1;
        double width = grid.X.Width, height = grid.Y.Width;
        double[] nearest = new double[across.Cells * up.Cells];
        double[]?[] owners = new double[nearest.Length][];
        List<Point> places = [];
        table.ForEachRow((_, row) =>
        {
            double[] particle = row.ToArray();
            double reach = Reach * Math.Sqrt(Math.Max(row[volume] / (width * height), cells / table.Count));
            int first = across.CellOf(row[x] - reach * width), last = across.CellOf(row[x] + reach * width);
            for (int j = up.CellOf(row[y] - reach * height); j <= up.CellOf(row[y] + reach * height); j++)
            {
                double dy = (up.Centre(j) - row[y]) / height;
                for (int i = first, pixel = j * across.Cells + first; i <= last; i++, pixel++)
                {
                    double dx = (across.Centre(i) - row[x]) / width, distance = dx * dx + dy * dy;
                    if (owners[pixel] is null || distance < nearest[pixel])
                    {
                        (owners[pixel], nearest[pixel]) = (particle, distance);
                    }
                }
            }

            if (table.Count <= MostMarks)
            {
                places.Add(new(row[x], row[y]));
            }
        });

        Raster Column(int column) => new(across.Cells, up.Cells, Array.ConvertAll(owners, owner => owner?[column] ?? double.NaN));
        return new(
            table.Columns.Except(grid.Coordinates).ToDictionary(name => name, name => Column(table.IndexOf(name))),
            places.Count > 0 ? new(places, Math.Min(width, height) * Math.Sqrt(cells / places.Count)) : null);
    }
}
