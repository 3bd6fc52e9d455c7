namespace Mote.Output;

/// <summary>Chooses what the pictures of a whole run show.</summary>
internal static class RunFigures
{
    // More bodies than this get a colour scale in place of a legend.
    private const int MostNamed = 6;
    private const int MostPoints = 300_000;

    /// <summary>For each phase of point masses, their paths over the fluid's velocity, and their own velocities over time.</summary>
    public static IEnumerable<Figure> Paths(IRun run, FlowRecord flow)
    {
        foreach (var (phase, _) in run.Phases)
        {
            if (run.Paths(phase) is not { } table)
            {
                continue;
            }

            List<Track> tracks = Tracks(table, run, (int)Math.Clamp(MostPoints / Math.Max(1, run.Tables(phase)[0].Count), 20, 2000));
            bool few = tracks.Count <= MostNamed;
            string? Name(Track track) => few ? FormattableString.Invariant($"particle {track.Id}") : null;
            Scale time = Time(run);
            Raster? fluid = flow.ToRaster(run);
            Panel paths = new(Scale.Of(run.Grid.X), time)
            {
                Raster = fluid,
                Colours = fluid is null ? null : Signed(Scale.Over(flow.Label, fluid.Values)),
                Curves =
                [
                    .. tracks.Select((track, n) => Path(track, run.Grid.X, Name(track), few ? CurveStyle.Path : CurveStyle.Hair, n + 2)),
                ],
            };
            Panel velocities = new(Abscissa(run), Scale.Over($"velocity of {phase}", tracks.SelectMany(track => track.Velocities), 0.06))
            {
                Colours = few ? null : Scale.Over($"initial {run.Grid.X.Name}", tracks.Select(track => track.Positions[0])),
                Curves =
                [
                    .. tracks.Select(
                        (track, n) =>
                            new Curve(
                                Name(track),
                                few ? CurveStyle.Line : CurveStyle.Graded,
                                few ? n + 2 : track.Positions[0],
                                [.. track.Times],
                                [.. track.Velocities])),
                ],
            };
            yield return new($"{phase}_paths", $"{run.Name}: {phase}", [paths, velocities]);
        }
    }

    /// <summary>For each phase, its totals over time, without what has crossed the boundaries.</summary>
    public static IEnumerable<Figure> Totals(IRun run)
    {
        var history = Thinning.Curves(run.History(), new Axis("time", 0, Time(run).High, 1));
        foreach (var (colour, (phase, _)) in run.Phases.Index())
        {
            string[] names = [.. history.Keys.Where(name => name.StartsWith(phase + ".", StringComparison.Ordinal))];
            Panel[] panels =
            [
                .. names
                    .Where(name => !names.Any(total => name == total + "_in" || name == total + "_out"))
                    .Select(name =>
                        Over(run, name[(phase.Length + 1)..], new Curve(null, CurveStyle.Line, colour, history[name].X, history[name].Y))),
            ];
            if (panels.Length > 0)
            {
                yield return new(phase, $"Totals of {phase}", panels);
            }
        }
    }

    private static Panel Over(IRun run, string name, Curve curve) =>
        new(Abscissa(run), Scale.Over(name, curve.Y, 0.06)) { Curves = [curve] };

    // The margin keeps a sudden start off the frame.
    private static Scale Abscissa(IRun run) => Scale.Over("t", [0, Time(run).High], 0.02);

    private static Scale Time(IRun run) => Scale.Over("t", [0, run.Time > 0 ? run.Time : run.End]);

    // Still fluid is pale, so that dark paths show on it.
    private static Scale Signed(Scale scale) =>
        scale with
        {
            Low = -Math.Max(-scale.Low, scale.High),
            High = Math.Max(-scale.Low, scale.High),
        };

    private static List<Track> Tracks(Table table, IRun run, int points)
    {
        int time = table.IndexOf("time"),
            id = table.IndexOf("id"),
            x = table.IndexOf(run.Grid.X.Name),
            velocity = table.IndexOf("velocity");
        Axis stretches = new("time", 0, Time(run).High, points);
        Dictionary<double, Track> tracks = [];
        table.ForEachRow((_, row) =>
        {
            if (!tracks.TryGetValue(row[id], out Track? track))
            {
                tracks[row[id]] = track = new(row[id], [], [], []);
            }

            if (track.Times.Count == 0 || row[time] == run.Time || stretches.CellOf(row[time]) > stretches.CellOf(track.Times[^1]))
            {
                track.Times.Add(row[time]);
                track.Positions.Add(row[x]);
                track.Velocities.Add(row[velocity]);
            }
        });
        return [.. tracks.Values];
    }

    /// <summary>A path, broken where it leaves by one periodic end and returns by the other.</summary>
    private static Curve Path(Track track, Axis axis, string? name, CurveStyle style, int colour)
    {
        List<double> xs = [], times = [];
        for (int n = 0; n < track.Times.Count; n++)
        {
            if (n > 0 && Math.Abs(track.Positions[n] - track.Positions[n - 1]) > axis.Length / 2)
            {
                xs.Add(double.NaN);
                times.Add(double.NaN);
            }

            xs.Add(track.Positions[n]);
            times.Add(track.Times[n]);
        }

        return new(name, style, colour, [.. xs], [.. times]);
    }

    private sealed record Track(double Id, List<double> Times, List<double> Positions, List<double> Velocities);
}
