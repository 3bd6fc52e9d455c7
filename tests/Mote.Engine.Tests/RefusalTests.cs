using static Mote.Engine.Tests.Cases;

namespace Mote.Engine.Tests;

public sealed class RefusalTests
{
    private const string End = "time: {end: 0.2}";

    [Theory]
    [InlineData("time:", "tmie:", "11:1", "Did you mean 'time'?")]
    [InlineData("gamma:", "gama:", "5:32", "Did you mean 'gamma'?")]
    [InlineData("method:", "methd:", "6:5", "Did you mean 'method'?")]
    [InlineData("cells: 20", "cels: 20", "2:23", "Did you mean 'cells'?")]
    [InlineData("cells: 20", "cells:20", "2:23", "space after the colon")]
    [InlineData(", cells: 20", "", "2:3", "'x' needs 'cells'")]
    [InlineData("{density: 0.125", "{densty: 0.125", "8:10", "Did you mean 'density'?")]
    [InlineData("where:", "were:", "9:10", "Did you mean 'where'?")]
    [InlineData("finite-volume", "finite-volumes", "6:13", "Did you mean 'finite-volume'?")]
    [InlineData("finite-volume", "{flux: hll}", "6:5", "must name its method")]
    [InlineData("finite-volume", "{type: finite-volume, flux: {type: hll, x: 1}}", "6:53", "takes no options")]
    [InlineData("finite-volume", "{type: finite-volume, cfl: 2}", "6:40", "above 0 and at most 1, not 2")]
    [InlineData("finite-volume", "{type: finite-volume, fallback: maybe}", "6:45", "true or false")]
    [InlineData("finite-volume", "{type: finite-volume, flux: godunov}", "6:41", "What would fit: central-upwind, hll, hllc, roe")]
    [InlineData("finite-volume", "{type: finite-volume, reconstruction: least-squares}", "6:51", "mc, minmod")]
    [InlineData("finite-volume", "sticky-particles", "6:13", "finite-volume")]
    [InlineData("gamma: 1.4", "gamma: .nan", "5:39", "finite")]
    [InlineData("gamma: 1.4", "gamma: 1/0", "5:39", "finite")]
    [InlineData("gamma: 1.4", "gamma: 1e999", "5:39", "finite")]
    [InlineData("gamma: 1.4", "gamma: [1.4]", "5:32", "takes a number, not a list")]
    [InlineData("gamma: 1.4", "gamma: ", "5:32", "has no value")]
    [InlineData("gamma: 1.4", "gamma: 1.4, prandtl: 1", "5:53", "give 'viscosity' too")]
    [InlineData("gamma: 1.4", "gamma: 1.4, viscosity: -1", "5:55", "above 0")]
    [InlineData("gamma: 1.4", "gamma: 1.4, viscosity: 2 * x", "5:55", "may use temperature")]
    [InlineData("cells: 20", "cells: 10.5", "2:30", "whole number")]
    [InlineData("cells: 20", "cells: 0", "2:30", "at least 1")]
    [InlineData("cells: 20", "cells: 1e12", "2:30", "would not fit in memory")]
    [InlineData("to: 1", "to: -1", "2:20", "above 'from'")]
    [InlineData("from: 0, to: 1,", "from: 1e15, to: 1e15 + 1,", "2:3", "double precision")]
    [InlineData("cells: 20}", "cells: 20}\n  refine: 0.33", "3:11", "whole number")]
    [InlineData("cells: 20}", "cells: 20}\n  sampling: center", "3:13", "Did you mean 'centre'?")]
    [InlineData("cells: 20}", "cells: 20}\n  z: {from: 0, to: 1, cells: 2}", "1:1", "x; x and y; or r and z")]
    [InlineData("x < 0.5", "x < 0.5 *", "9:17", "in the formula")]
    [InlineData("x < 0.5", "y < 0.5", "9:17", "'y' is not known")]
    [InlineData("density: 1,", "density: -1,", "9:35", "must be positive, but it is -1 at x = 0.025")]
    [InlineData("density: 1,", "density: sqrt(x - 0.1),", "9:35", "must be finite, but it is NaN at x = 0.025")]
    [InlineData("{density: 0.125, ", "{", "8:9", "two of density, pressure and temperature")]
    [InlineData("{density: 0.125, ", "{where: x > 0.9, density: 1, ", "8:9", "has no density at x = 0.525")]
    [InlineData(", density: 1, pressure: 1}", "}", "9:9", "names no field")]
    [InlineData("    boundaries: outflow\n", "", "4:3", "needs 'boundaries'")]
    [InlineData("outflow", "{left: wall}", "10:5", "lacks right")]
    [InlineData("outflow", "{left: wall, rihgt: wall}", "10:30", "Did you mean 'right'?")]
    [InlineData("outflow", "{left: wall, right: wall, top: wall}", "10:43", "left and right")]
    [InlineData("outflow", "{left: periodic, right: wall}", "10:24", "'right' must be periodic too")]
    [InlineData("outflow", "[periodic, {type: wall, where: t > 1}]", "10:18", "whole side")]
    [InlineData("outflow", "[wall, outflow]", "10:24", "needs 'where'")]
    [InlineData("outflow", "{type: wall, where: t > 1}", "10:30", "takes no 'where'")]
    [InlineData("outflow", "{type: inflow, density: -1, pressure: 1}", "10:41", "must be positive")]
    [InlineData("outflow", "{type: inflow, density: 1}", "10:17", "two of")]
    [InlineData("outflow", "axis", "10:17", "axis")]
    [InlineData("  gas:", "  ../gas:", "4:3", "cannot be a name")]
    [InlineData("  gas:", "  \"a,b\":", "4:3", "cannot be a name")]
    [InlineData("  gas:", "  a.b:", "4:3", "cannot be a name")]
    [InlineData("end: 0.2", "end: -1", "11:13", "at least 0")]
    [InlineData("end: 0.2", "end: 1, max_step: 1e-20", "11:26", "limit")]
    [InlineData(End, End + "\ngravity: -9.8", "12:10", "at least 0")]
    [InlineData(End, End + "\noutput: {every: 1e-9}", "12:17", "limit of 99999")]
    [InlineData(End, End + "\noutput: {formats: [csv, cvs]}", "12:25", "Did you mean 'csv'?")]
    [InlineData(End, End + "\noutput: {formats: [csv, CSV]}", "12:25", "twice")]
    [InlineData(End, End + "\npipeline: {steps: []}", "12:12", "leaves out 'gas'")]
    [InlineData(End, End + "\npipeline: {steps: [gass]}", "12:20", "Did you mean 'gas'?")]
    [InlineData(End, End + "\npipeline: {steps: [gas, gas]}", "12:25", "twice")]
    [InlineData(End, End + "\npipeline: {splitting: lopsided}", "12:23", "add up to 0.9, not 1")]
    [InlineData(End, End + "\ncouplings: {a: {type: probe}}", "12:13", "needs 'between'")]
    [InlineData(End, End + "\ncouplings: {a: {type: probe, between: [gaz]}}", "12:40", "Did you mean 'gas'?")]
    [InlineData(End, End + "\ncouplings: {a: {type: drag, law: stokes, between: [gas]}}", "12:42", "2 phases, not 1")]
    [InlineData(End, End + "\ncouplings: {gas: {type: probe, between: [gas]}}", "12:13", "already the name of phases.gas")]
    [InlineData(End, End + "\nconstants: {a: b + 1, b: 2 * a}", "12:26", "circular: a -> b -> a")]
    [InlineData(End, End + "\nconstants: {density: 1}", "12:13", "name of a field")]
    [InlineData(End, End + "\nconstants: {R: 1, r: 2}", "12:19", "only in case")]
    [InlineData(End, End + "\nconstants: {pi: 3}", "12:13", "cannot be called")]
    [InlineData(End, End + "\ntables: {f: nowhere.csv}", "12:13", "there is no file 'nowhere.csv'")]
    public void A_fault_is_refused_once_at_its_place_with_what_would_be_right(string old, string faulty, string place, string advice) =>
        Refused(() => Text(TubeWith(old, faulty)), $"case.yaml:{place}: ", advice);

    [Fact]
    public void All_problems_are_listed_together()
    {
        string yaml = TubeWith("finite-volume", "{type: finite-volume, flux: hlc, cfl: 7}").Replace("0.125", "-1").Replace("end:", "ende:");
        IReadOnlyList<string> problems = Assert.Throws<CaseException>(() => Text(yaml, "celss=3")).Problems;
        Assert.Equal(
            ["--set celss=3", "case.yaml:11:8", "case.yaml:6:41", "case.yaml:6:51", "case.yaml:8:19"],
            problems.Select(problem => problem.Split(": ")[0]).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void What_would_fit_includes_plugins_that_need_options_unless_they_would_not()
    {
        string laws = Refused(() => Shipped("burgers-particle", "law=stokes"), "What would fit: ", "formula (with force)", "linear");
        Assert.DoesNotContain("constant-cd", laws, StringComparison.Ordinal);
        Shipped("burgers-particle", "law={type: formula, force: slip}").Dispose();

        string boundaries = Refused(() => Text(Tube, "left={type: depth, value: 1}"), "What would fit: ", "ambient", "inflow");
        Assert.DoesNotContain("discharge", boundaries, StringComparison.Ordinal);
    }

    [Fact]
    public void A_faulty_constant_is_one_problem_however_often_it_is_used() =>
        Refused(() => Text(Tube + "constants: {g: 1 +, h: g}", "gamma=g", "end=h"), "case.yaml:12:16");

    [Fact]
    public void A_study_is_not_taken_for_a_case() => Refused(() => Text("case: sod.yaml\nvary: {cells: [10, 20]}"), "1:1", "'mote study'");

    [Fact]
    public void A_constant_may_not_hide_a_variable() =>
        Refused(
            () => Text(Tube + "constants: {t: 1}", "left=[wall, {type: outflow, where: t > 0}]"), "both a variable here and a constant");

    [Fact]
    public void A_set_of_bodies_takes_no_boundaries_and_is_no_step()
    {
        Refused(() => Shipped("burgers-particle", "solids.boundaries=wall"), "takes no 'boundaries'");
        Refused(() => Shipped("burgers-particle", "steps=[drag, solids]"), "has no method");
    }

    [Fact]
    public void A_grid_that_cannot_fit_is_refused_before_it_is_allocated() =>
        Refused(() => Text(Tube, "method=greedy"), "case.yaml:2:30", "GB of memory");

    [Fact]
    public void Phases_whose_files_would_have_one_name_are_refused() => Refused(
        () => Shipped("dusty-box", "phases.dust_particles={physics: burgers, initial: {}, boundaries: periodic}"), "would both write");
}
