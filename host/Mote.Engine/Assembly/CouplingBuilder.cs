namespace Mote.Engine;

/// <summary>One coupling while the case is assembled.</summary>
internal sealed class CouplingBuilder
{
    private readonly Binder binder;
    private readonly ICoupling? coupling;

    /// <summary>Finds its phases, and builds the plugin.</summary>
    public CouplingBuilder(Setting setting, IReadOnlyList<PhaseBuilder> phases, Binder binder, Scope scope)
    {
        (Setting, this.binder) = (setting, binder);
        Problems problems = binder.Problems;
        int before = problems.Count;
        Setting? between = setting.Node is NullNode ? null : setting.Find("between");
        string[]? names = between is null ? null : binder.Bind<string[]>(between, scope);
        foreach (var (index, name) in (names ?? []).Index())
        {
            PhaseBuilder? phase = phases.FirstOrDefault(phase => Words.Same(phase.Name, name.Trim()));
            if (phase is null || Between.Contains(phase))
            {
                problems.Add(between!.Children[index].At, phase is null
                    ? $"there is no phase {Words.Quote(name)}.{Words.Offer(name, phases.Select(other => other.Name), "phases")}"
                    : $"'between' names '{phase.Name}' twice.");
                continue;
            }

            Between.Add(phase);
        }

        // The count is checked first, since a plugin that is asked whether it fits may rely on it.
        bool known = names is not null && problems.Count == before && Between.TrueForAll(phase => phase.Physics is not null);
        if (binder.Trial<ICoupling>(setting, scope) is { } plain && names is not null && plain.PhaseCount != names.Length)
        {
            problems.Add(
                between!.At, $"{setting.Plugin!.Title} acts between {Words.Count(plain.PhaseCount, "phase")}, not {names.Length}.");
            known = false;
        }

        ICoupling? built = binder.Bind<ICoupling>(setting, !known ? scope : scope with
        {
            Physics = [.. Between.Select(phase => phase.Physics!)],
            Subject = Words.List(Between.Select(phase => phase.Title)),
        });
        coupling = known && problems.Count == before ? built : null;
    }

    public Setting Setting { get; }

    public List<PhaseBuilder> Between { get; } = [];

    public Stage? Stage { get; private set; }

    /// <summary>Builds the operator, if the coupling and its phases are sound.</summary>
    public void Build(Domain domain)
    {
        if (coupling is null || Between.Exists(phase => phase.Phase is null))
        {
            return;
        }

        binder.Guard(Setting, () =>
        {
            if (domain.Ranks.Count > 1 && !coupling.CanSplit)
            {
                throw Setting.Plugin!.CannotSplit();
            }

            IPhase[] phases = [.. Between.Select(phase => phase.Phase!)];
            Stage =
                new Stage(Setting.Key, binder.Instances.First(instance => instance.Setting == Setting), coupling.Create(phases), phases);
            Array.ForEach(phases, phase => phase.Verify());
        });
    }
}
