using System.Globalization;
using System.Text.RegularExpressions;
using nietras.SeparatedValues;

namespace Mote.Engine;

/// <summary>
/// A table of numbers as people and spreadsheets save it: parted by commas, semicolons, tabs, bars or spaces, with decimal points or
/// commas, and with titles, comments and empty rows. What could be read in two ways is refused.
/// </summary>
internal sealed partial class CsvFile : DataFile
{
    private readonly char separator;
    private readonly List<Line> headers;
    private readonly List<Line> rows;

    public CsvFile(string path, byte[] content)
    {
        (Path, Content) = (path, content);
        string[] texts = TextFile.Decode(content).Split('\n');
        JoinBrokenCells(texts);
        separator = Separator(texts);
        List<Line> lines = Split(texts, separator);

        // The data start after the last row of words that comes before the first row that looks like the typical one.
        Line[] data = [.. lines.Where(line => !line.IsComment && line.Numbers > 0)];
        if (data.Length == 0)
        {
            throw new CaseException(Location.OfFile(path), "this file holds no rows of numbers. It must be a CSV file, with a header.");
        }

        int typical = data.GroupBy(line => line.Numbers).MaxBy(group => (group.Count(), group.Key))!.Key;
        int first = lines.FindIndex(line => !line.IsComment && line.Numbers >= typical);
        headers = [.. lines.Take(first).Where(line => line.Numbers == 0 && line.Cells.Length >= Math.Min(2, typical))];
        headers = headers.Exists(line => !line.IsComment)
            ? headers.FindAll(line => !line.IsComment)
            : [.. headers.Where(line => line.Cells.Length == lines[first].Cells.Length).TakeLast(1)];
        int start = headers.Count > 0 ? headers[^1].Number : lines.First(line => !line.IsComment && line.Numbers > 0).Number - 1;
        rows = lines.FindAll(line => line.Number > start && !line.IsComment);
        Columns = headers.Count > 0
            ? (headers.Find(line => line.Cells.Length == headers.Max(other => other.Cells.Length) && line.Number == start) ?? headers[0])
                .Cells
            : [.. Enumerable.Range(1, lines[first].Cells.Length).Select(n => n.ToString(CultureInfo.InvariantCulture))];
        if (rows.Find(row => row.Cells.Length > Columns.Count) is { } wide)
        {
            string advice = separator == ',' ? " With decimal commas, part the columns by semicolons." : "";
            throw new CaseException(
                Location.OfFile(path) with { Line = wide.Number },
                $"this row has {wide.Cells.Length} values for {Columns.Count} columns.{advice}");
        }
    }

    public override string Path { get; }

    public override IReadOnlyList<string> Columns { get; }

    /// <summary>The file as it was read.</summary>
    public byte[] Content { get; }

    public override int LineOf(int row) => rows[row].Number;

    public override double[] Column(string name)
    {
        int[] Matches(IReadOnlyList<string> names, Func<string, string, bool> same) =>
            [.. Enumerable.Range(0, names.Count).Where(index => same(names[index].Normalize(), name.Trim().Normalize()))];

        // A row of units may stand between the names and the numbers.
        int[] found = headers.Select(header => (IReadOnlyList<string>)header.Cells).Prepend(Columns)
            .SelectMany(names => new[] { Matches(names, string.Equals), Matches(names, Words.Same) })
            .FirstOrDefault(matches => matches.Length > 0, []);
        if (found.Length != 1)
        {
            throw new RefusalException(found.Length == 0
                ? $"{Path} has no column {Words.Quote(name)}.{Words.Offer(name, Columns, "columns")}"
                : $"{Path} has {found.Length} columns called {Words.Quote(name)}. Rename them.");
        }

        bool commas = HasDecimalCommas();
        return [.. rows.Select(row => Read(row, found[0], name, commas))];
    }

    // A quoted cell may hold line breaks. Its row moves to its first line, and the others keep their numbers.
    private static void JoinBrokenCells(string[] texts)
    {
        const int MostLines = 20;
        static bool IsOdd(string text) => text.AsSpan().Count('"') % 2 == 1;
        for (int first = 0; first < texts.Length; first++)
        {
            if (IsOdd(texts[first]) && texts[first][..texts[first].LastIndexOf('"')] is "" or [not '#', .., ',' or ';' or '\t' or '|']
                && Array.FindIndex(texts, first + 1, Math.Min(MostLines, texts.Length - first - 1), IsOdd) is > 0 and int last)
            {
                texts[first] = string.Join(' ', texts[first..(last + 1)]);
                Array.Fill(texts, "", first + 1, last - first);
            }
        }
    }

    private static char Separator(string[] texts)
    {
        if (texts[0].Trim(' ', '"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', char declared and (',' or ';' or '\t' or '|')])
        {
            return declared;
        }

        string[] sample = [.. texts.Where(text => !IsComment(text) && text.Any(char.IsAsciiDigit)).TakeLast(200)];
        return ";\t|,".FirstOrDefault(
            candidate =>
                2 * sample.Count(text => Quoted().Replace(text, "q").Trim().Contains(candidate, StringComparison.Ordinal)) > sample.Length,
            ' ');
    }

    private static List<Line> Split(string[] texts, char separator)
    {
        // A stray quote must not swallow the lines after it, so each row is one line.
        IEnumerable<string> tidy = texts.Select(text => IsComment(text) ? text.TrimStart('#', ' ', '\t') : text.Trim(' '))
            .Select(text => text.AsSpan().Count('"') % 2 == 0 ? text : text.Replace('"', '\''))
            .Select(text => separator == ' ' ? string.Join('\t', SpacedCell().Matches(text).Select(match => match.Value)) : text);
        using SepReader reader = Sep.New(separator == ' ' ? '\t' : separator)
            .Reader(options => options with { HasHeader = false, DisableColCountCheck = true, Unescape = true, Trim = SepTrim.All })
            .FromText(string.Join('\n', tidy));
        List<Line> lines = [];
        int number = 0;
        foreach (SepReader.Row row in reader)
        {
            number++;
            List<string> cells = [];
            for (int column = 0; column < row.ColCount; column++)
            {
                cells.Add(row[column].ToString().Trim());
            }

            string[] filled = [.. cells.Take(cells.FindLastIndex(cell => cell != "") + 1)];
            if (filled.Length > 0)
            {
                bool isComment = IsComment(texts[number - 1]);
                lines.Add(new Line(number, filled, isComment, filled.Count(cell => Numeral().IsMatch(Plain(cell)))));
            }
        }

        // A table that does not start in the sheet's first column.
        int margin = lines.Count == 0 ? 0 : lines.Where(line => line.Numbers > 0).Select(Margin).DefaultIfEmpty().Min();
        return margin == 0 || lines.Exists(line => line.Cells.Length > margin && Margin(line) < margin && !line.IsComment)
            ? lines
            : lines.ConvertAll(line => line with { Cells = [.. line.Cells.Skip(margin)] });

        static int Margin(Line line) => Array.FindIndex(line.Cells, cell => cell != "");
    }

    // A spreadsheet's #DIV/0! or #N/A is a faulty value, not a comment.
    private static bool IsComment(string text) => text.TrimStart().StartsWith('#') && !SheetError().IsMatch(text);

    private static string Plain(string cell) => cell.Replace('\u2212', '-').Replace('\u2013', '-');

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();

    [GeneratedRegex("\"[^\"]*\"|\\S+")]
    private static partial Regex SpacedCell();

    [GeneratedRegex(@"^\s*#(N/A|NV|[A-Z/0]+[!?]|#+(?=[,;|]))")]
    private static partial Regex SheetError();

    [GeneratedRegex(@"^[+-]?[.,]?[0-9][0-9.,]*([eEdD][+-]?[0-9]+)?$")]
    private static partial Regex Numeral();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex PerhapsThousands();

    // A comma that cannot be a separator of thousands settles it for the whole file, and so do semicolons.
    private bool HasDecimalCommas() => rows.SelectMany(row => row.Cells).Select(Plain).Any(cell =>
        cell.AsSpan().Count(',') == 1 && !cell.Contains('.', StringComparison.Ordinal) && Numeral().IsMatch(cell)
        && (separator == ';' || !PerhapsThousands().IsMatch(cell)));

    private double Read(Line row, int column, string name, bool commas)
    {
        string cell = column < row.Cells.Length ? row.Cells[column] : "", text = Plain(cell).Replace('d', 'e').Replace('D', 'e');
        string place = $"{Path}:{row.Number}: the column {Words.Quote(name)} holds";
        if (Numeral().IsMatch(text) && text.Contains(commas ? '.' : ',', StringComparison.Ordinal))
        {
            throw new RefusalException(commas
                ? $"{place} {Words.Quote(cell)}, among numbers with decimal commas. Use one decimal mark, and no separator of thousands"
                : $"{place} {Words.Quote(cell)}, whose comma may part decimals or thousands. Use decimal points, and no separator "
                    + "of thousands");
        }

        return double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
            && double.IsFinite(value)
            ? value
            : throw new RefusalException($"{place} {(cell == "" ? "nothing" : Words.Quote(cell))}, where a finite number must stand");
    }

    private sealed record Line(int Number, string[] Cells, bool IsComment, int Numbers);
}
