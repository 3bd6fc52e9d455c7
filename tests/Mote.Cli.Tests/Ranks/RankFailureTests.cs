using System.Diagnostics;
using System.Globalization;
using static Mote.Cli.Tests.Restarts.Jobs;
using static Mote.Testing.Launchers;

namespace Mote.Cli.Tests.Ranks;

public sealed class RankFailureTests : IDisposable
{
    private readonly Cluster cluster = new();

    public void Dispose() => cluster.Dispose();

    [Theory]
    [InlineData(OpenMpi, "throw", "The trap is sprung")]
    [InlineData(Mpich, "collapse", "limits it at x = 0.9", Explicit = true)]
    public void A_failure_on_one_rank_ends_all_with_one_message_and_the_last_good_state(string launcher, string harm, string message)
    {
        string[] run = Run($"harm={harm}", "trap.when=0.05");
        Cluster.SaidOnce(cluster.Mote(launcher, 2, [.. run, "--out", "many"]).Expect(1), message);
        cluster.Alone([.. run, "--out", "one"]).Expect(1);
        cluster.AssertSameResults("one", "many");
        Assert.True(File.Exists(cluster["many/last-good/gas.csv"]));
    }

    [Theory(Explicit = true)]
    [InlineData("flux=poisoned", "the flux is not finite at x = 0.9")]
    [InlineData("fallback=false", "would become inadmissible at x = 0.9")]
    public void A_bad_cell_on_the_last_rank_is_named_as_one_process_names_it(string setting, string message)
    {
        const string Rift = "initial={density: 1, pressure: 0.01, velocity: 'if(x > 0.92, 9, if(x > 0.9, -9, 0))'}";
        string[] run = ["run", Repository.Config("sod"), .. Plugins, .. Set("cells=100", "flux=roe", "formats=[]", Rift, setting)];
        string alone = cluster.Alone([.. run, "--out", "one"]).Expect(1).Errors.Split('\n')[1];
        Assert.Contains(message, alone, StringComparison.Ordinal);
        Cluster.SaidOnce(cluster.Mote(OpenMpi, 3, [.. run, "--out", "many"]).Expect(1), alone);
    }

    [Theory]
    [InlineData(OpenMpi, "sod", "initial.0.density='if(x > 0.9, -1, 1)'", "density")]
    [InlineData(Mpich, "sph-dam-break", "cells=20", "cannot be split over several processes")]
    public void A_refusal_on_any_rank_is_said_once_and_nothing_is_written(string launcher, string name, string setting, string message)
    {
        Outcome outcome = cluster.Mote(launcher, 2, "run", Repository.Config(name), "--set", setting).Expect(2);
        Assert.Single(outcome.Errors.Split('\n'), line => line.Contains(message, StringComparison.Ordinal));
        Assert.Empty(Folders.Files(cluster.Scratch.Folder));
    }

    // A thread that works while MPI starts crashes about one start in fifty.
    [Theory(Explicit = true)]
    [InlineData(OpenMpi)]
    [InlineData(Mpich)]
    public void Two_hundred_starts_all_survive_the_loading_of_the_library(string launcher)
    {
        for (int start = 0; start < 200; start++)
        {
            Outcome outcome = cluster.Mote(launcher, 2, "run", Repository.Config("sph-dam-break")).Expect(2);
            Cluster.SaidOnce(outcome, "cannot be split over several processes");
        }
    }

    [Theory]
    [InlineData(OpenMpi, "libnone.so", "no MPI library can be loaded")]
    [InlineData(OpenMpi, "libmpich.so.12", "does not see the others", Explicit = true)]
    public void Without_a_usable_library_no_copies_are_run(string launcher, string library, string message)
    {
        Shell.Need(Mpich);
        ProcessStartInfo start = cluster.Describe(launcher, 2, "run", Repository.Config("sod"));
        (start.Environment["MOTE_MPI"], start.Environment["UCX_TLS"]) = (library, "self,sm");
        Cluster.SaidOnce(Shell.Run(start).Expect(2), message);
        Assert.Empty(Folders.Files(cluster.Scratch.Folder));
    }

    [Theory]
    [InlineData(OpenMpi, "KILL")]
    [InlineData(Mpich, "TERM", Explicit = true)]
    public void After_one_rank_is_killed_or_told_to_stop_the_run_resumes_from_its_checkpoint(string launcher, string signal)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The ranks are found through /proc.");
        string[] run = Run("delay=10");
        using Process job = Process.Start(cluster.Describe(launcher, 2, [.. run, "--out", "many", "--checkpoint-every", "0.1"]))!;
        Until(job, () => File.Exists(cluster[$"many/{Folders.Previous}"]));
        Signal(Leaves(job.Id).Last(), signal);
        int code = Shell.Await(job).Code;
        Assert.True(signal == "KILL" ? code != 0 : code == 130, $"Exit code {code}.");

        cluster.Alone(["resume", "many", .. Plugins]).Expect(0).Says("from step");
        cluster.Alone([.. run, "--out", "one"]).Expect(0);
        cluster.AssertSameResults("one", "many");
    }

    /// <summary>The descendants of a process that have no children.</summary>
    private static IEnumerable<int> Leaves(int process)
    {
        static int? Parent(string folder)
        {
            try
            {
                string status = File.ReadAllText(Path.Combine(folder, "stat"));
                return int.Parse(status[status.LastIndexOf(')')..].Split(' ')[2], CultureInfo.InvariantCulture);
            }
            catch (IOException)
            {
                return null;
            }
        }

        int[] children =
        [
            .. Directory.GetDirectories("/proc")
                .Where(folder => Path.GetFileName(folder).All(char.IsAsciiDigit) && Parent(folder) == process)
                .Select(folder => int.Parse(Path.GetFileName(folder), CultureInfo.InvariantCulture))
                .Order(),
        ];
        return children.Length == 0 ? [process] : children.SelectMany(Leaves);
    }

    private string[] Run(params string[] settings) => ["run", cluster.Scratch.Write("case.yaml", Embers), .. Plugins, .. Set(settings)];
}
