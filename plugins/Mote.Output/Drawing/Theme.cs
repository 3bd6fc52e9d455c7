using ScottPlot;
using SkiaSharp;

namespace Mote.Output;

/// <summary>The font and the colours of all pictures.</summary>
internal static class Theme
{
    public const float TickSize = 13;
    public const float LabelSize = 15;
    public const float TitleSize = 17;

    // Okabe and Ito's colours, which readers who are colour-blind can tell apart.
    private static readonly Color[] Palette = Color.FromHex([
        "#0072B2",
        "#D55E00",
        "#000000",
        "#009E73",
        "#E69F00",
        "#CC79A7",
        "#56B4E9",
        "#777777",
    ]);
    private static readonly SKColor[] Sequential = Shades(new ScottPlot.Colormaps.Viridis());
    private static readonly SKColor[] Diverging = Shades(new ScottPlot.Colormaps.Balance(), margin: 0.1);

    static Theme()
    {
        using Stream font = typeof(Theme).Assembly.GetManifestResourceStream("Inter.ttf")!;
        Typeface = SKTypeface.FromData(SKData.Create(font));
        Fonts.FontResolvers.Insert(0, new Bundled());
        Fonts.Default = FontName;
    }

    public static string FontName => "Mote Inter";

    public static SKTypeface Typeface { get; }

    public static Color Ink => Color.FromHex("#222222");

    public static Color Ground => Color.FromHex("#8C7A62");

    /// <summary>The colour of a curve. That of a graded one comes from the panel's scale.</summary>
    public static Color Of(Curve curve, Scale? colours) => curve.Style switch
    {
        CurveStyle.Ground => Ground,
        CurveStyle.Water => Color.FromHex("#D3E8F5"),
        CurveStyle.Hair => Colors.Black,
        CurveStyle.Graded => Color.FromSKColor(Shade(colours!, colours!.Fraction(curve.Colour))),
        _ => Palette[(int)curve.Colour % Palette.Length],
    };

    /// <summary>The colour at a fraction of a scale; none for NaN.</summary>
    public static SKColor Shade(Scale scale, double fraction) =>
        double.IsNaN(fraction)
            ? SKColors.Empty
            : (scale.IsSigned ? Diverging : Sequential)[(int)Math.Round(254 * Math.Clamp(fraction, 0, 1))];

    public static float Width(string text, float size)
    {
        using SKFont font = new(Typeface, size) { Subpixel = true };
        return font.MeasureText(text);
    }

    // An odd number, so that zero lies inside a shade and round-off about it does not show.
    private static SKColor[] Shades(IColormap map, double margin = 0) =>
        [.. Enumerable.Range(0, 255).Select(n => map.GetColor(margin + (1 - 2 * margin) * n / 254).ToSKColor())];

    private sealed class Bundled : IFontResolver
    {
        public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) =>
            fontName == FontName ? Typeface : null;

        public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => fontName == FontName ? Typeface : null;
    }
}
