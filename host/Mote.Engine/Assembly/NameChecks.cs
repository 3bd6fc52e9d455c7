namespace Mote.Engine;

/// <summary>Refuses the names in a case that could not be used, or would be taken for one another.</summary>
internal static class NameChecks
{
    /// <summary>The names of phases and couplings, which become parts of file names, of CSV headers and of dotted paths.</summary>
    public static void CheckKeys(IReadOnlyList<Setting> settings, Problems problems)
    {
        Dictionary<string, Setting> seen = [];
        foreach (Setting named in settings)
        {
            string plain = Words.InFormulas(named.Key);
            if (plain.Length is 0 or > Bounds.NameLength || !FormulaParser.IsName("_" + plain) || !char.IsLetterOrDigit(plain[0]))
            {
                problems.Add(named.KeyAt, $"{named.Label} cannot be a name. It must start with a letter or a digit, and may have up to "
                    + $"{Bounds.NameLength} letters, digits, spaces, - and _.");
            }
            else if (!seen.TryAdd(Words.Fold(plain), named))
            {
                problems.Add(named.KeyAt, $"{named.Label} is already the name of {seen[Words.Fold(plain)].Path}. Rename one.");
            }
        }
    }

    /// <summary>Constants that would hide a coordinate or a field.</summary>
    public static void CheckConstants(IReadOnlyList<PhaseBuilder> phases, Scope scope, Problems problems)
    {
        Grid grid = scope.Domain.Grid;
        IEnumerable<string?> fields = phases.SelectMany(phase => phase.Physics?.NamesOn(grid) ?? []);
        foreach (string taken in grid.Coordinates.Concat(fields).OfType<string>().Distinct())
        {
            if (scope.Symbols.Find(taken) is { } constant)
            {
                string what = grid.Coordinates.Contains(taken) ? "coordinate" : "field";
                problems.Add(constant.KeyAt, $"the constant '{taken}' has the name of a {what} of this case. Rename it, as in {taken}0.");
            }
        }
    }

    /// <summary>Phases, once they are built, whose tables would go to the same files.</summary>
    public static void CheckTables(IReadOnlyList<PhaseBuilder> phases, Binder binder)
    {
        Dictionary<string, PhaseBuilder> owners = [];
        foreach (PhaseBuilder phase in phases.Where(phase => phase.Phase is not null && phases.Count > 1 && binder.Problems.Count == 0))
        {
            binder.Guard(phase.Setting, () =>
            {
                if (phase.Phase!.Tables().FirstOrDefault(table => !owners.TryAdd(Words.Fold(table.Name), phase)) is { } clash)
                {
                    throw new RefusalException(
                        $"'{phase.Name}' and '{owners[Words.Fold(clash.Name)].Name}' would both write {clash.Name}_*. Rename one");
                }
            });
        }
    }
}
