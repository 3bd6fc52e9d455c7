using System.Runtime.CompilerServices;
using Mote.Contracts;

namespace Unplanned;

/// <summary>An optically thin gas, which radiates Λ ρ² Tⁿ from unit volume in unit time.</summary>
[Plugin("radiative-cooling")]
public sealed class RadiativeCooling(RadiativeCoolingOptions options) : ICoupling, IRequirements
{
    public int PhaseCount => 1;

    public Conserves Conserves => Conserves.Mass | Conserves.Momentum;

    public string? Unmet(IReadOnlyList<IPhysics> physics) => physics is [IGas] ? null : "a gas";

    public IOperator Create(IReadOnlyList<IPhase> phases) => phases[0] is IFluidPhase { Setup.Physics: IGas gas } fluid
        ? new Cooling(fluid, gas.GasConstant / (gas.Gamma - 1), options.Coefficient, options.Exponent - 1)
        : throw new RefusalException("this coupling needs a method that stores the gas in cells", "between");

    // c dT/dt = −Λ ρ T^(m+1) gives T = T₀ (1 + m Λ ρ T₀^m t / c)^(−1/m), so any step is stable.
    private sealed class Cooling(IFluidPhase gas, double c, double lambda, double m) : IOperator
    {
        [MethodImpl(Jit.Hot)]
        public void Advance(double time, double duration)
        {
            for (int batch = 0; batch < gas.Batches; batch++)
            {
                Rows cells = gas.States(batch);
                for (int i = 0; i < cells.Length; i += Lanes.Count)
                {
                    var (rho, mx, my, energy) = State4.Load(cells, i);
                    Lanes kinetic = 0.5 * (mx * mx + my * my) / rho, heat = energy - kinetic;
                    Lanes growth = m * lambda * duration / c * rho * Lanes.Pow(heat / (rho * c), m);
                    cells.Store(3, i, kinetic + heat * Lanes.Pow(1 + growth, -1 / m));
                }
            }
        }
    }
}

public sealed class RadiativeCoolingOptions
{
    /// <summary>Λ.</summary>
    [Limits(AtLeast = 0)]
    public double Coefficient { get; init; } = 1;

    /// <summary>n.</summary>
    [Limits(Above = 1)]
    public double Exponent { get; init; } = 2;
}
