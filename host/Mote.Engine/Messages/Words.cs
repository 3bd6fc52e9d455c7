using System.Globalization;
using System.Text;
using Fastenshtein;

namespace Mote.Engine;

/// <summary>How names are compared, and how messages put things.</summary>
internal static class Words
{
    /// <summary>The form in which keys and plugin names are compared: letter case is ignored, and - equals _.</summary>
    public static string Fold(string name) => name.ToLowerInvariant().Replace('-', '_');

    public static bool Same(string a, string b) => a.Length == b.Length && Fold(a) == Fold(b);

    /// <summary>A name as formulas spell it.</summary>
    public static string InFormulas(string name) => name.Replace('-', '_').Replace(' ', '_');

    /// <summary><c>GasConstant</c> as <c>gas_constant</c> or <c>gas-constant</c>.</summary>
    public static string Split(string pascalCase, char joint)
    {
        StringBuilder text = new();
        for (int i = 0; i < pascalCase.Length; i++)
        {
            bool startsWord = i > 0 && char.IsUpper(pascalCase[i])
                && (!char.IsUpper(pascalCase[i - 1]) || (i + 1 < pascalCase.Length && char.IsLower(pascalCase[i + 1])));
            (startsWord ? text.Append(joint) : text).Append(char.ToLowerInvariant(pascalCase[i]));
        }

        return text.ToString();
    }

    /// <summary>The user's text in quotes: on one line, and cut short if it is long.</summary>
    public static string Quote(string text) => $"'{OneLine(text.Length > 100 ? text[..97] + "..." : text)}'";

    /// <summary>Text with a space for each control character.</summary>
    public static string OneLine(string text)
    {
        char[] letters = text.ToCharArray();
        for (int n = 0; n < letters.Length; n++)
        {
            letters[n] = char.IsControl(letters[n]) ? ' ' : letters[n];
        }

        return new string(letters);
    }

    /// <summary>A plugin's message with a full stop.</summary>
    public static string Sentence(string message) =>
        message.TrimEnd() is [.., '.' or '?' or '!'] ? message.TrimEnd() : message.TrimEnd() + ".";

    /// <summary>A number to six digits.</summary>
    public static string Number(double value) => value.ToString("G6", CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>A number that reads back exactly.</summary>
    public static string Exact(double value) => value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>"1 step", "2 steps".</summary>
    public static string Count(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"a, b and c".</summary>
    public static string List(IEnumerable<string> items, string last = "and")
    {
        string[] all = [.. items];
        return all.Length <= 1 ? all.FirstOrDefault() ?? "none" : $"{string.Join(", ", all[..^1])} {last} {all[^1]}";
    }

    /// <summary>" Did you mean 'flux'?", or nothing if no known name is near.</summary>
    public static string Suggest(string name, IEnumerable<string> known)
    {
        string folded = Fold(name.Length > 100 ? name[..100] : name);
        string? best = null;
        double least = Math.Max(2, folded.Length / 3) + 0.5;
        foreach (string candidate in known)
        {
            string other = Fold(candidate);
            double distance = Levenshtein.Distance(folded, other);
            if (distance >= Math.Max(folded.Length, other.Length))
            {
                continue;
            }

            // Swapped letters are one slip, and so is a name that stops short or runs on.
            bool swapped = distance == 2 && folded.Order().SequenceEqual(other.Order());
            bool part = Math.Min(folded.Length, other.Length) >= 4
                && (other.Contains(folded, StringComparison.Ordinal) || folded.Contains(other, StringComparison.Ordinal));
            distance = swapped ? 0.9 : part ? Math.Min(distance, 2.4) : distance;
            (best, least) = distance < least ? (candidate, distance) : (best, least);
        }

        return best is null ? "" : $" Did you mean '{best}'?";
    }

    /// <summary>The nearest known name, then all of them: " Did you mean 'to'? The keys here are from, to and cells."</summary>
    public static string Offer(string name, IEnumerable<string> known, string plural)
    {
        string[] all = [.. known];
        return all.Length == 0 ? $" There are no {plural}." : $"{Suggest(name, all)} The {plural} are {List(all)}.";
    }
}
