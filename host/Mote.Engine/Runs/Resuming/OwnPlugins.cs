using System.Text.Json;
using System.Text.Json.Nodes;

namespace Mote.Engine;

/// <summary>
/// The note of which plugins of a run are not built in. A folder of results never loads code, so resuming needs them named again; and
/// without the note, a built-in plugin of the same name would silently take one's place.
/// </summary>
internal static class OwnPlugins
{
    public const string FileName = "checkpoints/plugins.json";

    public static void Write(RunFolder folder, Blueprint blueprint)
    {
        PluginType[] own = [.. blueprint.Plugins.Select(plugin => plugin.Type).Where(type => !type.IsBuiltIn).Distinct()];
        if (own.Length > 0)
        {
            JsonArray list =
                [.. own.Select(type => new JsonObject { ["kind"] = type.Kind.Name, ["name"] = type.Name, ["file"] = type.File })];
            folder.Write(FileName, list.ToJsonString() + "\n");
        }
    }

    /// <exception cref="CaseException">One of them is not loaded.</exception>
    public static void Require(RunFolder folder, PluginCatalog plugins)
    {
        if (!File.Exists(folder[FileName]))
        {
            return;
        }

        Problems problems = new();
        try
        {
            using JsonDocument list = JsonDocument.Parse(File.ReadAllBytes(folder[FileName]));
            foreach (JsonElement plugin in list.RootElement.EnumerateArray())
            {
                string Text(string key) => plugin.GetProperty(key).GetString() ?? "";
                if (plugins.Find(Text("kind"), Text("name")) is not { IsBuiltIn: false })
                {
                    problems.Add(new Location(folder.Path), $"this run uses the {Text("kind")} {Words.Quote(Text("name"))} of "
                        + $"{Path.GetFileName(Text("file"))}, which is not loaded. Add --plugins {Path.GetDirectoryName(Text("file"))}");
                }
            }
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            problems.Add(new Location(folder[FileName]), "this file is damaged. Remove it, and resume with the run's --plugins.", error);
        }

        problems.ThrowIfAny();
    }
}
