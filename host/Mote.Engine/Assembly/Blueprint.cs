namespace Mote.Engine;

/// <summary>All that was assembled from a case.</summary>
internal sealed class Blueprint
{
    public required string Name { get; init; }

    public required string Description { get; init; }

    /// <summary>The settings, with the defaults that were chosen.</summary>
    public required Setting Root { get; init; }

    /// <summary>The constants, the tables and the domain.</summary>
    public required Scope Scope { get; init; }

    public required Sampling Sampling { get; init; }

    public required IReadOnlyList<IPhase> Phases { get; init; }

    public required Stepper Stepper { get; init; }

    public required Schedule Schedule { get; init; }

    /// <summary>The plugin of every slot.</summary>
    public required IReadOnlyList<PluginInstance> Plugins { get; init; }

    /// <summary>Those of them that are the output formats.</summary>
    public required IReadOnlyList<PluginInstance> Outputs { get; init; }

    /// <summary>The data files, by the names that the resolved case gives their copies.</summary>
    public required IReadOnlyDictionary<string, CsvFile> Inputs { get; init; }

    /// <summary>As <see cref="IRun.Phases"/>.</summary>
    public (string Name, IPhysics Physics)[] NamedPhysics()
    {
        var named = new (string, IPhysics)[Phases.Count];
        for (int p = 0; p < named.Length; p++)
        {
            named[p] = (Phases[p].Setup.Name, Phases[p].Setup.Physics);
        }

        return named;
    }

    public Problem AsProblem()
    {
        static bool Within(Setting? setting, Setting outer) => setting is not null && (setting == outer || Within(setting.Parent, outer));
        (IReadOnlyList<string>, IReadOnlyList<object>) Describe(Stage coupling) => (
            [.. coupling.ToVerify.Select(phase => phase.Setup.Name)],
            [.. Plugins.Where(plugin => Within(plugin.Setting, coupling.Plugin.Setting)).Select(plugin => plugin.Value)]);
        IEnumerable<Stage> couplings = Stepper.Stages.Where(stage => stage.Plugin.Value is ICoupling);
        return new([.. Phases.Select(phase => phase.Setup)], [.. couplings.Select(Describe)], Schedule.End);
    }
}
