namespace Mote.Cli.Tests.Output;

public sealed class PictureTests : IDisposable
{
    private const int Ink = 0x222222, FirstPhase = 0x0072B2, SecondPhase = 0xD55E00, Ground = 0x8C7A62, Water = 0xD3E8F5;

    // The top and the middle of the viridis scale.
    private const int Highest = 0xFDE725, Middle = 0x21918C;

    private const string Burgers = """
        domain:
          x: {from: 0, to: 1, cells: 100}
        phases:
          fluid: {physics: burgers, method: finite-volume, initial: {velocity: 1}, boundaries: outflow}
        time: {end: 1e-9}
        """;

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Gas_and_dust_share_labelled_panels()
    {
        Bitmap picture = Draw(Cases.Line, "profiles_0000.png");

        Assert.True(picture.Find(FirstPhase).Count > 3000 && picture.Find(SecondPhase).Count > 3000);
        Assert.Contains(picture.Find(Ink, 60), pixel => pixel.Y < 70);
        Assert.Contains(picture.Find(Ink, 60), pixel => pixel.Y > picture.Height - 60);
    }

    [Fact]
    public void A_spike_of_one_cell_in_a_million_is_drawn()
    {
        Bitmap picture = Draw(Burgers, "profiles_0000.png", "cells=1000000", "velocity=if(0.3 < x < 0.300001, 2, 1)");

        var line = picture.Find(FirstPhase, 40);
        var (low, high) = (line.Min(pixel => pixel.X), line.Max(pixel => pixel.X));
        Assert.True(line.Max(pixel => pixel.Y) - line.Min(pixel => pixel.Y) > picture.Height / 2);
        Assert.Equal(0.3, (double)(line.MinBy(pixel => pixel.Y).X - low) / (high - low), 0.005);
    }

    [Theory]
    [InlineData(10, 1)]
    [InlineData(1, 6)]
    public void A_disc_is_drawn_round(int width, int height)
    {
        Bitmap picture = Draw(
            Burgers,
            "fluid_0000.png",
            $"domain={{x: {{from: 0, to: {width}, cells: {100 * width}}}, y: {{from: 0, to: {height}, cells: {50 * height}}}}}",
            "velocity=if((x - 0.5)^2 + (y - 0.5)^2 < 0.16, 2, 1)");

        var disc = picture.Find(Highest);
        Assert.Equal(
            1,
            (double)disc.CountBy(pixel => pixel.Y).Max(row => row.Value) / disc.CountBy(pixel => pixel.X).Max(column => column.Value),
            0.08);
    }

    [Fact]
    public void Dust_is_on_a_logarithmic_scale()
    {
        Bitmap picture = Draw(
            Cases.Plane,
            "dust_0000.png",
            "phases.dust={physics: {type: dust, heat_capacity: 1}, boundaries: outflow, "
            + "initial: {density: 'if(x < 1.2, 1e-4, if(x < 2.8, 1e-2, 1))', temperature: 'if(x < 2, 1, 2)'}}");

        // The middle band of density is eight times as wide as the densest, and on a linear scale would be as dark as the thinnest.
        var firstPanel = picture.Find(Middle, 10).Where(pixel => pixel.X < picture.Width / 2 && pixel.Y < picture.Height / 2);
        Assert.True(firstPanel.Count() > 0.05 * picture.Width * picture.Height);
    }

    [Fact]
    public void Water_lies_over_its_bottom()
    {
        Bitmap picture = new(Path.Combine(Cases.Run(scratch, Repository.Config("sph-bump"), "png", "end=0.01"), "profiles_0000.png"));

        var (crest, _) = picture.Find(Ground).CountBy(pixel => pixel.X).MaxBy(column => column.Value);
        int Top(int colour) => picture.Find(colour).Where(pixel => pixel.X == crest && pixel.Y > 140).Min(pixel => pixel.Y);
        Assert.True(Top(Water) < Top(Ground) - 100);
    }

    [Fact]
    public void A_cloud_is_drawn_without_gaps_and_its_dry_land_as_ground()
    {
        string folder = Cases.Run(scratch, Repository.Config("sph-dam-break-2d"), "png", "end=1e-9", "every=null");
        Bitmap picture = new(Path.Combine(folder, "water_0000.png"));

        // The first panel is the depth: 720 by 360 pixels, of which the plain below the dam takes seven tenths.
        var land = picture.Find(Ground).Where(pixel => pixel.X < picture.Width / 3 && pixel.Y > 130 && pixel.Y < 560);
        Assert.Equal(0.7, land.Count() / (720.0 * 360), 0.02);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1000, Explicit = true)]
    public void Paths_are_drawn_over_the_fluid(int particles)
    {
        string bodies = string.Join(
            ", ",
            Enumerable.Range(0, particles).Select(n => $"{{x: 0.4 + 0.2 * {n} / 1000, velocity: 1, mass: 1}}"));
        string file = scratch.Write(
            "many.yaml",
            $"extends: {Repository.Config("burgers-particle")}\nphases: {{solids: {{initial: [{bodies}]}}}}");
        Bitmap picture = new(Path.Combine(Cases.Run(scratch, file, "png", "end=0.05"), "solids_paths.png"));

        // The fluid on the right moves at −2, which is the blue end of the scale, from the first moment to the last.
        Assert.True(picture.Find(0x293E9F, 150).CountBy(pixel => pixel.X).Count(column => column.Value > picture.Height / 2) > 100);
    }

    [Fact]
    public void The_plugin_ships_native_code_for_the_common_platforms_only()
    {
        string folder = Path.Combine(Repository.Built("host/Mote.Cli"), "plugins", "Mote.Output", "runtimes");

        Assert.Equal(["linux-arm64", "linux-x64", "osx", "win-x64"], Directory.GetDirectories(folder).Select(Path.GetFileName).Order());
        Assert.All(
            Directory.GetDirectories(folder),
            platform => Assert.Equal(2, Directory.GetFiles(Path.Combine(platform, "native")).Length));
    }

    private Bitmap Draw(string text, string name, params string[] settings) =>
        new(Path.Combine(Cases.Run(scratch, scratch.Write("case.yaml", text), "png", settings), name));
}
