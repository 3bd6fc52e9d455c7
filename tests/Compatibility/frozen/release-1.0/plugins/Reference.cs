using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>The initial data, carried round a periodic line.</summary>
[Plugin("carried-1")]
public sealed class Carried(CarriedOptions options) : IReference
{
    public ReferenceField For(Problem problem, PhaseSetup phase, string field)
    {
        Grid grid = phase.Domain.Grid;
        int variables = ((FluidPhysics)phase.Physics).Totals.Count;
        int index = phase.Physics.Fields.Take(variables).Select(candidate => candidate.NameOn(grid)).ToList().IndexOf(field);
        return index < 0 ? throw new RefusalException($"'{field}' is no primitive variable") : new ReferenceField.Function(position =>
        {
            double turns = (position.X - options.Speed * problem.End - grid.X.From) / grid.X.Length;
            double[] state = new double[variables];
            phase.Initial.At(new Point(grid.X.From + (turns - Math.Floor(turns)) * grid.X.Length), state);
            return state[index];
        });
    }
}

public sealed class CarriedOptions
{
    /// <summary>The speed of the wave.</summary>
    public double Speed { get; init; } = 1;
}
