namespace Mote.Engine;

/// <summary>A node of a parsed formula. Evaluating it for single numbers needs no compiler and allocates nothing.</summary>
internal abstract class Term
{
    /// <summary>The length of the longest way down from here.</summary>
    public virtual int Depth => 1;

    /// <summary>The number of nodes that an evaluation visits.</summary>
    public virtual int Size => 1;

    public abstract double Evaluate(ReadOnlySpan<double> variables);
}

internal sealed class NumberTerm(double value) : Term
{
    public double Value { get; } = value;

    public override double Evaluate(ReadOnlySpan<double> variables) => Value;

    public override string ToString() => Words.Exact(Value);
}

internal sealed class VariableTerm(int index) : Term
{
    public int Index { get; } = index;

    public override double Evaluate(ReadOnlySpan<double> variables) => variables[Index];

    public override string ToString() => $"${Index}";
}

internal sealed class TableTerm(TableFunction table, Term argument) : Term
{
    public TableFunction Table { get; } = table;

    public Term Argument { get; } = argument;

    public override int Depth { get; } = argument.Depth + 1;

    public override int Size { get; } = argument.Size + 1;

    public override double Evaluate(ReadOnlySpan<double> variables) => Table.At(Argument.Evaluate(variables));

    public override string ToString() => $"@({Argument})";
}

/// <summary>The operators, then the functions. Truth is 1 and falsehood 0; any number but 0 counts as true.</summary>
internal enum Operation
{
    Add, Subtract, Multiply, Divide, Power, WholePower, Negate,
    Less, AtMost, Equal, Unequal, And, Or, Not,
    If, Abs, Sign, Sqrt, Exp, Log, Log10, Sin, Cos, Tan, Tanh, Erf, Floor, Min, Max,
}

internal sealed class OperationTerm : Term
{
    private const int LargestWholePower = 16;

    private readonly Term first;
    private readonly Term? second;

    private OperationTerm(Operation operation, Term[] operands)
    {
        (Operation, Operands, first, second) = (operation, operands, operands[0], operands.ElementAtOrDefault(1));
        Size = 1;
        foreach (Term operand in operands)
        {
            (Depth, Size) = (Math.Max(Depth, operand.Depth + 1), Size + operand.Size);
        }
    }

    public Operation Operation { get; }

    public Term[] Operands { get; }

    public override int Depth { get; }

    public override int Size { get; }

    /// <summary>The operation on some terms, or its value if they are all numbers.</summary>
    public static Term Of(Operation operation, params Term[] operands)
    {
        if (operation == Operation.Power && operands[1] is NumberTerm { Value: var n } && n == Math.Round(n)
            && Math.Abs(n) <= LargestWholePower)
        {
            operation = Operation.WholePower;
        }

        OperationTerm term = new(operation, operands);
        return operands.All(operand => operand is NumberTerm) ? new NumberTerm(term.Evaluate([])) : term;
    }

    public override double Evaluate(ReadOnlySpan<double> variables)
    {
        double a = first.Evaluate(variables);
        if (Operation == Operation.If)
        {
            return Operands[a != 0 ? 1 : 2].Evaluate(variables);
        }

        double b = second?.Evaluate(variables) ?? 0;
        return Operation switch
        {
            Operation.Add => a + b,
            Operation.Subtract => a - b,
            Operation.Multiply => a * b,
            Operation.Divide => a / b,
            Operation.Power => Math.Pow(a, b),
            Operation.WholePower => b < 0 ? 1 / Product(a, (int)-b) : Product(a, (int)b),
            Operation.Negate => -a,
            Operation.Less => a < b ? 1 : 0,
            Operation.AtMost => a <= b ? 1 : 0,
            Operation.Equal => a == b ? 1 : 0,
            Operation.Unequal => a != b ? 1 : 0,
            Operation.And => a != 0 && b != 0 ? 1 : 0,
            Operation.Or => a != 0 || b != 0 ? 1 : 0,
            Operation.Not => a == 0 ? 1 : 0,
            Operation.Abs => Math.Abs(a),
            Operation.Sign => a > 0 ? 1 : a < 0 ? -1 : a,
            Operation.Sqrt => Math.Sqrt(a),
            Operation.Exp => Math.Exp(a),
            Operation.Log => Math.Log(a),
            Operation.Log10 => Math.Log10(a),
            Operation.Sin => Math.Sin(a),
            Operation.Cos => Math.Cos(a),
            Operation.Tan => Math.Tan(a),
            Operation.Tanh => Math.Tanh(a),
            Operation.Erf => ErrorFunction.Of(a),
            Operation.Floor => Math.Floor(a),
            Operation.Min => Math.Min(a, b),
            _ => Math.Max(a, b),
        };
    }

    public override string ToString() => $"{Operation}({string.Join(',', Operands.AsEnumerable())})";

    // By squaring, in the order in which the compiled form does it.
    private static double Product(double a, int n) => n switch
    {
        0 => 1,
        1 => a,
        _ => n % 2 == 0 ? Product(a * a, n / 2) : a * Product(a, n - 1),
    };
}
