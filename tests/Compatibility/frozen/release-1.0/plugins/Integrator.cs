using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>The three stages of Shu and Osher.</summary>
[Plugin("three-stages-1")]
public sealed class ThreeStages : IIntegrator
{
    public int Order => 3;

    public IReadOnlyList<double> Weights { get; } = [1, 0.25, 2.0 / 3];
}
