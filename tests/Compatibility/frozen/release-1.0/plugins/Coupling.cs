using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>Heats a gas, wherever it is stored.</summary>
[Plugin("heater-1")]
public sealed class Heater(HeaterOptions options, Domain domain) : ICoupling, IRequirements
{
    public int PhaseCount => 1;

    public Conserves Conserves => Conserves.Mass | Conserves.Momentum;

    public string? Unmet(IReadOnlyList<IPhysics> physics) => physics is [IGas] ? null : "a gas";

    public IOperator Create(IReadOnlyList<IPhase> phases) => new Source((IFluidPhase)phases[0], options.Power, domain.Workers);

    private sealed class Source(IFluidPhase gas, Formula power, IWorkers workers) : IOperator, IPersistent
    {
        private long calls;

        public IEnumerable<(string Name, long Count)> Counters => [("calls", calls)];

        public void Advance(double time, double duration)
        {
            calls++;
            workers.Run(gas.Batches, (batch, _) =>
            {
                Rows cells = gas.States(batch);
                for (int i = 0; i < cells.Length; i += Lanes.Count)
                {
                    var (x, y) = gas.Centres(batch, i);
                    cells.Store(3, i, cells.Load(3, i) + duration * power.Evaluate(x, y, time + duration / 2));
                }
            });
        }

        public void Persist(IArchive archive) => archive.Keep("calls", ref calls);
    }
}

public sealed class HeaterOptions
{
    /// <summary>The heat given to unit volume in unit time.</summary>
    [FormulaOf(FormulaOfAttribute.Position, "t")]
    public required Formula Power { get; init; }
}
