namespace Mote.Engine;

/// <summary>A rectangle of a two-dimensional dataset, small enough to pass through a buffer.</summary>
internal readonly record struct Tile(long Row, int Rows, int Column, int Columns)
{
    public const int MostValues = 1 << 17;

    public int Size => Rows * Columns;

    /// <summary>Cuts a rectangle into tiles: of whole rows, unless one row is too long.</summary>
    public static IEnumerable<Tile> Cover(long firstRow, long rows, int firstColumn, int columns)
    {
        int height = Math.Max(1, MostValues / Math.Max(1, columns));
        for (long row = 0; row < rows; row += height)
        {
            for (int column = 0; column < columns; column += MostValues)
            {
                yield return new(
                    firstRow + row, (int)Math.Min(height, rows - row), firstColumn + column, Math.Min(MostValues, columns - column));
            }
        }
    }

    /// <summary>The part that lies within some columns.</summary>
    public Tile Within(Range block)
    {
        int first = Math.Max(Column, block.Start.Value), end = Math.Min(Column + Columns, block.End.Value);
        return this with { Column = first, Columns = Math.Max(0, end - first) };
    }
}
