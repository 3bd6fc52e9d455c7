namespace Mote.Contracts;

/// <summary>
/// The state of one phase. A coupling sees it as an <see cref="IFluidPhase"/>, as a <see cref="GridPhase"/> if it needs neighbours, as an
/// <see cref="IParticlePhase"/> or as <see cref="IPointMasses"/>.
/// </summary>
public interface IPhase : IPersistent
{
    /// <summary>What it was built from.</summary>
    PhaseSetup Setup { get; }

    /// <summary>The names of its columns in <c>history.csv</c>, without its own: <c>mass</c>, <c>mass_in</c>, <c>mass_out</c>.</summary>
    IReadOnlyList<string> TotalNames { get; }

    /// <summary>Writes those totals, for this process's block. Called after every step.</summary>
    void GetTotals(Span<double> totals);

    /// <summary>
    /// Checks the state, and brings up to date what is kept about it. The host calls it after each coupling of this phase.
    /// </summary>
    /// <exception cref="SimulationException">A state is not finite or not admissible.</exception>
    void Verify();

    /// <summary>The present state, valid until it changes. The first table has the phase's name.</summary>
    IReadOnlyList<Table> Tables();
}
