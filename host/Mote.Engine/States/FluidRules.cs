namespace Mote.Engine;

/// <summary>Builds and checks the states of one fluid, as <see cref="FluidPhysics"/> lays down. Safe on any thread.</summary>
internal sealed class FluidRules
{
    private readonly double[] blank;
    private Admissibility admits;

    public FluidRules(string phase, FluidPhysics physics, Grid grid)
    {
        (Phase, Physics, Grid, Primitives) = (phase, physics, grid, physics.Totals.Count);
        (Names, blank) = (physics.NamesOn(grid), new double[physics.Fields.Count]);
        for (int k = 0; k < blank.Length; k++)
        {
            blank[k] = physics.Fields[k] is { Component: null, Name: not "velocity" } ? double.NaN : 0;
        }

        Equations = physics.CreateEquations(1);
        admits = Equations.Accept(new Inspector());
    }

    private delegate bool Admissibility(ReadOnlySpan<double> primitives);

    public string Phase { get; }

    public FluidPhysics Physics { get; }

    public Grid Grid { get; }

    public Equations Equations { get; private set; }

    /// <summary>The number of primitive variables, which are the first fields.</summary>
    public int Primitives { get; }

    /// <summary>The number of fields.</summary>
    public int Count => blank.Length;

    /// <summary>The name of each field on this grid; null if it is not shown.</summary>
    public IReadOnlyList<string?> Names { get; }

    /// <summary>Adopts the phase's scale, once that is known.</summary>
    public void Rescale(double scale)
    {
        Equations = Physics.CreateEquations(scale);
        admits = Equations.Accept(new Inspector());
    }

    /// <summary>Writes the state before any entry.</summary>
    public void Start(Span<double> fields, Point position)
    {
        blank.CopyTo(fields);
        Physics.Derive(fields, position);
    }

    /// <summary>Finishes a state, and writes its primitive variables. False if it is not one that a user may give.</summary>
    public bool Finish(ReadOnlySpan<double> fields, Span<double> primitives) => Extract(fields, primitives) && admits(primitives);

    /// <summary>The same without asking the law, which is quicker to ask for a whole row.</summary>
    public bool Extract(ReadOnlySpan<double> fields, Span<double> primitives)
    {
        bool empty = Physics.IsEmpty(fields), sound = Physics.CheckState(fields) is null;
        for (int k = 0; k < Primitives; k++)
        {
            primitives[k] = empty && k > 0 && double.IsNaN(fields[k]) ? 0 : fields[k];
            sound &= double.IsFinite(primitives[k]);
        }

        for (int k = Primitives; k < blank.Length; k++)
        {
            sound &= empty || double.IsFinite(fields[k]);
        }

        return sound;
    }

    /// <summary>Why <see cref="Finish"/> refuses a state: the field at fault, or −1 for the state as a whole, and the message.</summary>
    /// <param name="fields">The state.</param>
    /// <param name="isGiven">Whether the user gave a field here.</param>
    /// <param name="place">"x = 0.5".</param>
    public (int Field, string Message) Fault(double[] fields, Func<int, bool> isGiven, string place)
    {
        int[] all = [.. Enumerable.Range(0, fields.Length)];
        int broken = Array.FindIndex(all, k => isGiven(k) && !double.IsFinite(fields[k]));
        var (name, mustBe) = Physics.CheckState(fields) ?? ("", "finite");
        int field = broken >= 0 ? broken
            : name != "" ? Array.FindIndex(all, k => Physics.Fields[k].Name == name || Names[k] == name)
            : Physics.IsEmpty(fields) ? -1
            : Array.FindIndex(fields, value => !double.IsFinite(value));
        if (field < 0)
        {
            return (-1, $"the state of '{Phase}' is not admissible at {place}: {Physics.Describe(fields, Grid)}.");
        }

        return (field, double.IsNaN(fields[field]) && !isGiven(field)
            ? $"'{Phase}' has no {Names[field]} at {place}. Give it there."
            : $"the {Names[field]} of '{Phase}' must be {(broken >= 0 ? "finite" : mustBe)}, but it is "
                + $"{Words.Number(fields[field])} at {place}.");
    }

    private sealed class Inspector : ILawVisitor<Admissibility>
    {
        public Admissibility Visit<TLaw, TState>(TLaw law)
            where TLaw : struct, IConservationLaw<TState>
            where TState : struct, IState<TState> => primitives =>
        {
            TState state = default;
            for (int k = 0; k < TState.Count; k++)
            {
                state = state.With(k, primitives[k]);
            }

            return law.IsAdmissible(state).All;
        };
    }
}
