using System.Text;

namespace Mote.Engine;

/// <summary>Warns of what a sound case is unlikely to mean.</summary>
internal static class Doubts
{
    /// <summary>Stands in the warning of a constant that was set in vain.</summary>
    public const string UnusedConstant = "no formula uses the constant";

    public static void Warn(
        Setting root, IReadOnlyList<PhaseBuilder> phases, CouplingBuilder[] couplings, Symbols symbols, Warnings warnings)
    {
        foreach (PhaseBuilder phase in phases.Where(phase => !phase.IsMoved).Except(couplings.SelectMany(coupling => coupling.Between)))
        {
            warnings.Add($"{phase.Setting.At}: '{phase.Name}' has no method and no coupling, so it never changes.");
        }

        void CheckLetters(Location at, string? text)
        {
            if (at.IsLegacy && !Ascii.IsValid(text))
            {
                warnings.Add($"{at}: this file is not in Unicode, so {Words.Quote(text!)} is read as Windows-1252. Save it as UTF-8.");
            }
        }

        // Of all text, only these reach the results.
        foreach (Setting text in new[] { root["name"], root["description"] })
        {
            CheckLetters(text.At, (text.Node as ScalarNode)?.Text);
        }

        foreach (Setting named in root["phases"].Children.Concat(root["couplings"].Children))
        {
            CheckLetters(named.KeyAt, named.Key);
        }

        foreach (Setting constant in symbols.Unused.Where(constant => constant.At.Line == 0))
        {
            warnings.Add($"{constant.At}: {UnusedConstant} {constant.Label}.");
        }
    }
}
