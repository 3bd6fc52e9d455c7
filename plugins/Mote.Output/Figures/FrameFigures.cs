namespace Mote.Output;

/// <summary>Chooses what the pictures of a frame show: in 1D one of all phases together, in 2D one for each phase.</summary>
internal static class FrameFigures
{
    public static IEnumerable<Figure> Of(IRun run)
    {
        string when = FormattableString.Invariant($"t = {run.Time:G6}").Replace("E", "e");
        IEnumerable<Figure> figures =
            run.Grid.Dimensions == 1
                ? [new Figure("profiles", $"{run.Name},  {when}", Profiles(run))]
                : run.Phases.Select(phase => new Figure(
                    phase.Name,
                    $"{run.Name}: {phase.Name},  {when}",
                    [.. Maps(run, phase.Name, phase.Physics)]));
        return figures.Where(figure => figure.Panels.Count > 0);
    }

    /// <summary>The columns that describe the state, and not where or what a row is.</summary>
    private static IEnumerable<string> Fields(Table table, Grid grid) => table.Columns.Except(grid.Coordinates).Except(table.Layout switch
    {
        TableLayout.Cloud => ["volume"],
        TableLayout.Particles => ["id", "mass"],
        _ => [],
    });

    private static Panel[] Profiles(IRun run)
    {
        Axis axis = run.Grid.X;
        List<(string Field, Curve Curve)> curves = [];
        foreach (var (colour, (phase, physics)) in run.Phases.Index())
        {
            Table table = run.Tables(phase)[0];
            if (!table.Columns.Contains(axis.Name))
            {
                continue;
            }

            var columns = Thinning.Curves(table, axis);
            CurveStyle style = table.Layout switch
            {
                TableLayout.Grid when table.Count > 1 => CurveStyle.Line,
                TableLayout.Particles when table.Count <= 50 => CurveStyle.Bodies,
                _ => CurveStyle.Markers,
            };
            IEnumerable<string> fields = Fields(table, run.Grid);
            if (
                physics is IShallowWater
                && columns.TryGetValue("surface", out var surface)
                && columns.TryGetValue("bottom", out var bottom))
            {
                curves.Add(("surface", new(null, CurveStyle.Water, colour, surface.X, surface.Y)));
                curves.Add(("surface", new("bottom", CurveStyle.Ground, colour, bottom.X, bottom.Y)));
                fields = fields.Except(["bottom"]);
            }

            curves.AddRange(fields.Select(field => (field, new Curve(phase, style, colour, columns[field].X, columns[field].Y))));
        }

        // A mesh that travels reaches past the domain.
        Scale along = Scale.Over(axis.Name, curves.SelectMany(entry => entry.Curve.X).Append(axis.From).Append(axis.To));
        return
        [
            .. curves.GroupBy(entry => entry.Field, entry => entry.Curve)
                .Select(field => new Panel(along, Scale.Over(field.Key, field.SelectMany(curve => curve.Y), 0.06)) { Curves = [.. field] }),
        ];
    }

    private static IEnumerable<Panel> Maps(IRun run, string phase, IPhysics physics)
    {
        Grid grid = run.Grid;
        Panel map = new(Scale.Of(grid.X), Scale.Of(grid.Y)) { EqualAxes = true };
        Scale Colours(string field, double[] values) =>
            physics is IDust && field == physics.Fields[0].Name ? Scale.Logarithmic(field, values) : Scale.ForColours(field, values);

        foreach (Table table in run.Tables(phase).Where(table => grid.Coordinates.All(table.Columns.Contains)))
        {
            if (table.Layout is TableLayout.Grid or TableLayout.Cloud)
            {
                var (rasters, marks) = table.Layout == TableLayout.Grid ? new(Thinning.Rasters(table, grid), null) : Mosaic.Of(table, grid);
                bool[]? dry = physics is IShallowWater water ? Dry(water, rasters.GetValueOrDefault(physics.Fields[0].Name)) : null;
                foreach (string field in Fields(table, grid))
                {
                    bool land = dry is not null && field != "bottom";
                    Raster raster = land ? Without(dry!, rasters[field]) : rasters[field];
                    yield return map with { Raster = raster, Colours = Colours(field, raster.Values), Marks = marks, ShowsLand = land };
                }

                continue;
            }

            // A further table holds the particles behind the fields already shown, so their masses are all that is new.
            Dictionary<string, Dots> dots = Thinning.Dots(table, grid);
            foreach (string field in table.Name == phase ? Fields(table, grid) : [])
            {
                yield return map with { Dots = dots[field], Colours = Colours(field, dots[field].Values) };
            }

            if (table.Layout == TableLayout.Particles && dots.TryGetValue("mass", out Dots? masses))
            {
                yield return map with { Dots = masses, Colours = Scale.Logarithmic("particle mass", masses.Values) };
            }
        }
    }

    /// <summary>Where there is no water; null if there is some everywhere.</summary>
    private static bool[]? Dry(IShallowWater water, Raster? depth)
    {
        double[] depths = depth?.Values ?? [];
        double limit = water.DryDepth(depths.DefaultIfEmpty().Max());
        return Array.Exists(depths, value => value <= limit) ? Array.ConvertAll(depths, value => value <= limit) : null;
    }

    private static Raster Without(bool[] hidden, Raster raster) =>
        raster with { Values = [.. raster.Values.Select((value, n) => hidden[n] ? double.NaN : value)] };
}
