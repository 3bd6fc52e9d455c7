using System.IO.Hashing;
using System.Text;

namespace Mote.Engine.Studies;

/// <summary>
/// Copies of all that a study reads, which name only each other: the study, its case with the common overrides, and data files.
/// </summary>
internal static class StudyInputs
{
    public const string StudyFile = "study.yaml";
    public const string CaseFile = "case.yaml";

    /// <summary>The copies, by name, for a study that has been checked and so has read all its files.</summary>
    public static List<(string Name, byte[] Content)> Of(Study study)
    {
        List<(string Name, byte[] Content)> data = [];
        Dictionary<string, string> names = [];
        IReadOnlyDictionary<string, CsvFile> read = study.Start.Files.All;
        Node Localised(Node node)
        {
            if (
                node is ScalarNode scalar
                && read.Count > 0
                && scalar.At.Find(scalar.Text.Trim()) is var path
                && read.TryGetValue(path, out CsvFile? file))
            {
                if (!names.TryGetValue(path, out string? name))
                {
                    string[] taken = [StudyFile, CaseFile, .. names.Values];
                    name = InputFiles.NameFor(path, name => taken.Any(other => Words.Same(other, name)));
                    data.Add((names[path] = name, file.Content));
                }

                return new ScalarNode(name, node.At);
            }

            return node switch
            {
                ListNode list => new ListNode([.. list.Items.Select(Localised)], node.At),
                MapNode map => new MapNode([.. map.Entries.Select(entry => entry with { Value = Localised(entry.Value) })], node.At),
                _ => node,
            };
        }

        MapNode own = ((MapNode)Localised(study.Node.With("set", null))).With("case", new ScalarNode(CaseFile, study.Node.At));
        own = new MapNode([new Entry("name", own.At, new ScalarNode(study.Name, own.At)), .. own.With("name", null).Entries], own.At);
        byte[] start = Encoding.UTF8.GetBytes(YamlWriter.Write((MapNode)Localised(study.Base.Root)));
        return [(StudyFile, Encoding.UTF8.GetBytes(YamlWriter.Write(own))), (CaseFile, start), .. data];
    }

    public static string Hash(byte[] content) => Convert.ToHexStringLower(XxHash3.Hash(content));
}
