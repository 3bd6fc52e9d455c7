using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>Removes the particles that enter a stretch of the first coordinate.</summary>
[Plugin("trap-1")]
public sealed class Trap(TrapOptions options) : IParticleHandler
{
    public Conserves Conserves => Conserves.Nothing;

    public int Reach => 0;

    public bool Apply(ParticleSet particles, int round)
    {
        foreach (ref Particle particle in particles.All)
        {
            particle.Mass = particle.X > options.Ends[0] && particle.X < options.Ends[1] ? 0 : particle.Mass;
        }

        return false;
    }
}

public sealed class TrapOptions
{
    /// <summary>The two ends of the stretch.</summary>
    public required IReadOnlyList<double> Ends { get; init; }
}
