namespace Mote.Engine;

/// <summary>Something that a checkpoint keeps, as one group of its file.</summary>
/// <param name="Path">The group's name.</param>
/// <param name="State">What is kept.</param>
/// <param name="IsShared">Whether all ranks have a share in it. If not, only the leader has it.</param>
internal sealed record Part(string Path, IPersistent State, bool IsShared)
{
    /// <summary>The clock, the phases, the operators and their plugins.</summary>
    public static IEnumerable<Part> OfState(Simulation simulation) => Of(simulation).Where(part => part.IsShared);

    /// <summary>The outputs, and any plugins within them.</summary>
    public static IEnumerable<Part> OfOutputs(Simulation simulation) => Of(simulation).Where(part => !part.IsShared);

    /// <summary>A name as HDF5 can hold it.</summary>
    public static string Escape(string name) => name is "" or "." ? $"%{name}" : name.Replace("%", "%25").Replace("/", "%2F");

    // Each object once, under a path that is the same whenever the case or its resolved form is assembled.
    private static List<Part> Of(Simulation simulation)
    {
        Blueprint blueprint = simulation.Blueprint;
        List<Part> parts = [];
        void Add(string path, object owner)
        {
            if (owner is IPersistent state && !parts.Exists(part => ReferenceEquals(part.State, state)))
            {
                parts.Add(new Part(path, state, !path.StartsWith("output.", StringComparison.Ordinal)));
            }
        }

        Add("clock", blueprint.Stepper);
        foreach (IPhase phase in blueprint.Phases)
        {
            Add($"state.{phase.Setup.Name}", phase);
        }

        foreach (Stage stage in blueprint.Stepper.Stages)
        {
            Add($"operator.{stage.Name}", stage.Operator);
        }

        foreach (PluginInstance plugin in blueprint.Plugins)
        {
            Add(plugin.Setting.Path, plugin.Value);
        }

        return parts;
    }
}

/// <summary>The archive of a checkpoint's file, in which the host also keeps text.</summary>
internal interface ITextArchive : IArchive
{
    void Keep(string name, ref string text);
}
