using static Mote.Engine.Tests.Cases;

namespace Mote.Engine.Tests;

public sealed class OptionTests
{
    private const string Path = "couplings.a.gadget";

    [Fact]
    public void Options_that_are_left_out_have_their_defaults_and_the_resolved_case_shows_them()
    {
        using Simulation simulation = Text(Probed, "a.gadget=everything");
        EverythingOptions options = simulation.Plugin<Everything>(Path).Options;

        Assert.Equal(
            (Mood.VeryCalm, "none", double.PositiveInfinity, 1), (options.Mood, options.Label, options.Ceiling, options.Dimensions));
        Assert.Equal((3, 2, null), (options.Inner.Weight, options.Inner.Count, options.Drift));
        Assert.Equal(
            ["very-calm", "false", "0.5", "3", null],
            new[] { "mood", "is_on", "shares.0", "inner.weight", "ceiling" }.Select(key => simulation.At($"{Path}.{key}")));
    }

    [Fact]
    public void Every_type_of_option_is_bound()
    {
        using Simulation simulation = Text(Probed + "constants: {half: 1/2}\ngravity: 3", """
            a.gadget={type: Everything, mood: WILD, is-on: yes, label: "a, b", seed: 9007199254740993, shares: half / 2,
              counts: {One: 1, two: 0.2 * 10}, inner: {count: 5}, drift: [x + t, half]}
            """);
        Everything plugin = simulation.Plugin<Everything>(Path);
        EverythingOptions options = plugin.Options;

        Assert.Equal((Mood.Wild, true, "a, b", 9007199254740993), (options.Mood, options.IsOn, options.Label, options.Seed));
        Assert.Equal([0.25], options.Shares);
        Assert.Equal((1, 2, 3, 5), (options.Counts!["One"], options.Counts["two"], options.Inner.Weight, options.Inner.Count));
        Assert.Equal([11, 0.5], options.Drift!.Select(formula => formula.Evaluate(1.0, 5.0, 10.0)));
        Assert.Equal((3, 4), (plugin.Domain.Gravity, plugin.Domain.Grid.Columns));
    }

    [Fact]
    public void A_default_may_depend_on_the_dimensions()
    {
        using Simulation simulation = Text(Probed, "a.gadget=everything", "y={from: 0, to: 1, cells: 2}");
        Assert.Equal(2, simulation.Plugin<Everything>(Path).Options.Dimensions);
    }

    [Fact]
    public void Of_several_defaults_the_first_that_fits_is_taken()
    {
        using Simulation burgers = Text(Probed, "a.gadget=everything");
        using Simulation gas = Text(Probed, "a.gadget=everything", "physics=ideal-gas", "initial={density: 1, pressure: 1}");
        Assert.Equal(("plain", "for-gas"), (burgers.At($"{Path}.helper"), gas.At($"{Path}.helper")));
    }

    [Theory]
    [InlineData("{type: everything, mod: wild}", "has no key 'mod'. Did you mean 'mood'?")]
    [InlineData("{type: everything, inner: {wieght: 1}}", "Did you mean 'weight'?")]
    [InlineData("{type: everything, mood: calm}", "very-calm or wild")]
    [InlineData("{type: everything, shares: [0.5, 1]}", "at least 0 and below 1, not 1")]
    [InlineData("{type: everything, inner: {count: 1e10}}", "between -2147483648 and 2147483647")]
    [InlineData("{type: everything, helper: for-gas}", "it needs a gas. What would fit: brittle, everything, plain")]
    [InlineData("stillborn", "the gadget 'stillborn' failed while the case was assembled: InvalidOperationException: no licence")]
    public void A_third_partys_options_are_checked_like_ours(string slot, string advice) =>
        Refused(() => Text(Probed, $"a.gadget={slot}"), advice);

    [Theory]
    [InlineData("seed", "14:13")]
    [InlineData("between", "10:14")]
    [InlineData("time.end", "5:13")]
    [InlineData("phases.fluid.initial.0.velocity", "4:49")]
    [InlineData("label", "11:5")]
    [InlineData("nothing", "11:5")]
    public void A_plugins_refusal_points_at_the_key_that_it_blames(string key, string place) => Refused(
        () => Text($$"""
            domain:
              x: {from: 0, to: 1, cells: 4}
            phases:
              fluid: {physics: burgers, initial: {velocity: 1}, boundaries: periodic}
            time: {end: 1}

            couplings:
              a:
                type: probe
                between: fluid
                gadget:
                  type: everything
                  blames: {{key}}
                  seed: 1
            """),
        $"case.yaml:{place}: not so.");

    [Fact]
    public void Each_slot_of_each_run_has_its_own_instance()
    {
        Case probed = Case.Parse(Plugins, Probed);
        using Simulation first = probed.Assemble(1), second = probed.Assemble(1);
        object[] gadgets = [first.Plugin<object>(Path), first.Plugin<object>("couplings.b.gadget"), second.Plugin<object>(Path)];
        Assert.Equal(3, gadgets.Distinct().Count());
    }

    [Fact]
    public void A_plugin_assembly_may_declare_a_kind()
    {
        Assert.Contains("gadget", Plugins.Kinds);
        Assert.DoesNotContain("gadget", PluginCatalog.BuiltIn.Kinds);
        Assert.Equal(Mood.Wild, ((Everything)Plugins.Create<IGadget>("{type: everything, mood: wild}")).Options.Mood);
        Assert.Equal("hll", PluginCatalog.BuiltIn.Create<NumericalFlux>("HLL").Name);
    }

    [Fact]
    public void Every_built_in_plugin_can_be_built_and_is_documented() => Assert.All(PluginCatalog.BuiltIn.Plugins, plugin =>
    {
        Assert.Null(plugin.Defect());
        Assert.True(XmlDocs.Summary(plugin.Type) != "", $"{plugin.Title} has no summary.");
        Assert.All(Manual.Options(plugin), option => Assert.True(option.Summary != "", $"{plugin.Title}: '{option.Key}' has no summary."));
    });

    [Fact]
    public void What_a_restart_saves_has_the_same_paths_in_the_resolved_case()
    {
        using Simulation written = Text(Probed), resolved = Text(written.CaseText);
        string[] expected = ["clock", "state.fluid", "operator.a", "operator.b"];
        Assert.Equal(expected, Part.OfState(written).Select(part => part.Path));
        Assert.Equal(expected, Part.OfState(resolved).Select(part => part.Path));
    }

    [Fact]
    public void The_resolved_form_of_every_shipped_case_resolves_to_itself() => Assert.All(
        Directory.GetFiles(System.IO.Path.Combine(Repository.Root, "configs"), "*.yaml"),
        file =>
        {
            using Simulation written = Load(file), resolved = Text(written.CaseText);
            Assert.Equal(written.CaseText, resolved.CaseText);
            Assert.Empty(written.Warnings);
        });

    [Theory]
    [InlineData("null")]
    [InlineData("a: b # c")]
    [InlineData("- {x}, [y] \"z\" \\ 'w'")]
    [InlineData("two\nlines\t\u0085\u2028")]
    [InlineData("*é & 火山 🌋 ")]
    [InlineData("f(x")]
    public void Any_text_survives_the_resolved_case(string text)
    {
        MapNode map = MapNode.Of("key", MapNode.Of(text, new ScalarNode(text, Location.Default)));
        Entry read = ((MapNode)((MapNode)YamlReader.Read(YamlWriter.Write(map), Location.OfFile("x")))["key"]!).Entries.Single();
        Assert.Equal((text.Trim(), text), (read.Key, ((ScalarNode)read.Value).Text));
    }
}
