using System.Globalization;
using System.Text.Json;

namespace Mote.Compatibility.Tests;

/// <summary>A command in a <c>checks.txt</c>, and the lines below it, each of which is about one file that it writes.</summary>
internal sealed record Check(string Command, List<string> Files)
{
    public const string FileName = "checks.txt";

    public static List<Check> In(string folder)
    {
        List<Check> checks = [];
        foreach (string line in File.ReadLines(Vault.PathOf(folder, FileName)).Where(line => line is [not '#', ..]))
        {
            if (line.StartsWith("$ ", StringComparison.Ordinal))
            {
                checks.Add(new(line[2..], []));
            }
            else
            {
                checks[^1].Files.Add(line);
            }
        }

        return checks;
    }

    public void Verify(string results) => Assert.All(Files, line =>
    {
        string[] parts = line.Split(": ", 2);
        string file = Path.Combine(results, parts[0]);
        Assert.True(new FileInfo(file) is { Exists: true, Length: > 0 }, $"{parts[0]} is not written.");
        switch (parts.ElementAtOrDefault(1)?.Split(' '))
        {
            case [var column, "from", var low, "to", var high]:
                double[] defined = [.. ReferenceData.Columns(file)[column].Where(value => !double.IsNaN(value))];
                Assert.NotEmpty(defined);
                Assert.All(defined, value => Assert.InRange(value, Number(low), Number(high)));
                break;
            case not null when file.EndsWith(".json", StringComparison.Ordinal):
                JsonElement json = JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(file));
                Assert.Empty(parts[1].Split(',').Except(json.EnumerateObject().Select(property => property.Name)));
                break;
            case not null:
                // Scripts may count columns, so a new one can only come last.
                Assert.StartsWith(parts[1] + ",", File.ReadLines(file).First() + ",", StringComparison.Ordinal);
                break;
        }
    });

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
