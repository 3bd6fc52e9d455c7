using System.Diagnostics;
using System.Globalization;
using System.Runtime.Intrinsics;
using Mote.Engine;

namespace Mote.Benchmarks.Speed;

/// <summary>The table of <c>docs/performance.md</c>. The two sides of a ratio are run in turn, and the best of each counts.</summary>
internal sealed class SpeedBenchmark : IBenchmark
{
    private const int Cells = 512, BlastSteps = 300;
    private static readonly Command Blast = new("blast", "flux=hll") { Steps = BlastSteps };
    private static readonly Command Fountain = new("volcanic-fountain");
    private int repeats;

    public string Name => "speed";

    public string Summary => "Speed and memory (--hlle and --hllc: binaries of Athena++; --repeats 3; --only WORD,WORD)";

    public void Run(IReadOnlyDictionary<string, string> options)
    {
        repeats = int.Parse(options.GetValueOrDefault("repeats", "3"), CultureInfo.InvariantCulture);
        string? hlle = options.GetValueOrDefault("hlle"), hllc = options.GetValueOrDefault("hllc");
        (string Word, Action Measure)[] rows =
        [
            ("hll", () => AgainstPeer("`hll`", Blast, hlle)),
            ("hllc", () => AgainstPeer("`hllc`", new("blast") { Steps = BlastSteps }, hllc)),
            ("narrow", () => WithoutAvx512(hlle)),
            ("threads", () => Threads("`blast`", Blast)),
            ("threads", () => Threads("`volcanic-fountain` to 20 s", new("volcanic-fountain", "end=20"))),
            ("dust", Dust),
            ("cells", LargeGrid),
            ("particles", ManyParticles),
            ("formula", FormulaLaw),
            ("start", StartUp),
            ("memory", Memory),
        ];
        Console.WriteLine(
            $"Best of {repeats}, with {Lanes.Count} numbers to a vector.\n\n| Work | First | Second | Ratio |\n|---|---|---|---|");
        foreach (var (_, measure) in rows.Where(row => options.GetValueOrDefault("only")?.Split(',').Contains(row.Word) ?? true))
        {
            measure();
        }
    }

    private static double ScalarSecondsPerStep()
    {
        const int Steps = 30;
        ScalarBlast scalar = new(Cells);
        scalar.Step();
        long start = Stopwatch.GetTimestamp();
        for (int step = 0; step < Steps; step++)
        {
            scalar.Step();
        }

        return Stopwatch.GetElapsedTime(start).TotalSeconds / Steps;
    }

    private static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private static void Memory()
    {
        // The peak of the process, so that nothing is overlooked; the difference of two grids leaves out the runtime itself.
        static double Peak(int cells)
        {
            DirectoryInfo folder = Directory.CreateTempSubdirectory("mote-benchmark-");
            Command run = new("blast", $"x.cells={cells}", $"y.cells={cells}", "formats=[vtk]") { Steps = 3 };
            using Process process =
                Process.Start(new ProcessStartInfo(Repository.Command, run.Arguments(folder.FullName)) { RedirectStandardOutput = true })!;
            long peak = 0;
            for (; !process.WaitForExit(20); process.Refresh())
            {
                try
                {
                    peak = Math.Max(peak, process.PeakWorkingSet64);
                }
                catch (InvalidOperationException)
                {
                    // It has just ended.
                }
            }

            folder.Delete(recursive: true);
            return peak;
        }

        double large = Peak(4096), small = Peak(1024);
        Console.WriteLine($"| Peak memory of `blast` at 4096² and 1024² | {large / 1e6:F0} MB | {small / 1e6:F0} MB | " +
                          $"{(large - small) / (4096.0 * 4096 - 1024 * 1024):F0} bytes per cell |");
    }

    private void Compare(string work, string unit, Func<double> first, Func<double> second, bool higherIsBetter = false, int times = 1)
    {
        (double First, double Second)[] runs = [.. Enumerable.Range(0, times * repeats).Select(_ => (first(), second()))];
        double Best(Func<(double First, double Second), double> side) => higherIsBetter ? runs.Max(side) : runs.Min(side);
        double a = Best(run => run.First), b = Best(run => run.Second);
        Console.WriteLine($"| {work} | {a:G3} {unit} | {b:G3} | {a / b:F2} |");
    }

    private void AgainstPeer(string scheme, Command ours, string? peer) => Compare(
        $"`blast`, {scheme}, against {(peer is null ? "scalar C# with HLL" : "Athena++")}",
        "million cell-stages/s",
        () => 3e-6 * Cells * Cells / ours.SecondsPerStep(),
        () => 3e-6 * Cells * Cells / (peer is null ? ScalarSecondsPerStep() : Athena.SecondsPerStep(peer, Cells, BlastSteps / 5)),
        higherIsBetter: true);

    private void WithoutAvx512(string? peer)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            AgainstPeer("`hll` without AVX-512", Blast with { Variable = ("DOTNET_EnableAVX512", "0") }, peer);
        }
    }

    private void Threads(string work, Command run) => Compare(
        $"{work}: two threads, against two runs of one at once",
        "steps/s",
        () => 1 / (run with { Threads = 2 }).SecondsPerStep(),
        () => Task.WhenAll(Task.Run(run.SecondsPerStep), Task.Run(run.SecondsPerStep)).Result.Sum(seconds => 1 / seconds),
        higherIsBetter: true);

    private void Dust() => Compare(
        "`volcanic-fountain`, against its gas alone",
        "ms per step",
        () => 1e3 * Fountain.SecondsPerStep(),
        () =>
        {
            // A step of the fountain calls the gas twice, and a step of gas alone calls it once.
            Command alone = new("volcanic-fountain", "couplings=null", "phases.dust=null");
            return 2e3 * alone.SecondsPerStep();
        });

    private void LargeGrid()
    {
        static double Nanoseconds(int cells, int steps) =>
            1e9 / (3.0 * cells * cells)
            * new Command("blast", $"x.cells={cells}", $"y.cells={cells}", "end=10") { Steps = steps }.SecondsPerStep();
        Compare("`blast` at 4096², against 256²", "ns per cell-stage", () => Nanoseconds(4096, 12), () => Nanoseconds(256, 1500));
    }

    private void ManyParticles()
    {
        const string Swirl = """
            constants: {n: 1000}
            domain: {x: {from: 0, to: n, cells: n}, y: {from: 0, to: n, cells: n}}
            phases:
              dust:
                physics: {type: dust, heat_capacity: 1}
                method: sticky-particles
                initial: {density: 1, velocity_x: sin(y / 20) + 0.3 * sin(x / 5), velocity_y: cos(x / 20), temperature: 1}
                boundaries: wall
            time: {end: 1000}
            """;
        static double Nanoseconds(int side)
        {
            using Simulation run = Case.Parse(Swirl, $"n={side}").Assemble(threads: 1);
            run.Step();
            var (moved, seconds) = (0.0, 0.0);
            while (run.Time < 8)
            {
                moved += run.Total("dust.particles");
                seconds += Seconds(() => run.Step());
            }

            return 1e9 * seconds / moved;
        }

        // Both sides take about as long, or the shorter would more often fall into a quiet moment of the machine.
        Compare(
            "10⁶ sticky particles, against 10⁵",
            "ns per particle-step",
            () => Nanoseconds(1000),
            () => Enumerable.Range(0, 10).Average(_ => Nanoseconds(316)));
    }

    private void FormulaLaw() => Compare(
        "`dusty-shock-tube` on 4000 cells with a `formula` law, against `gilbert`",
        "ms per step",
        () => 1e3 * new Command("dusty-shock-tube", "cells=4000", "drag.law={type: formula, cd: 0.46 + 28 * Re^-0.85}").SecondsPerStep(),
        () => 1e3 * new Command("dusty-shock-tube", "cells=4000").SecondsPerStep());

    private void StartUp()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("mote-benchmark-");
        var (published, suffix) = (Path.Combine(folder.FullName, "published"), OperatingSystem.IsWindows() ? ".exe" : "");
        Command.Start("dotnet", ["publish", Path.Combine(Repository.Root, "host", "Mote.Cli"), "-o", published]);
        string[] arguments =
            [.. new Command("sod", "formats=[csv]") { Steps = 1 }.Arguments(Path.Combine(folder.FullName, "out")), "--overwrite"];
        foreach (var (build, command) in
            new[] { ("published", Path.Combine(published, $"mote{suffix}")), ("as built", Repository.Command) })
        {
            Compare(
                $"One step of `sod` with CSV output, {build}, against an empty program",
                "ms",
                () => 1e3 * Seconds(() => Command.Start(command, arguments)),
                () => 1e3 * Seconds(() => Command.Start(Path.Combine(Repository.Built("tests/Fixtures/Empty"), $"Empty{suffix}"), [])),
                times: 5);
        }

        folder.Delete(recursive: true);
    }
}
