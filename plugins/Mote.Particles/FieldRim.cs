using static Mote.Particles.FieldRows;

namespace Mote.Particles;

/// <summary>The ghost cells of a <see cref="CellField"/>: empty, except beyond a periodic side, or beyond a wall in 1D.</summary>
internal static class FieldRim
{
    [MethodImpl(Jit.Hot)]
    public static void Fill(ParticleSet set, Places places, in Rows field)
    {
        Grid grid = set.Grid;
        for (int j = 0; set.WrapsX && set.Margin == 0 && j < grid.Rows; j++)
        {
            Copy(field, places.Index(grid.Columns - 1, j), places.Index(-1, j));
            Copy(field, places.Index(0, j), places.Index(grid.Columns, j));
        }

        for (int i = 0; set.WrapsY && i < places.Columns; i++)
        {
            Copy(field, places.Index(i, grid.Rows - 1), places.Index(i, -1));
            Copy(field, places.Index(i, 0), places.Index(i, grid.Rows));
        }

        if (grid.Dimensions == 1 && grid.FirstColumn == 0 && IsWall(set, Side.Left))
        {
            Mirror(field, places.Index(set.Margin, 0), -1);
        }

        if (grid.Dimensions == 1 && grid.FirstColumn + grid.Columns == grid.X.Cells && IsWall(set, Side.Right))
        {
            Mirror(field, places.Index(set.Margin + grid.Columns - 1, 0), 1);
        }
    }

    private static bool IsWall(ParticleSet set, Side side) => set.Setup.Boundaries.On(side) is [{ Passage: Passage.Closed }];

    private static void Mirror(in Rows field, int cell, int outward)
    {
        Copy(field, cell, cell + outward);
        field[X, cell + outward] *= -1;
        field[U, cell + outward] *= -1;
    }

    [MethodImpl(Jit.Inline)]
    private static void Copy(in Rows field, int from, int to)
    {
        for (int row = 0; row < field.Count; row++)
        {
            field[row, to] = field[row, from];
        }
    }
}
