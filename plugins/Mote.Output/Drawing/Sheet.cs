using ScottPlot;
using SkiaSharp;

namespace Mote.Output;

/// <summary>
/// Lays out a figure's title, legend and panels, and encodes the picture. The plotting library loads when this first runs.
/// </summary>
internal static class Sheet
{
    private const float Edge = 14;
    private const float LineHeight = 26;
    private const float Below = 62;

    // Past this ratio of its sides, a domain drawn to scale would be a line.
    private const double Thinnest = 30;

    public static byte[] Png(Figure figure, float magnification)
    {
        IReadOnlyList<Panel> panels = figure.Panels;
        var (axes, columns, remark) = Arrange(panels);
        float bar = Math.Max(axes.Height, PanelPlot.ShortestBar), overhang = (bar - axes.Height) / 2;
        float left = panels.Max(panel => PanelPlot.Margin(panel.Y, axes.Height));
        float right = panels.Max(panel =>
            panel.Colours is { } colours ? PanelPlot.BarGap + PanelPlot.BarWidth + PanelPlot.Margin(colours, bar) : 0);
        PixelSize cell = new(left + axes.Width + right + Edge, overhang + axes.Height + Below);
        float width = columns * cell.Width + 2 * Edge;
        List<(Curve Curve, Pixel Place)> legend = Legend(panels, Edge + left, width);
        float top = (legend.Count > 0 ? legend[^1].Place.Y : Edge + LineHeight / 2) + LineHeight;
        PixelSize sheet = new(width, top + (panels.Count + columns - 1) / columns * cell.Height);

        using SKBitmap bitmap = new((int)(sheet.Width * magnification), (int)(sheet.Height * magnification), isOpaque: true);
        using SKCanvas canvas = new(bitmap);
        canvas.Clear(SKColors.White);
        canvas.Scale(magnification);
        Write(canvas, Shortened(figure.Title + remark, width - left - 2 * Edge), new(Edge + left, Edge + LineHeight / 2), Theme.TitleSize);
        legend.ForEach(entry => DrawKey(canvas, entry.Curve, entry.Place));
        foreach (var (n, panel) in panels.Index())
        {
            Pixel corner = new(Edge + n % columns * cell.Width + left, top + n / columns * cell.Height + overhang);
            int state = canvas.Save();
            PanelPlot.Draw(canvas, panel, new PixelRect(corner, axes), sheet);
            canvas.RestoreToCount(state);
        }

        using SKPixmap pixels = bitmap.PeekPixels();
        using SKData data = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 3))
            ?? throw new IOException($"the picture '{figure.Stem}' is too large to encode");
        return data.ToArray();
    }

    /// <summary>The size of each pair of axes, how many stand side by side, and what the title must add about it.</summary>
    private static (PixelSize Axes, int Columns, string Remark) Arrange(IReadOnlyList<Panel> panels)
    {
        int count = panels.Count, square = count <= 3 ? count : count <= 6 ? 2 : 3;
        Panel first = panels[0];
        if (!first.EqualAxes)
        {
            return (count == 1 ? new(640, 340) : first.Raster is null ? new(400, 240) : new(400, 400), square, "");
        }

        double aspect = (first.Y.High - first.Y.Low) / (first.X.High - first.X.Low), drawn = Math.Clamp(aspect, 1 / Thinnest, Thinnest);
        string remark =
            drawn == aspect
                ? ""
                : FormattableString.Invariant(
                    $"   ({(drawn > aspect ? first.Y : first.X).Name} stretched {Math.Max(drawn / aspect, aspect / drawn):0.#}×)");
        float side = drawn is < 0.3 or > 4 ? 840 : count == 1 || drawn > 1.6 ? 520 : 360;
        PixelSize axes = drawn <= 1 ? new(side, side * drawn) : new(side / drawn, side);
        int abreast = drawn switch { < 0.3 => 1, > 1.6 => 5, _ => count == 4 ? 2 : 3 };
        return (axes, Math.Min(count, abreast), remark);
    }

    /// <summary>The legend stands above the panels, where it hides nothing. One name alone needs none.</summary>
    private static List<(Curve Curve, Pixel Place)> Legend(IReadOnlyList<Panel> panels, float left, float width)
    {
        Curve[] named =
        [
            .. panels.SelectMany(panel => panel.Curves).Where(curve => curve.Name is not null).DistinctBy(curve => curve.Name),
        ];
        Curve[] land = panels.Any(panel => panel.ShowsLand) ? [new("dry land", CurveStyle.Ground, 0, [], [])] : [];
        List<(Curve, Pixel)> entries = [];
        float x = left, y = Edge + 1.5f * LineHeight;
        foreach (Curve curve in named.Length > 1 ? named : land)
        {
            float length = 54 + Theme.Width(curve.Name!, Theme.LabelSize);
            (x, y) = x > left && x + length > width ? (left, y + LineHeight) : (x, y);
            entries.Add((curve, new Pixel(x, y)));
            x += length;
        }

        return entries;
    }

    private static void DrawKey(SKCanvas canvas, Curve curve, Pixel place)
    {
        using SKPaint paint = new() { Color = Theme.Of(curve, null).ToSKColor(), IsAntialias = true };
        if (curve.Style is CurveStyle.Markers or CurveStyle.Bodies)
        {
            canvas.DrawCircle(place.X + 16, place.Y, curve.Style == CurveStyle.Bodies ? 4.5f : 2.5f, paint);
        }
        else
        {
            paint.StrokeWidth = curve.Style == CurveStyle.Ground ? 10 : 2.2f;
            canvas.DrawLine(place.X, place.Y, place.X + 24, place.Y, paint);
        }

        Write(canvas, curve.Name!, new(place.X + 30, place.Y), Theme.LabelSize);
    }

    private static void Write(SKCanvas canvas, string text, Pixel middleLeft, float size)
    {
        using SKFont font = new(Theme.Typeface, size) { Subpixel = true };
        using SKPaint paint = new() { Color = Theme.Ink.ToSKColor(), IsAntialias = true };
        canvas.DrawText(text, middleLeft.X, middleLeft.Y + 0.36f * size, font, paint);
    }

    /// <summary>A title on one line, cut at its start if need be: its end holds the time.</summary>
    private static string Shortened(string title, float width)
    {
        string line = title.ReplaceLineEndings(" ");
        for (int start = Math.Max(1, line.Length - 300), n = 0; Theme.Width(line, Theme.TitleSize) > width && line.Length > 2; n++)
        {
            line = "…" + line[(n == 0 ? start : 2)..];
        }

        return line;
    }
}
