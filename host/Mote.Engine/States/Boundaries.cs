namespace Mote.Engine;

/// <summary>The boundaries of one phase: on each side a list of patches, of which the last that holds is in force.</summary>
internal sealed class Boundaries : IBoundaries
{
    // A boundary that gives nothing at time 0 is asked at this many later times.
    private const int LaterTimes = 64;

    private readonly Patch[][] patches;
    private readonly IBoundary[][] plugins;

    private Boundaries(Patch[][] patches) =>
        (this.patches, plugins) = (patches, [.. patches.Select(side => side.Select(patch => patch.Boundary).ToArray())]);

    /// <summary>Those of a set of bodies.</summary>
    public static Boundaries None { get; } = new([]);

    /// <summary>Reads and checks a fluid's boundaries; null if they are faulty.</summary>
    public static Boundaries? Read(Setting setting, Scope scope, Binder binder, bool checkPlaces)
    {
        Grid grid = scope.Domain.Grid;
        Setting[] sides = [.. setting.Children.Where(side => !side.IsImplicit)];
        string all = Words.List(sides.Select(side => side.Key));
        Problems problems = binder.Problems;
        int before = problems.Count;
        if (setting.Node is null or NullNode)
        {
            problems.Add(
                setting.KeyAt, $"{setting.Parent!.Label} needs 'boundaries': one for all sides, such as wall, or one each for {all}.");
            return null;
        }

        binder.Open(setting);
        if (problems.Count == before && sides.Where(side => side.Children.Count == 0).ToArray() is [_, ..] missing)
        {
            problems.Add(setting.KeyAt, $"'boundaries' lacks {Words.List(missing.Select(side => side.Key))}. Give one each for {all}.");
        }

        Patch?[][] read = [.. sides.Select(side => side.Children.Select((item, n) => ReadPatch(item, n, scope, binder)).ToArray())];
        if (problems.Count > before || read.Any(side => side.Contains(null)))
        {
            return null;
        }

        Boundaries boundaries = new(read!);
        for (int side = 0; side < sides.Length && checkPlaces; side++)
        {
            foreach (Patch patch in boundaries.patches[side])
            {
                binder.Guard(patch.Setting, () => boundaries.CheckPlace(patch, (Side)side, grid));
            }
        }

        return problems.Count > before ? null : boundaries;
    }

    public IReadOnlyList<IBoundary> On(Side side) => plugins[(int)side];

    public IBoundary At(Side side, Point position, double time) => PatchAt(side, position, time).Boundary;

    /// <summary>The largest size of the first variable in the ghost states at time 0, which are checked on the way.</summary>
    public double Largest(FluidRules rules, IInitialData initial, Action<string> warn)
    {
        HashSet<Patch> seen = [];
        double largest = Largest(rules, initial, 0, seen);
        foreach (Setting idle in patches.SelectMany(side => side).GroupBy(patch => patch.Setting.Written)
            .Where(copies => copies.All(patch => patch.Where?.Uses("t") == false && !seen.Contains(patch)))
            .Select(copies => copies.First().Setting))
        {
            warn($"{idle.At}: this patch holds at the centre of no face of the grid.");
        }

        return largest;
    }

    /// <summary>The same for some later times. A state that is faulty then stops the run only when its time comes.</summary>
    public double LargestLater(FluidRules rules, IInitialData initial, double end) =>
        Enumerable.Range(1, LaterTimes).Max(n => Largest(rules, initial, end * n / LaterTimes, null));

    private static Patch? ReadPatch(Setting item, int index, Scope scope, Binder binder)
    {
        IBoundary? boundary = binder.Bind<IBoundary>(item, scope);
        if (item.Find("where") is not { } where)
        {
            return null;
        }

        if (index == 0 && where.Node is not null)
        {
            binder.Problems.Add(where.KeyAt, "the first boundary of a side holds wherever the later ones do not, so it takes no 'where'. "
                + "Write a list, such as [wall, {type: inflow, where: ...}].");
        }
        else if (index > 0 && where.Node is null)
        {
            binder.Problems.Add(item.At, "a later boundary of a side needs 'where', or it would hide those before it.");
        }

        Formula? condition = binder.Bind<Formula>(where, scope);
        return boundary is null ? null : new Patch(boundary, condition, item);
    }

    private void CheckPlace(Patch patch, Side side, Grid grid)
    {
        int index = (int)side;
        string name = SidesShape.Names[index];
        if (patch.Boundary.CheckPlace(side, grid) is { } fault)
        {
            throw new RefusalException(fault);
        }

        if (patch.Boundary.Passage == Passage.Periodic && patches[index].Length > 1)
        {
            throw new RefusalException("a periodic boundary takes a whole side, which then cannot have patches");
        }

        if (patch.Boundary.Passage == Passage.Periodic && !plugins[index ^ 1].Any(other => other.Passage == Passage.Periodic))
        {
            throw new RefusalException($"'{name}' is periodic, so '{SidesShape.Names[index ^ 1]}' must be periodic too");
        }
    }

    private Patch PatchAt(Side side, Point position, double time)
    {
        Patch[] all = patches[(int)side];
        int n = all.Length - 1;
        while (n > 0 && all[n].Where!.Evaluate(position.X, position.Y, time) is not (> 0 or < 0))
        {
            n--;
        }

        return all[n];
    }

    private double Largest(FluidRules rules, IInitialData initial, double time, HashSet<Patch>? seen)
    {
        var (x, y) = (rules.Grid.X, rules.Grid.Y);
        double[] edge = new double[rules.Primitives], ghost = new double[rules.Primitives];
        double largest = 0;
        for (Side side = Side.Left; (int)side < patches.Length; side++)
        {
            for (int n = 0; n < (side <= Side.Right ? y : x).Cells && plugins[(int)side][0].Passage != Passage.Periodic; n++)
            {
                (Point place, Point inside) = side switch
                {
                    Side.Left => (new Point(x.From, y.Centre(n)), new Point(x.Centre(0), y.Centre(n))),
                    Side.Right => (new Point(x.To, y.Centre(n)), new Point(x.Centre(x.Cells - 1), y.Centre(n))),
                    Side.Bottom => (new Point(x.Centre(n), y.From), new Point(x.Centre(n), y.Centre(0))),
                    _ => (new Point(x.Centre(n), y.To), new Point(x.Centre(n), y.Centre(y.Cells - 1))),
                };
                Patch patch = PatchAt(side, place, time);
                seen?.Add(patch);
                initial.At(inside, edge);
                try
                {
                    BoundaryFace face = new()
                    {
                        Side = side,
                        Position = place,
                        Time = time,
                        Edge = edge,
                        Mirror = edge,
                        Initial = edge,
                        Velocity = rules.Equations.Velocity,
                    };
                    patch.Boundary.Ghost(face, ghost);
                    largest = double.IsFinite(ghost[0]) ? Math.Max(largest, Math.Abs(ghost[0])) : largest;
                }
                catch (SimulationException error)
                {
                    if (time == 0)
                    {
                        throw error.Culprit is BoundaryState
                            ? new CaseException([error.Message], error)
                            : new CaseException(patch.Setting.At, Words.Sentence(error.Message), error);
                    }
                }
            }
        }

        return largest;
    }

    private sealed record Patch(IBoundary Boundary, Formula? Where, Setting Setting);
}
