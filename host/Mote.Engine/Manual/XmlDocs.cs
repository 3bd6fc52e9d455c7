using System.Collections.Concurrent;
using System.Reflection;
using System.Xml;
using System.Xml.Linq;

namespace Mote.Engine;

/// <summary>Reads the documentation comments of plugins and options, from the XML file beside their assembly, when first asked.</summary>
internal static class XmlDocs
{
    private static readonly ConcurrentDictionary<Assembly, Dictionary<string, XElement>> Files = new();

    /// <summary>The summary of a type, a property or a member of an enumeration; empty if there is none.</summary>
    public static string Summary(MemberInfo member) => Read(member, "summary");

    /// <summary>The remarks, with an empty line between paragraphs.</summary>
    public static string Remarks(MemberInfo member) => Read(member, "remarks");

    private static string Read(MemberInfo member, string part)
    {
        Type type = member as Type ?? member.DeclaringType!;
        string name = (type.IsGenericType ? type.GetGenericTypeDefinition() : type).FullName!.Replace('+', '.');
        string id = member is Type ? $"T:{name}" : $"{(member is FieldInfo ? 'F' : 'P')}:{name}.{member.Name}";
        string text = Files.GetOrAdd(type.Assembly, Load).GetValueOrDefault(id)?.Element(part) is { } element ? Text(element) : "";
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        return string.Join("\n\n", text.Split('\f', Tidy).Select(paragraph => string.Join(' ', paragraph.Split([' ', '\n', '\r'], Tidy))));
    }

    private static string Text(XNode node) => node switch
    {
        XText text => text.Value,
        XElement { IsEmpty: true } link when link.Attribute("cref")?.Value is { } target => NameOf(target),
        XElement { IsEmpty: true } link => link.FirstAttribute?.Value ?? "",
        XElement { Name.LocalName: "para" or "item" or "code" } block => $"\f{string.Concat(block.Nodes().Select(Text))}\f",
        XElement other => string.Concat(other.Nodes().Select(Text)),
        _ => "",
    };

    // A reference to an option or to a member of an enumeration is spelt as case files spell it.
    private static string NameOf(string target)
    {
        string name = target.Split('(', '`')[0].Split('.', ':')[^1];
        return target[0] switch { 'P' => Words.Split(name, '_'), 'F' => Words.Split(name, '-'), _ => name };
    }

    private static Dictionary<string, XElement> Load(Assembly assembly)
    {
        Dictionary<string, XElement> members = [];
        try
        {
            using FileStream file = File.OpenRead(Path.ChangeExtension(assembly.Location, ".xml"));
            foreach (XElement member in XDocument.Load(file, LoadOptions.PreserveWhitespace).Descendants("member"))
            {
                members[member.Attribute("name")?.Value ?? ""] = member;
            }
        }
        catch (Exception error) when (error is IOException or XmlException or UnauthorizedAccessException or ArgumentException)
        {
            // A plugin works without its documentation.
        }

        return members;
    }
}
