using System.Globalization;
using System.Text;
using Parlot;

namespace Mote.Engine;

/// <summary>Parses a formula by recursive descent. From loose to tight: or, and, not, comparisons, + −, * /, a sign, ^.</summary>
internal sealed class FormulaParser
{
    private static readonly string[] Functions =
        ["if", "abs", "sign", "sqrt", "exp", "log", "log10", "sin", "cos", "tan", "tanh", "erf", "floor", "min", "max", "clamp"];

    private readonly string text;
    private readonly Scanner scanner;
    private readonly IReadOnlyList<string?> variables;
    private readonly Symbols symbols;
    private readonly Location at;
    private readonly bool[] used;
    private int depth;

    private FormulaParser(string text, IReadOnlyList<string?> variables, Symbols symbols, Location at)
    {
        (this.text, this.variables, this.symbols, this.at) = (text, variables, symbols, at);
        scanner = new Scanner(Plain(text));
        used = new bool[variables.Count];
    }

    private string Rest => scanner.Buffer[scanner.Cursor.Offset..];

    /// <exception cref="CaseException">It is no formula of these variables.</exception>
    public static ParsedFormula Parse(string text, IReadOnlyList<string?> variables, Symbols symbols, Location at)
    {
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number))
        {
            return new ParsedFormula(text, new NumberTerm(number), variables, new bool[variables.Count]);
        }

        FormulaParser parser = new(text, variables, symbols, at);
        if (Words.Fold(text.Trim().TrimStart('+', '-')) is ".nan" or ".inf")
        {
            throw new CaseException(at, $"a number must be finite, not {Words.Quote(text)}.");
        }

        Term term = parser.Or();
        parser.scanner.SkipWhiteSpaceOrNewLine();
        return parser.scanner.Cursor.Eof ? new ParsedFormula(text, term, variables, parser.used) : throw parser.Unexpected();
    }

    public static bool IsName(string name) => name.Length > 0 && StartsName(name[0]) && name.All(ContinuesName);

    public static bool IsFunction(string name) => Functions.Contains(name);

    public static bool IsKeyword(string name) => name is "and" or "or" or "not" or "pi" or "true" or "false";

    private static bool StartsName(char c) => char.IsLetter(c) || c == '_';

    private static bool ContinuesName(char c) =>
        char.IsLetterOrDigit(c) || c == '_' || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    // What a word processor or a paper makes of the operators.
    private static string Plain(string text)
    {
        StringBuilder plain = new();
        foreach (char c in text)
        {
            plain.Append(c switch
            {
                '\u2212' or '\u2013' or '\u2010' or '\u2011' => "-",
                '\u00D7' or '\u00B7' or '\u22C5' => "*",
                '\u2264' => "<=",
                '\u2265' => ">=",
                _ => char.IsWhiteSpace(c) ? " " : c.ToString(),
            });
        }

        return plain.ToString();
    }

    private Term Or()
    {
        Term term = And();
        while (Word("or"))
        {
            term = Apply(Operation.Or, term, And());
        }

        return term;
    }

    private Term And()
    {
        Term term = Not();
        while (Word("and"))
        {
            term = Apply(Operation.And, term, Not());
        }

        return term;
    }

    private Term Not() => Word("not") ? Apply(Operation.Not, Deeper(Not)) : Comparison();

    // a < b < c means a < b and b < c.
    private Term Comparison()
    {
        Term left = Sum();
        Term? chain = null;
        while (Array.Find(["<=", ">=", "==", "!=", "<", ">"], Symbol) is { } symbol)
        {
            Term right = Sum();
            Term link = symbol switch
            {
                "<" => Apply(Operation.Less, left, right),
                ">" => Apply(Operation.Less, right, left),
                "<=" => Apply(Operation.AtMost, left, right),
                ">=" => Apply(Operation.AtMost, right, left),
                "==" => Apply(Operation.Equal, left, right),
                _ => Apply(Operation.Unequal, left, right),
            };
            (chain, left) = (chain is null ? link : Apply(Operation.And, chain, link), right);
        }

        return chain ?? left;
    }

    private Term Sum()
    {
        Term term = Product();
        while (Array.Find(["+", "-"], Symbol) is { } symbol)
        {
            term = Apply(symbol == "+" ? Operation.Add : Operation.Subtract, term, Product());
        }

        return term;
    }

    private Term Product()
    {
        Term term = Signed();
        while (Array.Find(["*", "/"], Symbol) is { } symbol)
        {
            term = Apply(symbol == "*" ? Operation.Multiply : Operation.Divide, term, Signed());
        }

        return term;
    }

    private Term Signed()
    {
        if (Array.Find(["+", "-"], Symbol) is { } sign)
        {
            return sign == "+" ? Deeper(Signed) : Apply(Operation.Negate, Deeper(Signed));
        }

        Term term = Atom();
        return Symbol("^") || Symbol("**") ? Apply(Operation.Power, term, Deeper(Signed)) : term;
    }

    private Term Atom()
    {
        if (Symbol("("))
        {
            Term inner = Deeper(Or);
            return Symbol(")") ? inner : throw Unexpected();
        }

        Cursor cursor = scanner.Cursor;
        int start = cursor.Offset;
        if (char.IsAsciiDigit(cursor.Current) || (cursor.Current == '.' && char.IsAsciiDigit(cursor.PeekNext())))
        {
            scanner.ReadWhile(c => char.IsAsciiDigit(c) || c == '.');
            int signs = cursor.PeekNext() is '+' or '-' ? 1 : 0;
            if (cursor.Current is 'e' or 'E' && char.IsAsciiDigit(cursor.PeekNext(1 + signs)))
            {
                cursor.Advance(1 + signs);
                scanner.ReadWhile(char.IsAsciiDigit);
            }

            string digits = scanner.Buffer[start..cursor.Offset];
            return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                ? new NumberTerm(value)
                : throw Refuse($"{Words.Quote(digits)} is no number.");
        }

        if (!StartsName(cursor.Current))
        {
            throw Refuse(
                cursor.Eof ? "a number or a name must follow at its end." : $"a number or a name must stand before {Words.Quote(Rest)}.");
        }

        scanner.ReadWhile(c => ContinuesName(c) || c == '.');
        string name = scanner.Buffer[start..cursor.Offset];
        return Symbol("(") ? Call(name) : Name(name);
    }

    private Term Name(string name)
    {
        int index = variables.ToList().IndexOf(name);
        if (index >= 0)
        {
            used[index] = true;
            return symbols.HasConstant(name)
                ? throw Refuse($"'{name}' is both a variable here and a constant. Rename the constant.")
                : new VariableTerm(index);
        }

        if (name is "pi" or "true" or "false")
        {
            return new NumberTerm(name == "pi" ? Math.PI : name == "true" ? 1 : 0);
        }

        if (symbols.HasConstant(name))
        {
            return new NumberTerm(symbols.Constant(name, at));
        }

        string[] names = [.. variables.OfType<string>()];
        throw Refuse(IsFunction(name) || symbols.Table(name) is not null
            ? $"'{name}' is a function. Write {name}(...)."
            : $"{Words.Quote(name)} is not known.{Words.Suggest(name, [.. names, .. symbols.ConstantNames.Take(500), "pi"])} "
                + $"Here a formula may use {(names.Length == 0 ? "only" : string.Join(", ", names) + " and")} the case's constants.");
    }

    private Term Call(string name)
    {
        List<Term> arguments = [];
        do
        {
            arguments.Add(Deeper(Or));
        }
        while (Symbol(","));

        if (!Symbol(")"))
        {
            throw Unexpected();
        }

        TableFunction? table = symbols.Table(name);
        if (table is null && !IsFunction(name))
        {
            throw Refuse(
                $"there is no function {Words.Quote(name)}.{Words.Offer(name, [.. Functions, .. symbols.TableNames], "functions")}");
        }

        int needed = name switch { "if" or "clamp" => 3, "min" or "max" => Math.Max(2, arguments.Count), _ => 1 };
        if (arguments.Count != needed)
        {
            throw Refuse($"'{name}' takes {Words.Count(needed, "argument")}, not {arguments.Count}.");
        }

        return name switch
        {
            _ when table is not null =>
                arguments[0] is NumberTerm x ? new NumberTerm(table.At(x.Value)) : new TableTerm(table, arguments[0]),
            "clamp" => Apply(Operation.Min, Apply(Operation.Max, arguments[0], arguments[1]), arguments[2]),
            "min" or "max" => arguments.Aggregate((a, b) => Apply(name == "min" ? Operation.Min : Operation.Max, a, b)),
            _ => Apply(Enum.Parse<Operation>(name, ignoreCase: true), [.. arguments]),
        };
    }

    private Term Apply(Operation operation, params Term[] operands)
    {
        Term term = OperationTerm.Of(operation, operands);
        return term.Depth <= Bounds.FormulaDepth && term.Size <= Bounds.FormulaSize ? term : throw TooDeep();
    }

    private Term Deeper(Func<Term> parse)
    {
        Term term = ++depth <= Bounds.FormulaDepth ? parse() : throw TooDeep();
        depth--;
        return term;
    }

    private bool Symbol(string symbol)
    {
        scanner.SkipWhiteSpaceOrNewLine();
        return scanner.ReadText(symbol);
    }

    private bool Word(string word)
    {
        scanner.SkipWhiteSpaceOrNewLine();
        return scanner.Cursor.Match(word) && !ContinuesName(scanner.Cursor.PeekNext(word.Length)) && scanner.ReadText(word);
    }

    private CaseException TooDeep() =>
        Refuse($"it exceeds the limit of {Bounds.FormulaDepth} levels of depth or {Bounds.FormulaSize} operations. Use a table.");

    private CaseException Unexpected() => Refuse(Rest switch
    {
        "" => "a ')' is missing.",
        [',', >= '0' and <= '9', ..] => "a number has a comma. Write a decimal point, as in 1.4, and no separator of thousands.",
        [',', ..] => "a comma stands outside any function. A list is written [a, b].",
        [')', ..] => "a ')' has no '('.",
        ['=', ..] => "equality is written '=='.",
        ['&' or '|', ..] => "conditions are joined by 'and' and 'or'.",
        _ => $"an operator must stand before {Words.Quote(Rest)}. A product is written with '*', a power with '^', and numbers "
            + "have no units.",
    });

    private CaseException Refuse(string why) => new(at, $"in the formula {Words.Quote(text)}, {why}");
}
