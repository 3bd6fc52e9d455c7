using System.Globalization;
using Mote.Engine;
using static Mote.Plugins.Tests.Runs;

namespace Mote.Plugins.Tests.FiniteVolume;

public sealed class HardFlowTests
{
    private const string Rarefactions = "initial=[{density: 1, velocity: 2, pressure: 0.4}, {where: x < 0.5, velocity: -2}]";
    private const string StrongShock = "initial=[{density: 1, pressure: 0.01}, {where: x < 0.5, pressure: 1000}]";

    private const string DamBreak = """
        constants: {bed: 0}
        domain: {x: {from: 0, to: 10, cells: 100}}
        gravity: 9.81
        phases:
          water:
            physics: shallow-water
            method: finite-volume
            initial: [{depth: bed}, {where: x < 5, depth: 1}]
            boundaries: wall
        time: {end: 0.6}
        """;

    [Theory]
    [MemberData(nameof(Schemes), MemberType = typeof(Runs))]
    public void Toros_tests_2_and_3_converge(string flux, string reconstruction)
    {
        foreach (var (file, initial, end) in new[] { ("test2", Rarefactions, 0.15), ("test3", StrongShock, 0.012) })
        {
            string[] settings = [initial, Set("end", end), $"flux={flux}", $"reconstruction={reconstruction}"];
            using Simulation coarse = Finish("sod", [.. settings, "cells=128"]), fine = Finish("sod", [.. settings, "cells=384"]);
            double[] exact =
            [
                .. File.ReadLines(ReferenceData.Foreign($"exact-euler/{file}-exact.out"))
                    .Where(line => line.Trim() is [not '#', ..])
                    .Select(line => double.Parse(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[1], CultureInfo.InvariantCulture)),
            ];
            Assert.Equal(128, exact.Length);
            double[] atCentres = [.. fine.Field("gas.density").Chunk(3).Select(cells => cells[1])];
            AtMost(file, MeanGap(exact, coarse.Field("gas.density")) / Math.Cbrt(3), MeanGap(exact, atCentres));
        }
    }

    [Theory]
    [MemberData(nameof(Schemes), MemberType = typeof(Runs))]
    public void Woodward_and_Colellas_blast_waves_keep_their_totals_and_draw_nearer_to_the_reference(string flux, string reconstruction)
    {
        double[][] densities = [.. new[] { 80, 160, 320 }.Select(cells => Coarsen(BlastWaves(flux, reconstruction, cells), 16))];
        double[] errors = [.. densities.Select(density => MeanGap(density, BlastWavesReference(16)))];
        Assert.True(errors[0] > errors[1] && errors[1] > errors[2], string.Join(", ", errors));
    }

    [Theory(Explicit = true)]
    [MemberData(nameof(Schemes), MemberType = typeof(Runs))]
    public void Woodward_and_Colellas_blast_waves_converge_to_the_reference(string flux, string reconstruction)
    {
        double Error(int cells) => MeanGap(Coarsen(BlastWaves(flux, reconstruction, cells), 128), BlastWavesReference(128));

        // A smeared contact converges as the square root of the cell width, once it is narrower than the layers that it parts.
        // First order needs a finer grid for that.
        int coarse = reconstruction == "constant" ? 5120 : 1280;
        AtMost("error", Error(coarse) / 2, Error(4 * coarse));
    }

    [Theory]
    [MemberData(nameof(Schemes), MemberType = typeof(Runs))]
    public void Leblancs_tube_converges(string flux, string reconstruction)
    {
        // The exact solution for γ = 5/3: a fan, then the star states 0.054079 and 0.004, and the shock at 0.829118.
        static double Exact(double ray) => ray < -1.0 / 3 ? 1
            : ray < 0.495785 ? Math.Pow(0.75 - 0.75 * ray, 3)
            : ray < 0.621839 ? 0.054079
            : ray < 0.829118 ? 0.004 : 0.001;

        double Error(int cells)
        {
            using Simulation run = Finish(
                "sod",
                "initial=[{density: 1e-3, pressure: 2/3 * 1e-10}, {where: x < 3, density: 1, pressure: 2/3 * 0.1}]",
                "gamma=5/3",
                "to=9",
                "end=6",
                $"cells={cells}",
                $"flux={flux}",
                $"reconstruction={reconstruction}");
            return MeanGap(run.Field("gas.density"), run.CellMeans(x => Exact((x - 3) / 6)));
        }

        AtMost("error", 0.5 * Error(180), Error(900));
    }

    [Theory]
    [MemberData(nameof(Schemes), MemberType = typeof(Runs))]
    public void A_dam_break_onto_dry_land_converges_to_Ritters_solution(string flux, string reconstruction)
    {
        double celerity = Math.Sqrt(9.81);
        double Error(int cells, string bed)
        {
            using Simulation run = Finish(DamBreak, $"cells={cells}", $"bed={bed}", $"flux={flux}", $"reconstruction={reconstruction}");
            Assert.Equal(5, run.Total("water.mass"), 5e-12);
            Assert.True(run.Field("water.depth").Min() >= 0);
            return MeanGap(
                run.Field("water.depth"),
                run.Field("water.x").Select(x => Math.Pow(Math.Clamp(2 - (x - 5) / (0.6 * celerity), 0, 3) / 3, 2)));
        }

        AtMost("error on depth 0", 0.5 * Error(100, "0"), Error(400, "0"));
        AtMost("error on depth 1e-33", 0.5 * Error(100, "1e-33"), Error(400, "1e-33"));
    }

    [Fact]
    public void Without_the_fallback_a_hard_flow_stops_with_its_place_and_keeps_the_last_good_state()
    {
        using Simulation run = Start("sod", Rarefactions, "flux=roe", "fallback=false");
        string message = Assert.Throws<RunFailedException>(run.Run).Message;
        Assert.Matches(@"x = 0\.(49|50)\d*: density = .*pressure = ", message);
        Assert.True(run.Field("gas.pressure").Min() > 0);
    }

    [Theory]
    [InlineData("central-upwind", false)]
    [InlineData("hll", false)]
    [InlineData("rusanov", false)]
    [InlineData("hllc", true)]
    [InlineData("roe", true)]
    public void Only_fluxes_that_keep_shear_sharp_grow_a_carbuncle(string flux, bool grows)
    {
        // Quirk's duct: a Mach 6 shock, and a ripple of one part in a thousand from row to row.
        const string Duct = """
            domain: {x: {from: 0, to: 400, cells: 400}, y: {from: 0, to: 8, cells: 8}}
            phases:
              gas:
                physics: {type: ideal-gas, gas_constant: 1}
                method: {type: finite-volume, reconstruction: constant}
                initial:
                  - {density: 1.4 * (1 + 1e-3 * sin(pi * y)), pressure: 1}
                  - {where: x < 10, density: 1.4 * 216 / 41, velocity_x: 175 / 36, pressure: 251 / 6}
                boundaries: {left: outflow, right: outflow, bottom: wall, top: wall}
            time: {end: 55}
            """;
        using Simulation run = Finish(Duct, $"flux={flux}");
        double[][] rows = [.. run.Field("gas.density").Chunk(400)];
        double spread = Enumerable.Range(0, 400).Max(i => rows.Max(row => row[i]) / rows.Min(row => row[i]) - 1);
        TestContext.Current.TestOutputHelper!.WriteLine($"spread of density across the duct: {spread}");
        Assert.Equal(grows, spread > 0.1);
    }

    [Fact]
    public void An_inflow_that_starts_from_rest_is_not_stepped_over()
    {
        const string Ramp = """
            domain: {x: {from: 0, to: 1, cells: 200}}
            phases:
              fluid:
                physics: burgers
                method: {type: finite-volume, flux: godunov}
                initial: {velocity: 0}
                boundaries: {left: {type: inflow, velocity: t}, right: outflow}
            time: {end: 1}
            """;
        using Simulation run = Finish(Ramp);

        // What has entered is the integral of t²/2.
        Near("momentum", 1.0 / 6, run.Total("fluid.momentum_x"), 1e-6);
        Assert.InRange(run.Field("fluid.velocity").Max(), 0.99, 1);
    }

    private static double[] BlastWavesReference(int blocks) =>
        Coarsen(ReferenceData.Columns(ReferenceData.Foreign("euler/woodward_colella.csv"))["density"], blocks);

    private static double[] BlastWaves(string flux, string reconstruction, int cells)
    {
        const string Initial = "initial=[{density: 1, pressure: 0.01}, {where: x < 0.1, pressure: 1000}, {where: x > 0.9, pressure: 100}]";
        using Simulation run =
            Finish("sod", Initial, "boundaries=wall", "end=0.038", $"cells={cells}", $"flux={flux}", $"reconstruction={reconstruction}");
        Assert.Equal(1, run.Total("gas.mass"), 1e-12);
        Assert.Equal(1, run.Total("gas.energy") / 275.02, 1e-12);
        return run.Field("gas.density");
    }
}
