using Mote.Engine.Studies;

namespace Mote.Cli;

/// <summary>A study's results on the terminal.</summary>
internal static class ResultLines
{
    private const int MostRows = 100;

    /// <summary>Prints the columns that fit a terminal: of the norms, L1 and its order.</summary>
    public static void Print(ResultTable whole)
    {
        bool anyFailed = whole.Rows.Any(row => row.Contains("failed"));
        ResultTable table = whole.Trimmed(name =>
            name != "reason" && (name != "status" || anyFailed) && !name.Split('.').Skip(1).Any(part => part is "L2" or "Linf"));
        string[] header =
        [
            .. table.Header.Select((name, c) => c > 0 && name == table.Header[c - 1].Replace(".L1", ".order") ? "order" : name),
        ];
        string[][] lines = [header, .. table.Rows.Take(MostRows).Select(row => row.Select((_, c) => table.Brief(row, c)).ToArray())];
        int[] widths = [.. header.Select((_, c) => lines.Max(line => line[c].Length))];
        foreach (string[] line in lines)
        {
            string text = string.Join(
                "  ",
                line.Select((cell, c) => table.Rows[0][c] is string ? cell.PadRight(widths[c]) : cell.PadLeft(widths[c])));
            Console.WriteLine(Words.OneLine(text.TrimEnd()));
        }

        Console.WriteLine(table.Rows.Count > MostRows ? $"... and {table.Rows.Count - MostRows} more rows.\n" : "");
    }
}
