using System.Text.Json;
using PureHDF;

namespace Mote.Compatibility.Tests;

/// <summary>Folders that were left half done, in each format. Each is compared with a fresh start from the inputs that it holds.</summary>
public sealed class StoredDataTests : IDisposable
{
    // Relative to a column's largest value. It leaves room for other rounding and vector widths, but not for any lost state.
    private const double Tolerance = 1e-9;

    private readonly Scratch scratch = new();

    public static TheoryData<string> Runs => [.. Vault.Within("runs-")];

    public static TheoryData<string> Studies => [.. Vault.Within("studies-")];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Runs))]
    public void A_stopped_run_goes_on_to_the_results_of_a_fresh_one(string sample)
    {
        Folders.Copy(Vault.PathOf(sample), scratch["old"]);
        long Steps() => Folders.Summary(scratch["old"]).GetProperty("steps").GetInt64();
        long stored = Steps();
        Mote("resume", "old", "--max-steps", "1");
        Assert.Equal(stored + 1, Steps());

        Mote("resume", "old");
        Mote("run", Vault.PathOf(sample, "case.yaml"), "--out", "new");
        Assert.Equal("finished", Folders.Summary(scratch["old"]).GetProperty("status").GetString());
        AssertAgree();
        Assert.All(
            Directory.GetFiles(scratch["new"], "report.html"),
            report => Assert.Equal(Pictures(report), Pictures(scratch["old/report.html"])));
    }

    [Theory]
    [MemberData(nameof(Studies))]
    public void A_half_done_study_makes_only_its_missing_runs_and_gets_the_results_of_a_fresh_one(string sample)
    {
        Folders.Copy(Vault.PathOf(sample), scratch["old"]);
        Mote("resume", "old");
        Mote("study", Vault.PathOf(sample, "inputs", "study.yaml"), "--out", "new");
        AssertAgree();

        // A run that was made again would have taken another time.
        double[] seconds = ReferenceData.Columns(scratch["old/results.csv"])["seconds"];
        string[] stored = Directory.GetFiles(Vault.PathOf(sample, ".mote-study", "runs"), "*.json");
        Assert.InRange(stored.Length, 1, seconds.Length - 1);
        Assert.All(stored, file => Assert.Contains(Json(file).GetProperty("result").GetProperty("seconds").GetDouble(), seconds));
    }

    [Fact]
    public void The_formats_that_are_written_now_have_samples()
    {
        Mote("run", Repository.Config("sod"), "--out", "run", "--max-steps", "1", "--set", "formats=[csv]");
        using var checkpoint = H5File.OpenRead(scratch[$"run/{Folders.Latest}"]);
        Assert.NotEmpty(Directory.GetDirectories(Vault.PathOf($"runs-{checkpoint.Attribute("format_version").Read<long>()}")));

        Mote("study", Repository.Config("studies/sod-fluxes"), "--out", "study", "--shard", "1/48");
        int version = Json(scratch["study/.mote-study/study.json"]).GetProperty("version").GetInt32();
        Assert.NotEmpty(Directory.GetDirectories(Vault.PathOf($"studies-{version}")));
    }

    private static JsonElement Json(string file) => JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(file));

    private static int Pictures(string page) => File.ReadAllText(page).Split("data:image/").Length;

    private void Mote(params string[] arguments) => Command.Run(scratch.Folder, arguments).Expect(0);

    private void AssertAgree()
    {
        string[] Results(string folder) => [.. Folders.Files(scratch[folder]).Where(name => name[0] != '.').Except([Folders.Previous])];
        Assert.Equal(Results("new"), Results("old"));
        Assert.All(Results("new").Where(name => name.EndsWith(".csv", StringComparison.Ordinal)), name =>
        {
            var fresh = ReferenceData.Columns(scratch[$"new/{name}"]);
            foreach (var (column, values) in ReferenceData.Columns(scratch[$"old/{name}"]).ExceptBy(["seconds"], column => column.Key))
            {
                // The samples are of order 1, so what is far smaller throughout is round-off.
                double room = Tolerance * values.Select(Math.Abs).Append(1e-3).Max();
                Assert.Equal(fresh[column].Length, values.Length);
                Assert.All(fresh[column].Zip(values), pair => Assert.True(
                    pair.First.Equals(pair.Second) || Math.Abs(pair.First - pair.Second) <= room, $"{column} differs: {pair}."));
            }
        });
    }
}
