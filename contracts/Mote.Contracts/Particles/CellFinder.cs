namespace Mote.Contracts;

/// <summary>Finds the cell of a point for <see cref="ParticleSet"/>. It is a struct so that a loop can hold it in registers.</summary>
internal readonly struct CellFinder(Grid grid, bool wraps, int margin)
{
    private readonly double left = grid.X.From, right = grid.X.To, bottom = grid.Y.From, top = grid.Y.To;
    private readonly double perWidth = 1 / grid.X.Width, perHeight = 1 / grid.Y.Width;
    private readonly double lastColumn = grid.X.Cells - 1, lastRow = grid.Rows - 1;
    private readonly int first = grid.FirstColumn, width = grid.Columns + 2 * margin;

    // Across a periodic side, a cell of another rank counts as the copy that lies beside this block.
    private readonly int period = wraps && margin > 0 ? grid.X.Cells : 0;

    [MethodImpl(Jit.Inline)]
    public bool IsInside(double x, double y) => x >= left && x <= right && y >= bottom && y <= top;

    [MethodImpl(Jit.Inline)]
    public (int I, int J) CellOf(double x, double y)
    {
        int i = double.ConvertToIntegerNative<int>(double.MinNative((x - left) * perWidth, lastColumn)) - first;
        if ((uint)(i + margin) >= (uint)width)
        {
            i += i < 0 ? period : -period;
        }

        return (i, double.ConvertToIntegerNative<int>(double.MinNative((y - bottom) * perHeight, lastRow)));
    }
}
