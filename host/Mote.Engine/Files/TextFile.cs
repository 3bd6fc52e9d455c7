using System.Text;
using System.Text.Unicode;

namespace Mote.Engine;

/// <summary>The one place where users' files are read and decoded.</summary>
internal static class TextFile
{
    /// <summary>Reads a file, or refuses it at the place that names it.</summary>
    public static byte[] Read(string path, Location namedAt, int limit)
    {
        try
        {
            using FileStream file = File.OpenRead(path);
            using MemoryStream content = new();
            byte[] block = new byte[1 << 14];
            for (int count; content.Length <= limit && (count = file.Read(block)) > 0;)
            {
                content.Write(block, 0, count);
            }

            return content.Length <= limit
                ? content.ToArray()
                : throw new CaseException(namedAt, $"{Words.Quote(path)} is larger than the limit of {limit >> 20} MB.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string message = Directory.Exists(path) ? $"{Words.Quote(path)} is a folder, not a file."
                : File.Exists(path) ? $"{Words.Quote(path)} cannot be read: {error.Message}"
                : $"there is no file {Words.Quote(path)}.{Words.Suggest(Path.GetFileName(path), Neighbours(path))}";
            throw new CaseException(namedAt, message, error);
        }
    }

    /// <summary>Text in UTF-8, UTF-16 or UTF-32, with or without a mark, or else in Windows-1252. Lines then end in LF.</summary>
    public static string Decode(byte[] bytes)
    {
        string text = Tidy((EncodingOf(bytes) ?? CodePagesEncodingProvider.Instance.GetEncoding(1252)!).GetString(bytes));

        // Text that was copied from a web page may still have its fence.
        return text.StartsWith("```", StringComparison.Ordinal)
            ? string.Join('\n', text.Split('\n').Select(line => line.StartsWith("```", StringComparison.Ordinal) ? "" : line))
            : text;
    }

    /// <summary>The encoding that the bytes show; null for a legacy code page, which they cannot name.</summary>
    public static Encoding? EncodingOf(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        _ => Utf8.IsValid(bytes) ? Encoding.UTF8 : null,
    };

    /// <summary>Removes what editors add unseen: marks, other line ends, spaces that do not break, DOS's end of file.</summary>
    public static string Tidy(string text) => text
        .Replace("\uFEFF", "", StringComparison.Ordinal)
        .Replace("\u200B", "", StringComparison.Ordinal)
        .Replace("\r\r\n", "\n", StringComparison.Ordinal)
        .Replace("\r\n", "\n", StringComparison.Ordinal)
        .Replace('\r', '\n')
        .Replace('\u00A0', ' ')
        .Replace('\u202F', ' ')
        .TrimEnd('\u001A');

    private static string[] Neighbours(string path)
    {
        try
        {
            return [.. new DirectoryInfo(Path.GetDirectoryName(Path.GetFullPath(path))!).EnumerateFiles().Take(1000).Select(f => f.Name)];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return [];
        }
    }
}
