using System.Globalization;

namespace Mote.Engine;

/// <summary>
/// Reads the single values of a case: numbers, formulas, truth values and choices. A bad one throws a refusal at its place.
/// </summary>
internal static class Values
{
    public static string Text(Setting setting, string expected) => setting.Node switch
    {
        ScalarNode scalar => scalar.Text,
        NullNode => throw new CaseException(setting.KeyAt, $"{setting.Label} has no value. It takes {expected}."),
        var other => throw new CaseException(setting.At, $"{setting.Label} takes {expected}, not {other?.Noun}."),
    };

    public static bool Truth(Setting setting) => Words.Fold(Text(setting, "true or false").Trim()) switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => throw new CaseException(setting.At, $"{setting.Label} takes true or false, not {setting.Node!.Noun}."),
    };

    public static object Choice(Setting setting, ChoiceShape shape)
    {
        string choices = Words.List(shape.Names, "or"), text = Text(setting, choices).Trim();
        int index = shape.IndexOf(text);
        if (index < 0)
        {
            throw new CaseException(
                setting.At, $"{setting.Label} takes {choices}, not {Words.Quote(text)}.{Words.Suggest(text, shape.Names)}");
        }

        setting.Shown = new ScalarNode(shape.Names[index], setting.At);
        return Enum.GetValues(shape.Type).GetValue(index)!;
    }

    public static object Number(Setting setting, NumberShape shape, Symbols symbols)
    {
        string text = Text(setting, shape.IsWhole ? "a whole number" : "a number");
        double value = symbols.Parse(text, [], setting.At).Evaluate(ReadOnlySpan<double>.Empty);
        Check(setting, value, shape.Limits);
        if (!shape.IsWhole)
        {
            return shape.Type == typeof(double) ? value : Convert.ChangeType(value, shape.Type, CultureInfo.InvariantCulture);
        }

        if (!IsWhole(value))
        {
            throw new CaseException(setting.At, $"{setting.Label} must be a whole number, not {Words.Exact(value)}.");
        }

        try
        {
            // A seed may have more digits than a double holds.
            object whole = long.TryParse(text, CultureInfo.InvariantCulture, out long exact) ? exact : (object)Math.Round(value);
            return Convert.ChangeType(whole, shape.Type, CultureInfo.InvariantCulture);
        }
        catch (OverflowException)
        {
            string End(string name) => Convert.ToString(shape.Type.GetField(name)!.GetValue(null), CultureInfo.InvariantCulture)!;
            throw new CaseException(
                setting.At, $"{setting.Label} must lie between {End("MinValue")} and {End("MaxValue")}, not {Words.Number(value)}.");
        }
    }

    public static ParsedFormula Formula(Setting setting, IReadOnlyList<string?> variables, Symbols symbols, LimitsAttribute? limits = null)
    {
        ParsedFormula formula = symbols.Parse(Text(setting, "a number or a formula"), variables, setting.At);
        if (formula.IsConstant)
        {
            Check(setting, formula.Evaluate(ReadOnlySpan<double>.Empty), limits);
        }

        return formula;
    }

    /// <summary>Whether a number is whole but for round-off, as 0.1 * 30 is.</summary>
    public static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) <= 1e-13 * Math.Abs(value);

    public static bool IsWithin(double value, LimitsAttribute limits) =>
        value > limits.Above && value >= limits.AtLeast && value < limits.Below && value <= limits.AtMost;

    /// <summary>"above 0 and at most 1"; empty if there is no limit.</summary>
    public static string Describe(LimitsAttribute? limits) => limits is null ? "" : string.Join(
        " and ",
        new[] { ("above", limits.Above), ("at least", limits.AtLeast), ("below", limits.Below), ("at most", limits.AtMost) }
            .Where(limit => double.IsFinite(limit.Item2))
            .Select(limit => $"{limit.Item1} {Words.Exact(limit.Item2)}"));

    private static void Check(Setting setting, double value, LimitsAttribute? limits)
    {
        if (!double.IsFinite(value))
        {
            throw new CaseException(
                setting.At, $"{setting.Label} must be a finite number, but {setting.Node!.Noun} is {Words.Number(value)}.");
        }

        if (limits is not null && !IsWithin(value, limits))
        {
            throw new CaseException(setting.At, $"{setting.Label} must be {Describe(limits)}, not {Words.Exact(value)}.");
        }
    }
}
