using Mote.Engine;

namespace Mote.Plugins.Tests;

/// <summary>What a local coupling sees of a fluid, whichever method stores it.</summary>
public sealed class FluidPhaseTests
{
    private const string Line = "{x: {from: 1, to: 2, cells: 37}}";
    private const string Plane = "{x: {from: 1, to: 2, cells: 19}, y: {from: -1, to: 0, cells: 17}}";
    private const string Rings = "{r: {from: 1, to: 2, cells: 19}, z: {from: -1, to: 0, cells: 17}}";

    public static TheoryData<string, string> Methods => new()
    {
        { "finite-volume", Line },
        { "finite-volume", Rings },
        { "{type: fvpm, jitter: 0.25, reconstruction: least-squares}", Line },
        { "{type: fvpm, jitter: 0.25, motion: fluid}", Plane },
        { "{type: sph, jitter: 0.25}", Plane },
    };

    [Theory]
    [MemberData(nameof(Methods))]
    public void Each_state_comes_with_the_place_and_volume_that_the_output_gives_it(string method, string domain)
    {
        using Simulation run = Start(method, domain);
        run.RunTo(0.02);
        var gas = (IFluidPhase)run.Phase("gas");
        List<(double X, double Y, double Density)> seen = [];
        double mass = 0;
        for (int batch = 0; batch < gas.Batches; batch++)
        {
            Rows states = gas.States(batch);
            for (int i = 0; i < states.Length; i++)
            {
                int lane = i % Lanes.Count;
                var (x, y) = gas.Centres(batch, i - lane);
                seen.Add((x[lane], y[lane], states[0, i]));
                mass += states[0, i] * gas.Volumes(batch, i - lane)[lane];
            }
        }

        Table table = run.Table("gas");
        double[] first = table.Column(table.Columns[0]);
        double[] second = domain == Line ? new double[first.Length] : table.Column(table.Columns[1]);
        Assert.Equal(first.Zip(second, table.Column("density")).Order(), seen.Order());
        Assert.Equal(1, mass / run.Total("gas.mass"), 1e-13);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void What_a_coupling_leaves_in_the_spare_lanes_changes_nothing(string method, string domain)
    {
        using Simulation clean = Start(method, domain), littered = Start(method, domain);
        for (int step = 0; step < 4; step++)
        {
            var gas = (IFluidPhase)littered.Phase("gas");
            for (int batch = 0; batch < gas.Batches; batch++)
            {
                Rows states = gas.States(batch);
                for (int i = states.Length; i % Lanes.Count != 0; i++)
                {
                    states.SetColumn(i, [double.NaN, double.PositiveInfinity, -1e300, double.NaN]);
                }
            }

            gas.Verify();
            clean.Step();
            littered.Step();
        }

        Assert.Equal(clean.Field("gas.pressure"), littered.Field("gas.pressure"));
    }

    private static Simulation Start(string method, string domain) => Case.Parse($$"""
        domain: {{domain}}
        phases:
          gas:
            physics: {type: ideal-gas, gas_constant: 1}
            method: {{method}}
            initial:
              - {density: {{(domain == Rings ? "r - z" : domain == Plane ? "x - y" : "x")}}, pressure: 1}
              - {pressure: density^2}
            boundaries: wall
        time: {end: 1}
        """).Assemble(threads: 1);
}
