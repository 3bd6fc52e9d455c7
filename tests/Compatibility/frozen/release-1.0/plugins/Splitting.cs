using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>Each operator once, the last first.</summary>
[Plugin("backward-1")]
public sealed class Backward : ISplitting
{
    public IEnumerable<(int Operator, double Fraction)> Sequence(int operators) =>
        Enumerable.Range(0, operators).Reverse().Select(index => (index, 1.0));
}
