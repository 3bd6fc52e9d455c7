namespace Mote.Engine.Conformance;

/// <summary>Whether the formulas of a conservation law agree with each other, in the states of a case's initial data.</summary>
internal static class PhysicsChecks
{
    public static Check[] All { get; } =
    [
        Of("converts to conserved variables and back", RoundTripFault),
        Of("states speeds that bound its waves",
            (probe, w) => SpeedFault(probe, new(w, w, 1, 0)) ?? SpeedFault(probe, new(w, w, -0.6, 0.8))),
        new("gives the same result for any batch length",
            trial => trial.With<IPhysics>((_, run) => BatchFault(new Probe(trial.Fluid(run))))),
    ];

    private static Check Of(string name, Func<Probe, double[], string?> fault) => new(name, trial => trial.With<IPhysics>((_, run) =>
    {
        Probe probe = new(trial.Fluid(run));

        // A law may damp or freeze what is nearly empty.
        double floor = 1e-3 * trial.Fluid(run).Scale;
        return probe.States.Where(w => Math.Abs(w[0]) > floor).Select(w => fault(probe, w)).FirstOrDefault(found => found is not null);
    }));

    private static string? RoundTripFault(Probe probe, double[] w)
    {
        double[] back = probe.Primitive(probe.Conserved(w)), size = probe.Pool([.. w.Select(Math.Abs)]);
        return Enumerable.Range(0, w.Length).All(k => Math.Abs(back[k] - w[k]) <= 1e-8 * size[k] + 1e-14 * size.Max())
            ? null
            : $"{probe.Describe(w)} comes back as {probe.Describe(back)}";
    }

    // The waves are the eigenvalues of A = ∂f/∂u. They lie between two speeds if the spectral radius of A − mean is within half the gap.
    private static string? SpeedFault(Probe probe, Meeting at)
    {
        double reach = probe.Rate(at), shift = 2 * reach;
        double slowest = shift - probe.Rate(at with { Speed = shift }), fastest = probe.Rate(at with { Speed = -shift }) - shift;
        double[] u = probe.Conserved(at.Left), flux = probe.Flux(probe.Physical, at);
        double[] size = probe.Pool([.. u.Select((value, k) => Math.Abs(value) + (reach > 0 ? Math.Abs(flux[k]) / reach : 0))]);
        double[][] columns = [.. Enumerable.Range(0, u.Length).Select(Column)];
        double radius = SpectralRadius(columns);
        return radius <= 0.5 * (fastest - slowest) + 0.01 * reach + 1e-5 * Math.Abs(u[0])
            ? null
            : $"for {probe.Describe(at.Left)} along {Trial.List([at.NormalX, at.NormalY])} it states the speeds {Words.Number(slowest)} "
                + $"and {Words.Number(fastest)}, but its flux has a wave {Words.Number(radius)} from their mean";

        double[] Column(int k)
        {
            double step = 1e-6 * (size[k] > 0 ? size[k] : size.Max());
            double[] FluxAt(double change) =>
                probe.Flux(
                    probe.Physical, at with { Left = probe.Primitive([.. u.Select((value, n) => n == k ? value + change : value)]) });
            double[] above = FluxAt(step), below = FluxAt(-step);
            return [.. above.Select((value, n) => (value - below[n]) / (2 * step) - (n == k ? 0.5 * (slowest + fastest) : 0))];
        }
    }

    // Gelfand's formula, lim ‖Aⁿ‖^(1/n), by repeated squaring.
    private static double SpectralRadius(double[][] matrix)
    {
        double radius = 1;
        for (double power = 1; power < 1e6; power *= 2)
        {
            double norm = matrix.Sum(row => row.Sum(Math.Abs));
            if (norm == 0)
            {
                return 0;
            }

            radius *= Math.Pow(norm, 1 / power);
            double[][] unit = [.. matrix.Select(row => row.Select(value => value / norm).ToArray())];
            matrix = [.. unit.Select(row => row.Select((_, j) => row.Select((value, k) => value * unit[k][j]).Sum()).ToArray())];
        }

        return radius;
    }

    private static string? BatchFault(Probe probe)
    {
        int count = probe.States.Count;
        Meeting[] all = [.. probe.States.Select(w => new Meeting(w, w, 1, 0))];
        Rows states = new(probe.Law.Count, count);
        foreach (var (i, w) in probe.States.Index())
        {
            states.SetColumn(i, w);
        }

        var fluxes = probe.Fluxes(probe.Physical, all);
        probe.Law.ToConserved(states, states, count);
        probe.Law.ToPrimitive(states, states, count);
        foreach (var (i, w) in probe.States.Index())
        {
            double[] alone = [.. probe.Flux(probe.Physical, all[i]), probe.Rate(all[i]), .. probe.Primitive(probe.Conserved(w))];
            double[] among = [.. fluxes[i].Flux, fluxes[i].Rate, .. Enumerable.Range(0, states.Count).Select(k => states[k, i])];
            if (!alone.SequenceEqual(among))
            {
                return $"for {probe.Describe(w)} its flux, speed and state are {Trial.List(alone)} alone, "
                    + $"and {Trial.List(among)} in a batch. "
                    + LawChecks.LaneAdvice;
            }
        }

        return null;
    }
}
