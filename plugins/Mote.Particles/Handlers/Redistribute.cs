using System.Runtime.InteropServices;

namespace Mote.Particles.Handlers;

/// <summary>The options of <see cref="Redistribute"/>.</summary>
public sealed class RedistributeOptions
{
    /// <summary>
    /// A cell whose mean density is below this, in kg/m³, is left alone, or specks would keep multiplying. By default 1e-10 of the largest
    /// density in the initial and boundary data.
    /// </summary>
    [Limits(AtLeast = 0)]
    public double? LeastDensity { get; init; }
}

/// <summary>
/// Refills a cloud that has thinned out. The particles of each cell without an occupied neighbour are spread over the cells around it,
/// and every cell that gets a share gets a new particle at its centre.
/// </summary>
/// <remarks>Chertock, Cui and Kurganov (2017), with Peskin's four-point kernel.</remarks>
/// <param name="options">The least density.</param>
[Plugin("redistribute")]
public sealed class Redistribute(RedistributeOptions options) : IParticleHandler
{
    private readonly Dictionary<(int I, int J), Particle> received = [];

    /// <inheritdoc/>
    public Conserves Conserves => Conserves.All;

    /// <inheritdoc/>
    public int Reach => 3;

    /// <inheritdoc/>
    [MethodImpl(Jit.Hot)]
    public bool Apply(ParticleSet particles, int round)
    {
        received.Clear();
        ReadOnlySpan<(int I, int J)> cells = particles.Cells;
        for (int first = 0; first < cells.Length; first++)
        {
            // Most particles follow one of their own cell, or of the cell beside it.
            var (i, j) = cells[first];
            if (first > 0 && ((uint)(i - cells[first - 1].I) | (uint)(j - cells[first - 1].J) << 1) <= 1)
            {
                continue;
            }

            int end = particles.InCell(i, j).End;
            if ((end == cells.Length || cells[end] != (i + 1, j)) && IsIsolated(particles, i, j))
            {
                Spread(particles, particles.All[first..end], i);
            }
        }

        foreach (var ((i, j), sum) in received)
        {
            var (x, y) = particles.Wrap(particles.Grid.Centre(i, j));
            particles.Add(sum with { X = x, Y = y, Size = particles.Grid.X.Width * particles.Grid.Y.Width });
        }

        return false;
    }

    [MethodImpl(Jit.Inline)]
    private static bool IsIsolated(ParticleSet particles, int i, int j)
    {
        int reach = particles.Grid.Dimensions - 1;
        for (int up = -reach; up <= reach; up++)
        {
            for (int across = -1; across <= 1; across++)
            {
                var (first, end) = particles.InCell(i + across, j + up);
                if (end > first && (across, up) != (0, 0))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private void Spread(ParticleSet particles, Span<Particle> lonely, int column)
    {
        double mass = 0;
        foreach (Particle particle in lonely)
        {
            mass += particle.Mass;
        }

        if (mass < (options.LeastDensity ?? 1e-10 * particles.Setup.Scale) * particles.Grid.Volume(column))
        {
            return;
        }

        Span<(int I, int J, double Share)> shares = stackalloc (int, int, double)[PeskinKernel.MostCells];
        foreach (ref Particle particle in lonely)
        {
            foreach (var (i, j, share) in shares[..PeskinKernel.Spread(particles, particle, shares)])
            {
                CollectionsMarshal.GetValueRefOrAddDefault(received, (i, j), out _).Absorb(particle, share);
            }

            particle.Mass = 0;
        }
    }
}
