namespace Mote.Particles;

/// <summary>The rows of a <see cref="CellField"/>. Positions are in cell widths from the cell's centre.</summary>
internal static class FieldRows
{
    /// <summary>The cell's mass, which is 0 if it is empty, and its centre of mass.</summary>
    public const int Mass = 0, X = 1, Y = 2;

    /// <summary>The quantities: their values at the centre of mass.</summary>
    public const int U = 3, V = 4, Density = 5, Temperature = 6;
}
