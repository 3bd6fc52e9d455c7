namespace Mote.Engine.Conformance;

/// <summary>What a numerical flux promises, at faces of unit area in every direction.</summary>
internal sealed class FluxChecks(Probe probe, IFluxKernel kernel, bool isGalilean)
{
    private const double Tolerance = 1e-10;

    public static Check[] All { get; } =
    [
        Of("is consistent", flux => flux.First(at => flux.Inconsistency(at with { Speed = 0 }))),
        Of("is symmetric", flux => flux.First(at => flux.Asymmetry(at with { Speed = 0 }))),
        Of("suits moving faces", flux => flux.First(at => flux.Inconsistency(at) ?? flux.FrameDependence(at))),
        Of("is finite near vacuum", flux => flux.First(flux.VacuumFault)),
        Of("gives the same result for any batch length", flux => flux.BatchFault()),
    ];

    // All the fluids of the kit's own cases look the same from a moving frame.
    private static Check Of(string name, Func<FluxChecks, string?> fault) => new(name, trial => trial.With<NumericalFlux>((flux, run) =>
    {
        Probe probe = new(trial.Fluid(run));
        return fault(new FluxChecks(probe, flux.For(probe.Law), isGalilean: trial.Rig is not null && probe.Law.Velocity >= 0));
    }));

    private static bool Agree(double[] a, double[] b, double[] scale) =>
        Enumerable.Range(0, a.Length).All(k => Math.Abs(a[k] - b[k]) <= Tolerance * scale[k]);

    // The first faces lie along the axes. Some move faster than any wave.
    private IEnumerable<Meeting> Meetings()
    {
        Random random = new(2);
        foreach (var (n, left) in probe.States.Index())
        {
            var (sin, cos) = double.SinCosPi(n < 8 ? 0.5 * n : 2 * random.NextDouble());
            Meeting at = new(left, probe.States[random.Next(probe.States.Count)], cos + 0, sin + 0);
            yield return at with { Speed = 3 * (random.NextDouble() - 0.5) * probe.Rate(at) };
        }
    }

    private string? First(Func<Meeting, string?> fault) => Meetings().Select(fault).FirstOrDefault(found => found is not null);

    private string? Inconsistency(Meeting at)
    {
        at = at with { Right = at.Left };
        double[] given = probe.Flux(kernel, at), exact = probe.Flux(probe.Physical, at);
        return Agree(given, exact, probe.Scale(at))
            ? null
            : $"{probe.Describe(at)}, it gives {Trial.List(given)}, not that state's own flux {Trial.List(exact)}";
    }

    private string? Asymmetry(Meeting at)
    {
        double[] there = probe.Flux(kernel, at), back = probe.Flux(kernel, new(at.Right, at.Left, -at.NormalX, -at.NormalY, -at.Speed));
        return Agree(there, [.. back.Select(value => -value)], probe.Scale(at))
            ? null
            : $"{probe.Describe(at)}, it gives {Trial.List(there)}, but seen from the other side {Trial.List(back)}, "
                + "which is not the opposite";
    }

    // The mass that crosses a moving face is what crosses it in the frame in which it rests.
    private string? FrameDependence(Meeting at)
    {
        if (!isGalilean)
        {
            return null;
        }

        int v = probe.Law.Velocity;
        double[] Seen(double[] w) => [.. w[..v], w[v] - at.Speed * at.NormalX, w[v + 1] - at.Speed * at.NormalY, .. w[(v + 2)..]];
        double moving = probe.Flux(kernel, at)[0];
        double resting = probe.Flux(kernel, new(Seen(at.Left), Seen(at.Right), at.NormalX, at.NormalY))[0];
        return Agree([moving], [resting], probe.Scale(at))
            ? null
            : $"{probe.Describe(at)}, it lets {Words.Number(moving)} of mass through, "
                + $"but {Words.Number(resting)} in the frame of the face. "
                + "Take wave speeds relative to the face";
    }

    // Scaling the conserved variables thins a fluid and leaves its velocity and temperature. Some fluids admit nothing at all.
    private string? VacuumFault(Meeting at)
    {
        foreach (double share in (double[])[1e-6, 1e-12, 1e-20, 0])
        {
            double[] Thin(double[] w) => probe.Primitive([.. probe.Conserved(w).Select(u => share * u + 0)]);
            double[] left = Thin(at.Left), right = Thin(at.Right);
            Meeting[] thin = [at with { Left = left }, at with { Right = right }, at with { Left = left, Right = right }];
            foreach (Meeting each in probe.IsAdmissible(left) && probe.IsAdmissible(right) ? thin : [])
            {
                foreach (Meeting face in (Meeting[])[each with { Speed = 0 }, each])
                {
                    if (probe.Flux(kernel, face) is var flux && !flux.All(double.IsFinite))
                    {
                        return $"{probe.Describe(face)}, it gives {Trial.List(flux)}";
                    }
                }
            }
        }

        return null;
    }

    private string? BatchFault()
    {
        Meeting[] all = [.. Meetings()];
        foreach (var (at, (among, _)) in all.Zip(probe.Fluxes(kernel, all)))
        {
            if (probe.Flux(kernel, at) is var alone && !alone.SequenceEqual(among))
            {
                return $"{probe.Describe(at)}, it gives {Trial.List(alone)} alone, and {Trial.List(among)} in a batch of {all.Length}. "
                    + LawChecks.LaneAdvice;
            }
        }

        return null;
    }
}
