using Mote.Contracts;
using Mote.Engine;

namespace Frozen.Release1;

/// <summary>A user's program, which makes every call of the library's manual. It throws if an answer is wrong.</summary>
public static class Program
{
    public const string Release = "release-1.0";

    /// <param name="arguments">The release's folder, that of its built plugins, and one for results.</param>
    public static void Main(string[] arguments)
    {
        Case sod = Case.Load(Path.Combine(arguments[0], "cases", "sod.yaml"), "flux=hllc", "cells=200");
        using (Simulation simulation = sod.Assemble())
        {
            simulation.Step();
            simulation.RunTo(0.1);
            Expect("the time", 0.1, simulation.Time, 1e-15);
            simulation.Run();

            // The exact solution of Sod's tube, between the contact and the shock.
            double[] x = simulation.Field("gas.x"), density = simulation.Field("gas.density");
            Expect("the density", 0.26557, density[Array.FindIndex(x, position => position > 0.77)], 1e-3);
            Expect("the mass", 0.5625, simulation.Total("gas.mass"), 1e-12);
            Table gas = simulation.Table("gas");
            Expect("the cells", simulation.Grid.X.Cells, gas.Column("pressure").Length, 0);
            Expect("the end", simulation.End, simulation.Time, 0);
            Expect("it says what it ran", simulation is { Name: "sod", Steps: > 100, Warnings.Count: 0 } && !simulation.Step());
            Expect("it shows its settings", simulation.Settings["phases:gas:method:flux"] == "hllc");
            Expect("its text is a case", Case.Parse(simulation.CaseText).Plugins.Names("flux").Contains("hllc"));
            Expect("the last cell", density[^1], ((GridPhase)simulation.Phase("gas")).Row(0)[0, 199], 0);

            IReference riemann = PluginCatalog.BuiltIn.Create<IReference>("riemann");
            var exact = (ReferenceField.Function)riemann.For(simulation.Problem, simulation.Problem.Phases[0], "density");
            Expect("the exact density", 0.26557, exact.At(new Point(0.77)), 1e-5);

            Domain domain = simulation.Phase("gas").Setup.Domain;
            IDragLaw drag = PluginCatalog.BuiltIn.Create<IDragLaw>("{type: linear, coefficient: 2}", domain);
            Expect("the force per slip", 2, drag.ForcePerSlip(3, default)[0], 1e-15);
        }

        Case brief = sod.With("formats=[csv]", "end=0.01");
        using (Simulation first = brief.Assemble(threads: 2), second = brief.With("cells=50").Assemble(threads: 1))
        {
            first.RunInto(arguments[2]);
            second.RunInto(arguments[2], overwrite: true);
            Expect("the lines of the last frame", 51, File.ReadAllLines(Path.Combine(arguments[2], "gas_0001.csv")).Length, 0);
        }

        PluginCatalog plugins = PluginCatalog.BuiltIn.With(arguments[1]).With(typeof(Program).Assembly);
        Expect("the catalog has the kinds", plugins.Kinds.Contains("drag-law") && plugins.Warnings.Count == 0);
        Case sound = Case.Load(plugins, Path.Combine(arguments[0], "plugins", "sound.yaml"), "integrator=two-stages-1");
        using (Simulation simulation = sound.Assemble(1))
        {
            simulation.Run();
            Expect("the wave's height", 1, simulation.Field("air.pressure").Max(), 0.01);
        }

        const string Box = """
            domain: {x: {from: 0, to: 1, cells: 4}}
            phases:
              gas: {physics: ideal-gas, method: finite-volume, initial: {density: 1, pressure: 1}, boundaries: wall}
            time: {end: 1}
            """;
        Expect("the problems", 1, ExpectError<CaseException>(() => Case.Parse(Box, "density=-1").Assemble()).Problems.Count, 0);
        ExpectError<RunFailedException>(() =>
        {
            using Simulation cooled = Case.Parse(plugins, Box, "couplings.cold={type: heater-1, between: [gas], power: -100}").Assemble(1);
            cooled.Run();
        });
    }

    private static void Expect(string what, double expected, double actual, double tolerance) =>
        Expect($"{what} is {expected}, not {actual}", Math.Abs(actual - expected) <= tolerance);

    private static void Expect(string claim, bool holds)
    {
        if (!holds)
        {
            throw new InvalidOperationException($"Expected that {claim}.");
        }
    }

    private static TError ExpectError<TError>(Action action)
        where TError : Exception
    {
        try
        {
            action();
        }
        catch (TError error)
        {
            return error;
        }

        throw new InvalidOperationException($"Expected a {typeof(TError).Name}.");
    }
}

/// <summary>Heun's method, as a plugin within the program.</summary>
[Plugin("two-stages-1")]
public sealed class TwoStages : IIntegrator
{
    public int Order => 2;

    public IReadOnlyList<double> Weights { get; } = [1, 0.5];
}
