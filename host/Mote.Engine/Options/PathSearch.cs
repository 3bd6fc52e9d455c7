namespace Mote.Engine;

/// <summary>Finds the one setting that the path of an override means.</summary>
internal sealed class PathSearch
{
    private readonly string[] keys;
    private readonly Func<Setting, IReadOnlyList<string>?> fieldsOf;
    private readonly List<Fit> fits = [];
    private readonly List<Setting> visited = [];

    private PathSearch(string[] keys, Func<Setting, IReadOnlyList<string>?> fieldsOf)
    {
        this.keys = keys;
        this.fieldsOf = fieldsOf;
    }

    // The first wins.
    private enum Rank
    {
        FullPath,
        Written,
        Default,
        PluginInList,
        NewKey,
    }

    /// <summary>The setting. No fit, or several of equal rank, is refused.</summary>
    /// <param name="root">The case.</param>
    /// <param name="change">The override.</param>
    /// <param name="fieldsOf">
    /// The fields of the phase that a setting lies in, if they can be told. It is asked only as a last resort.
    /// </param>
    public static Setting Find(Setting root, Override change, Func<Setting, IReadOnlyList<string>?> fieldsOf)
    {
        PathSearch search = new(change.Path.Split('.', StringSplitOptions.TrimEntries), fieldsOf);
        search.Visit(root);
        search.AddNewKeys();
        if (search.fits.Count == 0)
        {
            throw new CaseException(change.At, $"{Words.Quote(change.Path)} fits no setting of this case.{search.Advice()}");
        }

        Rank best = search.fits.Aggregate((a, b) => b.Rank < a.Rank ? b : a).Rank;
        Setting[] found = [.. search.fits.Where(fit => fit.Rank == best).Select(fit => fit.Setting).DistinctBy(setting => setting.Path)];

        // The constant R is not the coordinate r.
        if (found.Any(setting => setting.Parent!.Shape is MapShape { KeepsCase: true })
            && found.Where(setting => setting.Key == search.keys[^1]).ToArray() is [Setting exact])
        {
            return exact;
        }

        string paths = Words.List(found.Take(12).Select(setting => setting.Path));
        return found.Length == 1
            ? found[0]
            : throw new CaseException(change.At, $"{Words.Quote(change.Path)} fits several settings: {paths}. Add a key to choose one.");
    }

    private static bool IsCalled(Setting setting, string key) => Words.Same(setting.Key, key)
        || (setting is { Parent.Shape: ListShape, Shape: SlotShape slot } && Words.Same(slot.NameIn(setting.Node) ?? setting.Key, key));

    // What is only imagined, such as a side of "boundaries: wall" or the keys of an absent y, is reached only by naming it.
    private static bool MustBeNamed(Setting setting) => (setting.Node is null && setting.Parent is not null)
        || (setting.Parent is { Shape: SidesShape } sides && !setting.IsImplicit && sides.Find(SidesShape.Rest) is not null);

    private static List<Setting> Chain(Setting setting) => setting.Parent is null ? [] : [.. Chain(setting.Parent), setting];

    private void Visit(Setting setting)
    {
        visited.Add(setting);
        if (setting.Parent is not null && IsCalled(setting, keys[^1]))
        {
            Rank rank = !Words.Same(setting.Key, keys[^1]) ? Rank.PluginInList : setting.IsWritten ? Rank.Written : Rank.Default;
            Consider(setting, rank);
        }

        if (setting.Depth < Bounds.Nesting && (!MustBeNamed(setting) || keys.Any(key => IsCalled(setting, key))))
        {
            foreach (Setting child in setting.Choices.DefaultIfEmpty(setting).SelectMany(choice => choice.Children))
            {
                Visit(child);
            }
        }
    }

    private void Consider(Setting setting, Rank rank)
    {
        List<Setting> chain = Chain(setting), spelt = chain.FindAll(link => !link.IsImplicit);
        int matched = 0;
        foreach (Setting link in chain.SkipLast(1))
        {
            matched += matched < keys.Length - 1 && IsCalled(link, keys[matched]) ? 1 : 0;
        }

        if (matched == keys.Length - 1)
        {
            bool IsAll(List<Setting> links) => links.Count == keys.Length && !links.Where((link, n) => !IsCalled(link, keys[n])).Any();
            fits.Add(new Fit(setting, rank != Rank.PluginInList && (IsAll(spelt) || IsAll(chain)) ? Rank.FullPath : rank));
        }
    }

    private void AddNewKeys()
    {
        bool lastResort = fits.Count == 0;
        foreach (Setting open in visited.Where(setting => keys[^1] != "" && setting.Find(keys[^1]) is null))
        {
            bool named = keys.Length > 1
                && (IsCalled(open, keys[^2]) || (open.Parent is { Shape: ListShape } list && IsCalled(list, keys[^2])));
            if (open.Shape is MapShape ? named : open.Keys?.State is not null
                && (named || (lastResort && fieldsOf(open)?.Any(field => Words.Same(field, keys[^1])) == true)))
            {
                Consider(open.NewKey(keys[^1]), Rank.NewKey);
            }
        }
    }

    private string Advice()
    {
        string[] known =
            [.. visited.Skip(1).Select(setting => (setting.Parent!.Shape is ListShape ? setting.Plugin?.Name : null) ?? setting.Key)];
        string? stranger = keys.FirstOrDefault(key => !visited.Any(setting => setting.Parent is not null && IsCalled(setting, key)));
        if (stranger is not null)
        {
            string suggestion = Words.Suggest(stranger, known);
            return suggestion != "" ? suggestion : $" It has no key {Words.Quote(stranger)}; 'mote check --verbose' shows all that it has.";
        }

        IEnumerable<string> near = visited.Where(setting => IsCalled(setting, keys[^1])).Select(setting => setting.Path).Distinct();
        return $" Its last key is found at {Words.List(near.Take(8))}.";
    }

    private sealed record Fit(Setting Setting, Rank Rank);
}
