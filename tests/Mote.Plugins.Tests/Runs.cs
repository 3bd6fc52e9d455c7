using System.Globalization;
using Mote.Engine;

namespace Mote.Plugins.Tests;

/// <summary>Short ways to run a case in memory, and to measure what it gives.</summary>
internal static class Runs
{
    public static TheoryData<string> GasFluxes => ["central-upwind", "hll", "rusanov", "hllc", "roe"];

    public static TheoryData<string> GridReconstructions => ["constant", "minmod", "mc", "van-leer", "superbee", "weno5"];

    /// <summary>Every flux of a gas or of water, with every reconstruction.</summary>
    public static MatrixTheoryData<string, string> Schemes =>
        new(GasFluxes.Select(row => row.Data), GridReconstructions.Select(row => row.Data));

    /// <summary>A shipped case by its name, or a case in YAML, in its initial state on one thread.</summary>
    public static Simulation Start(string source, params string[] settings) => Load(source, settings).Assemble(threads: 1);

    public static Case Load(string source, params string[] settings) =>
        source.Contains(':', StringComparison.Ordinal) ? Case.Parse(source, settings) : Case.Load(Repository.Config(source), settings);

    public static Simulation Finish(string source, params string[] settings)
    {
        Simulation run = Start(source, settings);
        run.Run();
        return run;
    }

    public static string Set(string path, double value) => $"{path}={value.ToString("R", CultureInfo.InvariantCulture)}";

    /// <summary>What the named phases hold of a total, less what has come in and plus what has gone out.</summary>
    public static double Net(this Simulation run, string total, params string[] phases) =>
        phases.Sum(phase => run.Total($"{phase}.{total}") - run.Total($"{phase}.{total}_in") + run.Total($"{phase}.{total}_out"));

    public static double MeanGap(IEnumerable<double> a, IEnumerable<double> b) => a.Zip(b, (x, y) => Math.Abs(x - y)).Average();

    public static double LargestGap(IEnumerable<double> a, IEnumerable<double> b) => a.Zip(b, (x, y) => Math.Abs(x - y)).Max();

    /// <summary>The means of equal blocks of values.</summary>
    public static double[] Coarsen(double[] values, int count) => [.. values.Chunk(values.Length / count).Select(block => block.Average())];

    /// <summary>The mean of a function over each cell of a 1D run.</summary>
    public static double[] CellMeans(this Simulation run, Func<double, double> function) =>
    [
        .. run.Field("gas.x")
            .Select(x => Enumerable.Range(0, 1024).Average(n => function(x + ((n + 0.5) / 1024 - 0.5) * run.Grid.X.Width))),
    ];

    /// <summary>Asserts that a value lies within a distance of what is expected, and prints both.</summary>
    public static void Near(string what, double expected, double actual, double tolerance)
    {
        string report = FormattableString.Invariant($"{what}: {actual:G6}, expected {expected:G6} ± {tolerance:G2}");
        TestContext.Current.TestOutputHelper?.WriteLine(report);
        Assert.True(Math.Abs(actual - expected) <= tolerance, report);
    }

    /// <summary>Asserts that a value is at most a bound, and prints both.</summary>
    public static void AtMost(string what, double bound, double actual)
    {
        string report = FormattableString.Invariant($"{what}: {actual:G4}, at most {bound:G4}");
        TestContext.Current.TestOutputHelper?.WriteLine(report);
        Assert.True(actual <= bound, report);
    }
}
