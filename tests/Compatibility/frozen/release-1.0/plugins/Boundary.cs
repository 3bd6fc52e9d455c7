using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>A wall that pushes inward, by too little to change the domain.</summary>
[Plugin("piston-1")]
public sealed class Piston(PistonOptions options) : IBoundary
{
    public Passage Passage => Passage.Closed;

    public void Ghost(in BoundaryFace face, Span<double> ghost)
    {
        face.Mirror.CopyTo(ghost);
        ghost[face.Normal] = -2 * face.Outward * options.Speed.Evaluate(face.Time) - ghost[face.Normal];
    }

    public string? CheckPlace(Side side, Grid grid) => grid.Geometry == Geometry.Axisymmetric ? "a piston is flat" : null;
}

public sealed class PistonOptions
{
    /// <summary>The speed into the domain.</summary>
    [FormulaOf("t")]
    [Default("0")]
    public required Formula Speed { get; init; }
}
