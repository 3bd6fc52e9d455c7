using Mote.Cli.Tests.Restarts;

namespace Mote.Cli.Tests.Authors;

/// <summary>Traffic, an isothermal gas and radiative cooling, of which neither the host nor any method knows.</summary>
public sealed class UnplannedTests : IDisposable
{
    private const string Fvpm = "{type: fvpm, flux: hll, reconstruction: least-squares, jitter: 0.25}";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void They_converge_to_their_exact_solutions_on_a_grid_and_on_particles()
    {
        Mote("study", Example("convergence"), "--out", "o").Expect(0);
        var results = ReferenceData.Columns(scratch["o/results.csv"]);
        const int Grid = 1, Particles = 3;

        // A shock allows first order. On the grid, the smooth waves are limited by the integrator's third.
        Assert.All([Grid, Particles], run => Assert.InRange(results["road.density.order"][run], 0.9, 1.1));
        foreach (string wave in new[] { "air.density.order", "gas.density.order" })
        {
            Assert.InRange(results[wave][Grid], 2.9, 5.1);
            Assert.InRange(results[wave][Particles], 1.9, 2.1);
        }

        Assert.All(results["gas.pressure.Linf"], error => Assert.InRange(error, 0, 1e-13));
    }

    // Both planes are large enough to be shared among threads.
    [Theory]
    [InlineData("finite-volume", 131)]
    [InlineData(Fvpm, 37)]
    public void Threads_and_a_restart_change_no_bit(string method, int cells)
    {
        string[] run =
        [
            "run", Example("unplanned"), .. Jobs.Set(
                $"x.cells={cells}", $"domain.y={{from: 0, to: 1, cells: {cells}}}", "sampling=centre", $"end=1 / {cells}",
                $"road.method={method}", $"air.method={method}", $"gas.method={method}",
                "road.initial={density: 0.5 + 0.4 * sin(2 * pi * (x + y))}",
                "air.initial={density: 2 + sin(2 * pi * y), velocity: [cos(2 * pi * y), sin(2 * pi * x)]}",
                "gas.initial={density: 2 + sin(2 * pi * y), pressure: 2 + cos(2 * pi * x), velocity: [1, -0.5]}"),
        ];
        Mote([.. run, "--out", "straight", "--threads", "1"]).Expect(0);
        Mote([.. run, "--out", "resumed", "--threads", "3", "--max-steps", "3"]).Expect(0);
        Assert.Equal("stopped", Folders.Summary(scratch["resumed"]).GetProperty("status").GetString());
        Mote("resume", "resumed", "--threads", "2").Expect(0);
        Folders.AssertSame(scratch["straight"], scratch["resumed"]);
    }

    [Fact]
    public void A_reconstruction_along_lines_of_cells_is_refused_on_particles() =>
        Mote("check", Example("unplanned"), "--set", "road.method={type: fvpm, reconstruction: weno5}")
            .Expect(2)
            .Says("'weno5'", "least-squares");

    private static string Example(string name) => Path.Combine(Repository.Root, "tests", "Fixtures", "Unplanned", name + ".yaml");

    private Outcome Mote(params string[] arguments) =>
        Shell.Mote(scratch.Folder, [.. arguments, "--plugins", Fixture.Sound, "--plugins", Repository.Built("tests/Fixtures/Unplanned")]);
}
