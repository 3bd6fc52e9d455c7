using System.Runtime.CompilerServices;
using Mote.Contracts;

namespace MyPlugins;

/// <summary>Friction of a gas against a fixed porous bed: dV/dt = −rate · V. The kinetic energy that is lost heats the gas.</summary>
[Plugin("my-coupling")]
public sealed class MyCouplingPlugin(MyCouplingOptions options) : ICoupling, IRequirements
{
    // The number of phases in `between`.
    public int PhaseCount => 1;

    // `mote plugin check` tests this promise.
    public Conserves Conserves => Conserves.Mass | Conserves.Energy;

    public string? Unmet(IReadOnlyList<IPhysics> physics) => physics is [IGas] ? null : "a gas";

    // An IFluidPhase may be on a grid or meshless. A coupling that needs a cell's neighbours asks for a GridPhase.
    public IOperator Create(IReadOnlyList<IPhase> phases) => phases[0] is IFluidPhase gas
        ? new Friction(gas, options.Rate)
        : throw new RefusalException("this coupling needs a method that stores the gas in cells", "between");

    private sealed class Friction(IFluidPhase gas, double rate) : IOperator
    {
        // The decay is exact, so it needs no limit on the step. An operator that has one also implements StableStep.
        [MethodImpl(Jit.Hot)]
        public void Advance(double time, double duration)
        {
            Lanes decay = Math.Exp(-rate * duration);
            for (int batch = 0; batch < gas.Batches; batch++)
            {
                // A gas's conserved variables are density, the two components of momentum, and total energy.
                Rows cells = gas.States(batch);
                for (int i = 0; i < cells.Length; i += Lanes.Count)
                {
                    cells.Store(1, i, decay * cells.Load(1, i));
                    cells.Store(2, i, decay * cells.Load(2, i));
                }
            }
        }
    }
}

public sealed class MyCouplingOptions
{
    /// <summary>The rate at which the velocity decays, in 1/s.</summary>
    [Limits(AtLeast = 0)]
    public double Rate { get; init; } = 1;
}
