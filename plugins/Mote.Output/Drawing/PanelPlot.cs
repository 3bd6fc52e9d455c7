using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace Mote.Output;

/// <summary>
/// Draws one panel. The library gets fractions of the axes, which no magnitude of the data can upset, and the ticks' labels.
/// </summary>
internal static class PanelPlot
{
    public const float BarWidth = 14;
    public const float BarGap = 14;
    public const float ShortestBar = 90;

    // Marks that stand closer, in pixels, would hide the colours beneath them.
    private const float ClosestMarks = 6;

    /// <summary>The room that an upright axis of this length needs for its ticks and its label.</summary>
    public static float Margin(Scale scale, float length) =>
        46 + UprightTicks(scale, length).Max(tick => Theme.Width(tick.Text, Theme.TickSize));

    /// <summary>Draws a panel with its axes on a rectangle, and its labels and colour bar around that.</summary>
    public static void Draw(SKCanvas canvas, Panel panel, PixelRect axes, PixelSize sheet)
    {
        using Plot plot = Blank(axes, sheet);
        Label(plot.Axes.Bottom, panel.X, LevelTicks(panel.X, axes.Width));
        Label(plot.Axes.Left, panel.Y, UprightTicks(panel.Y, axes.Height));
        plot.Grid.IsVisible = panel is { Raster: null, Dots: null };
        plot.Grid.MajorLineColor = Color.FromHex("#ECECEC");
        if (panel.Raster is { } raster)
        {
            plot.DataBackground.Color = panel.ShowsLand ? Theme.Ground : Colors.Transparent;
            AddImage(plot, raster.Columns, raster.Rows, n => Theme.Shade(panel.Colours!, panel.Colours!.Fraction(raster.Values[n])));
        }

        if (panel.Marks is var (places, spacing) && spacing / (panel.X.High - panel.X.Low) * axes.Width >= ClosestMarks)
        {
            double[] xs = [.. places.Select(place => panel.X.Fraction(place.X))];
            double[] ys = [.. places.Select(place => panel.Y.Fraction(place.Y))];
            plot.Add.Markers(xs, ys, MarkerShape.FilledCircle, 2, Colors.Gray);
        }

        if (panel.Dots is not null)
        {
            plot.Add.Plottable(new Discs(panel));
        }

        foreach (Curve curve in panel.Curves)
        {
            AddCurve(plot, panel, curve);
        }

        bool empty = !(panel.Raster?.Values ?? panel.Dots?.Values ?? panel.Curves.SelectMany(curve => curve.Y)).Any(
            value => double.IsFinite(panel.Colours?.IsLogarithmic == true ? panel.Colours.Fraction(value) : value));
        if (empty)
        {
            var remark = plot.Add.Text($"{(panel.Colours ?? panel.Y).Name}: nothing is here", 0.5, 0.5);
            (remark.LabelFontName, remark.LabelFontSize, remark.LabelFontColor) = (Theme.FontName, Theme.LabelSize, Theme.Ink);
            remark.LabelAlignment = Alignment.MiddleCenter;
        }

        plot.Render(canvas, new PixelRect(sheet));
        if (!empty && panel.Colours is { } colours)
        {
            float left = axes.Right + BarGap, half = Math.Max(axes.Height, ShortestBar) / 2, middle = axes.VerticalCenter;
            using Plot bar = Blank(new PixelRect(left, left + BarWidth, middle + half, middle - half), sheet);
            bar.HideGrid();
            bar.Axes.Left.TickGenerator = new NumericManual();
            bar.Axes.Bottom.TickGenerator = new NumericManual();
            bar.Axes.Right.Range.Set(0, 1);
            Label(bar.Axes.Right, colours, UprightTicks(colours, 2 * half));
            AddImage(bar, 1, 255, n => Theme.Shade(colours, n / 254.0));
            bar.Render(canvas, new PixelRect(sheet));
        }
    }

    private static IReadOnlyList<(double Fraction, string Text)> UprightTicks(Scale scale, float length)
    {
        var ticks = scale.Ticks(length / 34);
        return ticks.Count > 1 && (ticks[1].Fraction - ticks[0].Fraction) * length < Theme.TickSize ? [ticks[0], ticks[^1]] : ticks;
    }

    private static IReadOnlyList<(double Fraction, string Text)> LevelTicks(Scale scale, float length)
    {
        float widest = scale.Ticks(length / 50).Max(tick => Theme.Width(tick.Text, Theme.TickSize));
        var ticks = scale.Ticks(length / Math.Max(55, widest + 20));
        return ticks.Count > 1 && (ticks[1].Fraction - ticks[0].Fraction) * length < widest + 4 ? [ticks[0]] : ticks;
    }

    private static Plot Blank(PixelRect axes, PixelSize sheet)
    {
        Plot plot = new();
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        plot.FigureBackground.Color = Colors.Transparent;
        plot.Layout.Fixed(new PixelPadding(axes.Left, sheet.Width - axes.Right, sheet.Height - axes.Bottom, axes.Top));
        plot.Axes.SetLimits(0, 1, 0, 1);
        plot.Axes.Color(Theme.Ink);
        return plot;
    }

    private static void Label(IAxis axis, Scale scale, IReadOnlyList<(double Fraction, string Text)> ticks)
    {
        axis.TickGenerator = new NumericManual([.. ticks.Select(tick => Tick.Major(tick.Fraction, tick.Text))]);
        (axis.TickLabelStyle.FontName, axis.TickLabelStyle.FontSize) = (Theme.FontName, Theme.TickSize);
        (axis.Label.Text, axis.Label.FontName, axis.Label.FontSize, axis.Label.Bold) = (
            scale.Label,
            Theme.FontName,
            Theme.LabelSize,
            false);
        axis.Label.OffsetX = axis.Edge switch { ScottPlot.Edge.Left => -4, ScottPlot.Edge.Right => 4, _ => 0 };
    }

    private static void AddImage(Plot plot, int columns, int rows, Func<int, SKColor> colourOf)
    {
        SKColor[] pixels = new SKColor[columns * rows];
        for (int n = 0; n < pixels.Length; n++)
        {
            pixels[(rows - 1 - n / columns) * columns + n % columns] = colourOf(n);
        }

        using SKBitmap bitmap = new(columns, rows) { Pixels = pixels };
        plot.Add.ImageRect(new Image(bitmap), new CoordinateRect(0, 1, 0, 1)).AntiAlias = false;
    }

    private static void AddCurve(Plot plot, Panel panel, Curve curve)
    {
        static double Place(Scale scale, double value) => double.IsFinite(value) ? scale.Fraction(value) : double.NaN;
        double[] xs = [.. curve.X.Select(x => Place(panel.X, x))], ys = [.. curve.Y.Select(y => Place(panel.Y, y))];
        if (!ys.Any(double.IsFinite))
        {
            return;
        }

        Color colour = Theme.Of(curve, panel.Colours);
        if (curve.Style == CurveStyle.Path)
        {
            plot.Add.ScatterLine(xs, ys, Colors.White.WithAlpha(0.8)).LineWidth = 3.6f;
        }

        var line = plot.Add.ScatterLine(xs, ys, colour);

        // The first of several lines is the widest, so that it still shows where another lies on it.
        line.LineWidth = curve.Style != CurveStyle.Line || panel.Curves.Count(other => other.Style == CurveStyle.Line) == 1 ? 1.7f
            : ReferenceEquals(curve, panel.Curves[0]) ? 2.8f
            : 1.4f;
        switch (curve.Style)
        {
            case CurveStyle.Markers or CurveStyle.Bodies:
                (line.LineWidth, line.MarkerSize) = (0, curve.Style == CurveStyle.Bodies ? 9 : xs.Length > 500 ? 2.2f : 3.4f);
                break;
            case CurveStyle.Ground or CurveStyle.Water:
                (line.LineWidth, line.FillY, line.FillYValue, line.FillYColor) = (0, true, 0, colour);
                break;
            case CurveStyle.Hair or CurveStyle.Graded:
                // The more lines there are, the fainter each is, so that together they hide neither each other nor the fluid.
                line.LineWidth = 0.8f;
                line.Color = colour.WithAlpha(Math.Clamp((curve.Style == CurveStyle.Hair ? 80.0 : 400.0) / panel.Curves.Count, 0.08, 0.9));
                break;
        }
    }

    /// <summary>Markers that each have their own colour.</summary>
    private sealed class Discs(Panel panel) : IPlottable
    {
        public bool IsVisible { get; set; } = true;

        public IAxes Axes { get; set; } = new Axes();

        public IEnumerable<LegendItem> LegendItems => LegendItem.None;

        public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

        public void Render(RenderPack rp)
        {
            var (xs, ys, size, values) = panel.Dots!;
            float radius = Math.Max(0.6f, (float)(size / (panel.X.High - panel.X.Low)) * rp.DataRect.Width);
            using SKPaint paint = new() { IsAntialias = true };
            for (int n = 0; n < xs.Length; n++)
            {
                // A particle without a value is still there.
                SKColor shade = Theme.Shade(panel.Colours!, panel.Colours!.Fraction(values[n]));
                paint.Color = shade.Alpha > 0 ? shade : SKColors.LightGray;
                rp.Canvas.DrawCircle(Axes.GetPixel(new(panel.X.Fraction(xs[n]), panel.Y.Fraction(ys[n]))).ToSKPoint(), radius, paint);
            }
        }
    }
}
