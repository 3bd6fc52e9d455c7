using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>First-order finite volumes on a periodic line.</summary>
[Plugin("ring-1")]
public sealed class Ring(RingOptions options) : IMethod, IRequirements
{
    public string? Unmet(IReadOnlyList<IPhysics> physics) => physics[0] is FluidPhysics ? null : "a conservation law";

    public (IPhase Phase, IOperator Transport) Create(PhaseSetup setup)
    {
        if (setup.Domain.Grid.Dimensions != 1 || !setup.Boundaries.IsPeriodic(Side.Left))
        {
            throw new RefusalException("this method needs a periodic line", "boundaries");
        }

        GridPhase phase = new(setup);
        return (phase, new Transport(phase, options.Flux.For(phase.Equations), options.Cfl));
    }

    private sealed class Transport(GridPhase phase, IFluxKernel kernel, double cfl) : IOperator
    {
        private readonly Rows states = new(phase.Equations.Count, phase.Grid.Columns, margin: 1);
        private readonly Rows fluxes = new(phase.Equations.Count, phase.Grid.Columns + 1);

        public StepLimit StableStep(double time) => new(cfl / phase.FastestWave.Rate, phase.FastestWave.Place);

        public void Advance(double time, double duration)
        {
            int count = phase.Grid.Columns;
            Rows cells = phase.Row(0);
            phase.Equations.ToPrimitive(cells, states, count);
            for (int k = 0; k < states.Count; k++)
            {
                (states[k, -1], states[k, count]) = (states[k, count - 1], states[k, 0]);
            }

            kernel.AlongX(states.From(-1), states, fluxes, count + 1);
            for (int k = 0; k < states.Count; k++)
            {
                for (int i = 0; i < count; i++)
                {
                    cells[k, i] -= duration / phase.Grid.X.Width * (fluxes[k, i + 1] - fluxes[k, i]);
                }
            }

            phase.Verify();
        }
    }
}

public sealed class RingOptions
{
    /// <summary>The numerical flux.</summary>
    [Default("roe", "hll")]
    public required NumericalFlux Flux { get; init; }

    /// <summary>The Courant number.</summary>
    [Limits(Above = 0, AtMost = 1)]
    public double Cfl { get; init; } = 0.5;
}
