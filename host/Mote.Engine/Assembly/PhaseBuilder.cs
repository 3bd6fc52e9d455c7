namespace Mote.Engine;

/// <summary>One phase while the case is assembled. What is faulty stays null, and the rest is still checked.</summary>
internal sealed class PhaseBuilder
{
    private readonly Binder binder;
    private readonly Scope scope;
    private IInitialData? initial;
    private Boundaries? boundaries;
    private bool isSound;

    /// <summary>Builds the physics.</summary>
    public PhaseBuilder(Setting setting, Binder binder, Scope outer)
    {
        (Setting, this.binder, scope) = (setting, binder, outer);
        int first = binder.Instances.Count;
        if (!binder.Open(setting) || binder.Bind<IPhysics>(setting["physics"], outer) is not { } physics)
        {
            return;
        }

        FluidRules? rules = null;
        if (physics is FluidPhysics fluid
            && !binder.Guard(setting["physics"], () => rules = new FluidRules(Name, fluid, outer.Domain.Grid)))
        {
            return;
        }

        Physics = physics;
        scope = outer with { Physics = [physics], Subject = $"the phase {Title}", Fluid = rules };
        foreach (PluginInstance instance in binder.Instances[first..])
        {
            binder.CheckFit(instance, scope, binder.Problems.Count);
        }
    }

    public Setting Setting { get; }

    public string Name => Setting.Key;

    /// <summary>"'gas' (ideal-gas)".</summary>
    public string Title => $"'{Name}' ({Setting["physics"].Plugin?.Name})";

    public IPhysics? Physics { get; }

    public IMethod? Method { get; private set; }

    /// <summary>Whether the case gives it a method, sound or not.</summary>
    public bool IsMoved => Setting["method"].Node is not null;

    public IPhase? Phase { get; private set; }

    public Stage? Transport { get; private set; }

    /// <summary>Roughly the memory that it needs.</summary>
    public double Bytes => (Method?.BytesPerCell ?? 8 * scope.Fluid?.Primitives ?? 0) * scope.Domain.Grid.Columns * scope.Domain.Grid.Rows;

    /// <summary>Reads the method, the initial state and the boundaries.</summary>
    public void Read(IEnumerable<PhaseBuilder> earlier, Sampling sampling, bool gridIsSound)
    {
        Problems problems = binder.Problems;
        int before = problems.Count;
        if (Setting.Node is not MapNode)
        {
            return;
        }

        Method = binder.Bind<IMethod>(Setting["method"], scope);
        Setting entries = Setting["initial"], sides = Setting["boundaries"];
        if (binder.IsGiven(entries) && entries.Children.Count == 0)
        {
            problems.Add(entries.KeyAt, "'initial' needs at least one entry, which gives the fields of the phase.");
        }

        bool readable = entries.Children.Count > 0 && entries.Children.Count(binder.Open) == entries.Children.Count;
        if (Physics is not null && scope.Fluid is null)
        {
            (initial, boundaries) = (readable ? BodyInitial.Read(entries, Physics, scope, problems) : null, Boundaries.None);
            if (sides.Node is not null)
            {
                problems.Add(sides.KeyAt, $"the phase {Title} is a set of bodies, which takes no 'boundaries'. Remove them.");
            }
        }
        else
        {
            if (readable && scope.Fluid is not null && earlier.All(phase => phase.Physics is not null))
            {
                binder.Guard(Setting["physics"], () => ReadFluid(entries, earlier, sampling));
            }

            boundaries = Physics is null && sides.Node is null ? null : Boundaries.Read(sides, scope, binder, gridIsSound);
        }

        isSound = problems.Count == before && initial is not null && boundaries is not null && (Method is not null || !IsMoved);
    }

    /// <summary>Builds the phase in its initial state, or, if something else about it is faulty, only checks that state.</summary>
    public void Build(double end)
    {
        Domain domain = scope.Domain;
        Setting maker = Setting[Method is null ? "physics" : "method"];
        binder.Guard(maker, () =>
        {
            double scale = initial is FluidInitial fluid ? Scale(fluid, end) : 1;
            if (!isSound)
            {
                return;
            }

            if (domain.Ranks.Count > 1 && !(Method?.CanSplit ?? scope.Fluid is not null))
            {
                throw maker.Plugin!.CannotSplit();
            }

            scope.Fluid?.Rescale(scale);
            PhaseSetup setup =
                new() { Name = Name, Domain = domain, Physics = Physics!, Initial = initial!, Boundaries = boundaries!, Scale = scale };
            if (Method is null)
            {
                Phase = Physics!.Hold(setup);
            }
            else
            {
                (Phase, IOperator transport) = Method.Create(setup);
                Transport = new Stage(Name, binder.Instances.First(instance => instance.Setting == maker), transport, []);
            }

            foreach (Setting idle in domain.Ranks.Count == 1 && initial is FluidInitial used ? used.Idle : [])
            {
                domain.Warn($"{idle.At}: the 'where' of this entry holds in no cell.");
            }
        });
    }

    private void ReadFluid(Setting entries, IEnumerable<PhaseBuilder> earlier, Sampling sampling)
    {
        EarlierFluid[] fluids =
        [
            .. earlier.Where(phase => phase.scope.Fluid is not null)
                .Select(phase => new EarlierFluid(phase.scope.Fluid!, phase.initial as FluidInitial)),
        ];
        FluidInitial? read = FluidInitial.Read(entries, scope, fluids, sampling, Method as IHydrostatic, binder.Problems);
        if (Method is IHydrostatic || read?.Hydrostatic.FirstOrDefault() is not { } pressure)
        {
            initial = read;
        }
        else if (Method is not null || !IsMoved)
        {
            string who = Method is null ? "this phase has no method" : $"{Setting["method"].Plugin!.Title} has none";
            binder.Problems.Add(
                pressure.At, $"a hydrostatic pressure is the method's own state of rest, and {who}. Give the pressure as a formula.");
        }
    }

    private double Scale(FluidInitial fluid, double end)
    {
        Span<double> scale = [Math.Max(fluid.Largest(), boundaries?.Largest(scope.Fluid!, fluid, scope.Domain.Warn) ?? 0)];
        scope.Domain.Ranks.Max(scale);
        double largest = scale[0] > 0 || end == 0 ? scale[0] : boundaries?.LargestLater(scope.Fluid!, fluid, end) ?? 0;
        return largest > 0 ? largest : 1;
    }
}
