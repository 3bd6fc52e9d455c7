using System.Reflection;
using System.Security.Cryptography;

namespace Mote.Compatibility.Tests;

/// <summary>What users wrote against each release.</summary>
public sealed class ReleaseTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string, string> Commands =>
    [
        .. from folder in Vault.Within("release-")
           where File.Exists(Vault.PathOf(folder, Check.FileName))
           from check in Check.In(folder)
           select (folder, check.Command),
    ];

    public static TheoryData<string> Programs =>
        [.. Assembly.Load("Frozen.Programs").ExportedTypes.Where(type => type.Name == "Program").Select(type => type.FullName!)];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void No_frozen_file_has_changed() => Assert.Equal(
        File.ReadLines(Vault.PathOf("..", "SHA256SUMS")).OrderBy(line => line[66..], StringComparer.Ordinal),
        from name in Folders.Files(Vault.Root)
        select $"{Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Vault.PathOf(name))))}  {name}");

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_command_still_writes_what_it_did(string folder, string command)
    {
        string[] plugins = Path.GetFileName(folder) == "plugins" ? ["--plugins", Vault.Plugins] : [];
        string[] results = command.StartsWith("check", StringComparison.Ordinal) ? [] : ["--out", scratch["o"]];
        Command.Run(Vault.PathOf(folder), [.. command.Split(' '), .. results, .. plugins]).Expect(0);
        Check.In(folder).Single(check => check.Command == command).Verify(scratch["o"]);
    }

    [Theory]
    [MemberData(nameof(Programs))]
    public void A_program_still_gets_its_answers(string name)
    {
        Type program = Assembly.Load("Frozen.Programs").GetType(name)!;
        string release = Vault.PathOf((string)program.GetField("Release")!.GetValue(null)!);
        program.GetMethod("Main")!.CreateDelegate<Action<string[]>>()([release, Vault.Plugins, scratch["o"]]);
    }

    [Fact]
    public void Every_kind_of_the_contracts_has_a_frozen_plugin() => Assert.All(
        typeof(PluginAttribute).Assembly.ExportedTypes.SelectMany(type => type.GetCustomAttributes<PluginKindAttribute>(inherit: false)),
        kind => Assert.Contains(
            "Frozen.Plugins.dll",
            Command.Run(scratch.Folder, "list", kind.Name, "--plugins", Vault.Plugins).Expect(0).Output,
            StringComparison.Ordinal));
}
