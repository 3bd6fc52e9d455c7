namespace Mote.Engine;

/// <summary>Reads a table once and in order, a block at a time.</summary>
internal static class TableRows
{
    private const int Block = 1024;

    public static void ForEachRow(this Table table, Action<ReadOnlySpan<double>> visit)
    {
        int width = table.Columns.Count;
        double[] values = new double[Math.Min(Block, table.Count) * width];
        for (long first = 0; first < table.Count; first += Block)
        {
            int count = (int)Math.Min(Block, table.Count - first);
            table.Read(first, count, values.AsSpan(0, count * width));
            for (int n = 0; n < count; n++)
            {
                visit(values.AsSpan(n * width, width));
            }
        }
    }
}
