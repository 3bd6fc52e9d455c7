using System.Diagnostics;

namespace Mote.Cli.Tests;

public sealed class VectorWidthTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    // The widest vectors have code of their own, which the other tests reach only through the command.
    [Theory]
    [InlineData("dusty-shock-tube", "cells=203")]
    [InlineData("collapsing-column", "refine=0.25", "end=4")]
    public void Gas_and_particles_have_the_same_digits_with_the_narrowest_vectors_and_the_widest(string name, params string[] settings)
    {
        foreach (string bits in new[] { "128", "512" })
        {
            string[] sets = [.. settings.Append("formats=[csv]").SelectMany(setting => new[] { "--set", setting })];
            ProcessStartInfo run =
                Shell.Describe(scratch.Folder, Repository.Command, ["run", Repository.Config(name), "--out", bits, .. sets]);
            run.Environment["DOTNET_MaxVectorTBitWidth"] = bits;
            Shell.Run(run).Expect(0);
        }

        Assert.All(
            ["gas_0001.csv", "dust_particles_0001.csv"],
            file => Assert.Equal(File.ReadAllLines(scratch[$"128/{file}"]), File.ReadAllLines(scratch[$"512/{file}"])));
    }
}
