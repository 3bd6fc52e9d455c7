namespace Mote.Output;

/// <summary>What a picture shows, reduced to what can be seen. It knows nothing of the plotting library.</summary>
/// <param name="Stem">The start of its file's name.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Panels">Its plots, in reading order.</param>
internal sealed record Figure(string Stem, string Title, IReadOnlyList<Panel> Panels);

/// <summary>One pair of axes. Its parts are drawn in the order of the properties.</summary>
internal sealed record Panel(Scale X, Scale Y)
{
    /// <summary>Whether a unit is as long on both axes.</summary>
    public bool EqualAxes { get; init; }

    /// <summary>What the colours of the raster, the dots and the graded curves mean.</summary>
    public Scale? Colours { get; init; }

    /// <summary>Values that fill the axes.</summary>
    public Raster? Raster { get; init; }

    /// <summary>Whether what the raster leaves blank is dry land.</summary>
    public bool ShowsLand { get; init; }

    public Marks? Marks { get; init; }

    public Dots? Dots { get; init; }

    public IReadOnlyList<Curve> Curves { get; init; } = [];
}

/// <summary>Values on equal rectangles, from the bottom left with the first coordinate fastest. NaN is left blank.</summary>
internal sealed record Raster(int Columns, int Rows, double[] Values);

/// <summary>The places of the particles whose values a raster shows, and their usual distance.</summary>
internal sealed record Marks(IReadOnlyList<Point> Places, double Spacing);

/// <summary>Particles as discs, with a radius in units of the first coordinate.</summary>
internal sealed record Dots(double[] X, double[] Y, double Radius, double[] Values);

/// <summary>A line or a set of markers. NaN breaks it.</summary>
/// <param name="Name">Its entry in the legend, if any.</param>
/// <param name="Style">How it is drawn.</param>
/// <param name="Colour">An index into the palette; for a graded curve, a value on the panel's colour scale.</param>
/// <param name="X">The abscissae.</param>
/// <param name="Y">The ordinates.</param>
internal sealed record Curve(string? Name, CurveStyle Style, double Colour, double[] X, double[] Y);

internal enum CurveStyle
{
    Line,

    /// <summary>Small markers, for the particles of a cloud.</summary>
    Markers,

    /// <summary>Large markers, for bodies.</summary>
    Bodies,

    /// <summary>Filled down to the axis, as solid ground.</summary>
    Ground,

    /// <summary>Filled down to the axis, as water.</summary>
    Water,

    /// <summary>A line with a white edge, which shows on any colour.</summary>
    Path,

    /// <summary>One of many thin dark lines.</summary>
    Hair,

    /// <summary>One of many thin lines, coloured by value.</summary>
    Graded,
}
