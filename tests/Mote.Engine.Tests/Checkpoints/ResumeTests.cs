namespace Mote.Engine.Tests.Checkpoints;

public sealed class ResumeTests : IDisposable
{
    private readonly Scratch scratch = new();

    private static Case Sod => Case.Load(Repository.Config("sod"), "cells=40", "output={every: 0.03, formats: [csv]}");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("sod", 0.1, "cells=50", "flux=roe", "integrator=ssp-rk2")]
    [InlineData("volcanic-fountain", 0.6, "r={to: 150, cells: 20}", "z={to: 100, cells: 14}")]
    [InlineData("dusty-shock-tube", 4e-4, "cells=100", "drag.exchange=published", "heat.exchange=published")]
    [InlineData("dusty-shock-tube", 4e-4, "cells=100", "dust.method=finite-volume")]
    [InlineData("burgers-particle", 0.02, "cells=100")]
    [InlineData("burgers-particle", 0.02, "cells=100", "sampler=random", "seed=7", "scheme=glimm")]
    [InlineData("burgers-particle", 0.02, "cells=100", "scheme=moving-mesh")]
    [InlineData("fvpm-shock-tube", 0.1, "x.cells=30", "y={to: 0.2, cells: 6}", "motion=fluid", "jitter=0.2")]
    [InlineData("sph-dam-break", 0.3, "cells=60")]
    public void A_run_resumed_from_odd_and_even_steps_equals_one_that_never_stopped(string name, double end, params string[] settings)
    {
        Case plan = Case.Load(Repository.Config(name), settings)
            .With(FormattableString.Invariant($"time.end={end}"), "output=null")
            .With(FormattableString.Invariant($"output={{every: {end / 4}, formats: [csv, vtk]}}"));
        string whole = Legs.Run(plan, scratch["whole"]);
        long steps = Folders.Summary(whole).GetProperty("steps").GetInt64();
        Assert.True(steps > 8, $"{steps} steps are too few.");

        Legs.Run(plan, scratch["parts"], steps: 0);
        Array.ForEach([3, 1, steps - 6, long.MaxValue], leg => Legs.Resume(scratch["parts"], leg));
        Folders.AssertSame(whole, scratch["parts"]);
    }

    [Fact]
    public void Pictures_and_the_report_are_the_same_after_a_stop_and_an_extension()
    {
        Case plan = Case.Load(Repository.Config("burgers-particle"), "cells=50", "formats=[png, html, hdf5]");
        Legs.Run(plan.With("end=0.03", "times=[0.02]"), scratch["whole"]);
        Legs.Run(plan.With("end=0.02"), scratch["parts"], steps: 5);
        Legs.Resume(scratch["parts"]);
        Legs.Resume(scratch["parts"], settings: "end=0.03");
        Folders.AssertSame(scratch["whole"], scratch["parts"]);
    }

    [Fact]
    public void The_case_of_an_extended_run_repeats_it()
    {
        Legs.Run(Sod.With("end=0.1"), scratch["parts"]);
        Legs.Resume(scratch["parts"], 2, "end=0.5 / 3");
        Legs.Resume(scratch["parts"]);
        File.Delete(scratch["parts/summary.json"]);
        Legs.Resume(scratch["parts"], settings: "end=0.2");
        Legs.Run(Case.Load(scratch["parts/case.yaml"]), scratch["again"]);
        Folders.AssertSame(scratch["again"], scratch["parts"]);
        double[] frames = [.. Folders.Summary(scratch["parts"]).GetProperty("frames").EnumerateArray().Select(time => time.GetDouble())];
        Assert.Equal([0, 0.03, 0.06, 0.09, 0.1, 0.12, 0.15, 0.5 / 3, 0.18, 0.2], frames);
    }

    [Fact]
    public void An_end_that_was_never_reached_leaves_no_trace()
    {
        Legs.Run(Sod.With("end=0.1"), scratch["whole"]);
        Legs.Run(Sod, scratch["parts"], steps: 7);
        Legs.Resume(scratch["parts"], settings: "end=0.1");
        Folders.AssertSame(scratch["whole"], scratch["parts"]);
    }

    [Fact]
    public void Damage_anywhere_in_a_checkpoint_is_found()
    {
        string file = Path.Combine(Legs.Run(Sod, scratch["run"], steps: 3), Folders.Latest);
        byte[] sound = File.ReadAllBytes(file);
        Assert.Null(CheckpointFile.Damage(file));
        for (int n = sound.Length - 1; n >= 0; n -= 13)
        {
            File.WriteAllBytes(file, [.. sound[..n], (byte)(sound[n] ^ (1 << (n % 8))), .. sound[(n + 1)..]]);
            Assert.NotNull(CheckpointFile.Damage(file));
            File.WriteAllBytes(file, sound[..n]);
            Assert.NotNull(CheckpointFile.Damage(file));
        }
    }

    [Fact]
    public void A_damaged_checkpoint_never_takes_the_place_of_the_sound_one()
    {
        string folder = Legs.Run(Sod, scratch["run"], steps: 3);
        byte[] first = File.ReadAllBytes(Path.Combine(folder, Folders.Latest));
        Legs.Resume(folder, 20);
        File.WriteAllText(Path.Combine(folder, Folders.Latest), "");
        Assert.Contains("the one before, of step 3", Assert.Single(Legs.Resume(folder, 1)), StringComparison.Ordinal);
        Assert.Equal(first, File.ReadAllBytes(Path.Combine(folder, Folders.Previous)));
        Folders.AssertSame(Legs.Run(Sod, scratch["four"], steps: 4), folder);
    }

    [Fact]
    public void With_both_checkpoints_damaged_nothing_is_touched_until_they_are_removed()
    {
        string folder = Legs.Run(Sod, scratch["run"], steps: 3);
        Legs.Resume(folder, 20);
        Array.ForEach([Folders.Latest, Folders.Previous], name => File.AppendAllText(Path.Combine(folder, name), "x"));
        Folders.Copy(folder, scratch["before"]);
        Assert.Contains("no sound checkpoint", Assert.Throws<CaseException>(() => Legs.Resume(folder)).Message, StringComparison.Ordinal);
        Folders.AssertSame(scratch["before"], folder);

        Directory.Delete(scratch["run/checkpoints"], recursive: true);
        Legs.Resume(folder);
        Folders.AssertSame(Legs.Run(Sod, scratch["whole"]), folder);
    }

    [Theory]
    [InlineData("case.yaml", "gamma: 1.4", "gamma: 1.5", "phases.gas.physics.gamma changed")]
    [InlineData("inputs/ramp.csv", "1,2", "1,3", "this file has changed")]
    public void A_run_whose_inputs_were_edited_is_refused(string file, string before, string after, string message)
    {
        string table = scratch.Write("ramp.csv", "x,y\n0,1\n1,2\n");
        string folder = Legs.Run(Sod.With($"tables={{ramp: '{table}'}}", "initial.1.density=ramp(x)"), scratch["run"], steps: 3);
        File.Delete(table);
        Legs.Resume(folder, 1);
        scratch.Write($"run/{file}", File.ReadAllText(scratch[$"run/{file}"]).Replace(before, after, StringComparison.Ordinal));
        Assert.Contains(message, Assert.Throws<CaseException>(() => Legs.Resume(folder)).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("flux=hll", "only 'end' can be set")]
    [InlineData("end=1e-4", "has already reached")]
    public void Only_a_later_end_can_be_set(string setting, string message)
    {
        string folder = Legs.Run(Sod, scratch["run"], steps: 3);
        CaseException refusal = Assert.Throws<CaseException>(() => Legs.Resume(folder, settings: setting));
        Assert.Contains(message, refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_history_that_was_edited_is_set_aside_and_the_run_goes_on()
    {
        string folder = Legs.Run(Sod, scratch["run"], steps: 3);
        string edited = File.ReadAllText(scratch["run/history.csv"]).Replace(',', ';');
        scratch.Write("run/history.csv", edited);
        Legs.Resume(folder);
        Assert.Equal(edited, File.ReadAllText(scratch["run/history-changed-1.csv"]));
        Assert.StartsWith("4,", File.ReadAllLines(scratch["run/history.csv"])[1], StringComparison.Ordinal);
        Assert.Equal(File.ReadAllText(Legs.Run(Sod, scratch["whole"]) + "/gas_0007.csv"), File.ReadAllText(scratch["run/gas_0007.csv"]));
    }

    [Theory]
    [InlineData("x.cells=140000", "y.cells=2")]
    [InlineData("x.cells=701", "y.cells=303")]
    public void A_grid_larger_than_the_buffer_is_saved_without_a_copy(params string[] settings)
    {
        Case plan = Case.Load(Repository.Config("blast"), settings).With("initial.0.density=2 + x + y / 3");
        using Simulation saved = plan.Assemble(1), loaded = plan.With("initial.0.density=1").Assemble(1);
        using RunFolder folder = RunFolder.Create(scratch["run"], "", overwrite: false);
        long before = GC.GetAllocatedBytesForCurrentThread();
        CheckpointFile.Save(folder, saved, [.. Part.OfState(saved)]);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, new FileInfo(folder[Folders.Latest]).Length / 2);
        using CheckpointReader reader = new(folder[Folders.Latest]);
        reader.Load(Part.OfState(loaded), loaded);
        Assert.True(saved.Field("gas.density").AsSpan().SequenceEqual(loaded.Field("gas.density")));
    }

    [Fact]
    public void A_checkpoint_of_a_later_format_is_refused_and_kept()
    {
        string folder = Legs.Run(Sod, scratch["run"], steps: 3), file = Path.Combine(folder, Folders.Latest);
        new PureHDF.H5File { Attributes = { ["format_version"] = new long[] { CheckpointFile.Version + 1 } } }.Write(file);
        File.AppendAllText(file, $"\nmote xxh64 {System.IO.Hashing.XxHash64.HashToUInt64(File.ReadAllBytes(file)):x16}\n");
        Assert.Contains("Use a newer Mote", Assert.Throws<CaseException>(() => Legs.Resume(folder)).Message, StringComparison.Ordinal);
        Assert.True(File.Exists(file));
    }
}
