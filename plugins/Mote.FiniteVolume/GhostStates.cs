using Mote.FiniteVolume.Balances;

namespace Mote.FiniteVolume;

/// <summary>Asks the boundary plugins for the states outside the domain, and knows how fast their waves are.</summary>
internal sealed class GhostStates
{
    private readonly Scheme scheme;
    private readonly IBoundaries boundaries;
    private readonly int variables;
    private readonly int velocity;
    private readonly Border?[] borders = new Border?[4];
    private readonly Balance ownBalance;
    private readonly Pencil ownPencil;
    private readonly Rows cell;

    public GhostStates(Scheme scheme)
    {
        this.scheme = scheme;
        (boundaries, variables, velocity) = (scheme.Phase.Setup.Boundaries, scheme.Variables, scheme.Phase.Equations.Velocity);
        (ownBalance, ownPencil, cell) = (scheme.CreateBalance(1), new Pencil(1, scheme.Mark + 1), new Rows(variables, 1));
        foreach (Side side in Enum.GetValues<Side>().Where(scheme.IsBoundary))
        {
            Border border = borders[(int)side] = new Border(scheme, side);
            for (int face = 0; face < border.Faces; face++)
            {
                ReadEdge(side, face)[..variables].CopyTo(border.Initial.AsSpan(face * variables));
            }
        }
    }

    /// <summary>Whether each ghost is checked as it is made, and a bad one stops the run.</summary>
    public bool Careful { get; set; }

    /// <summary>Fills a pencil's ghosts from its cells. Safe on any thread, given that thread's pencil and balance.</summary>
    [MethodImpl(Jit.Hot)]
    public void Extend(Side side, int face, double time, in Pencil pencil, Balance balance)
    {
        Border border = borders[(int)side]!;
        IBoundary boundary = BoundaryAt(border, face, time);
        balance.ReduceToFace(side, pencil);
        for (int m = 0; m < pencil.Depth; m++)
        {
            Ask(boundary, border, face, time, pencil[0], pencil[m], pencil[-1 - m]);

            // On a grid thinner than the stencil, the next mirror image is itself a ghost of the opposite side.
            if (border.Across + m < pencil.Depth)
            {
                Border opposite = borders[(int)side ^ 1]!;
                int last = border.Across - 1;
                Ask(BoundaryAt(opposite, face, time), opposite, face, time, pencil[last], pencil[last - m], pencil[last + 1 + m]);
            }
        }

        if (!border.IsClosed)
        {
            border.Outside.SetColumn(face, pencil[-1]);
        }

        balance.RestoreFromFace(side, pencil, boundary.Passage);
    }

    /// <summary>The fastest wave, in cells per unit time, of the ghosts of the last stage.</summary>
    public double FastestOfStage()
    {
        double fastest = 0;
        foreach (Border? border in borders)
        {
            fastest = border is { IsClosed: false } ? Math.Max(fastest, border.Fastest(0, border.Faces)) : fastest;
        }

        return fastest;
    }

    /// <summary>The fastest wave that an inflow brings in now.</summary>
    public (double Rate, Point Place) FastestEntering(double time)
    {
        (double Rate, Point Place) fastest = default;
        foreach (Border? border in borders)
        {
            for (int face = 0; border is { Feeds: true } && face < border.Faces; face++)
            {
                if (BoundaryAt(border, face, time) is { Passage: Passage.Feeding } boundary)
                {
                    Span<double> edge = ReadEdge(border.Side, face);
                    Ask(boundary, border, face, time, edge, edge, ownPencil[-1]);
                    border.Outside.SetColumn(face, ownPencil[-1]);
                    double rate = border.Fastest(face, 1);
                    fastest = rate > fastest.Rate ? (rate, border.Places[face]) : fastest;
                }
            }
        }

        return fastest;
    }

    [MethodImpl(Jit.Inline)]
    private IBoundary BoundaryAt(Border border, int face, double time) =>
        border.Only ?? boundaries.At(border.Side, border.Places[face], time);

    [MethodImpl(Jit.Inline)]
    private void Ask(IBoundary boundary, Border border, int face, double time, Span<double> edge, Span<double> mirror, Span<double> ghost)
    {
        boundary.Ghost(
            new BoundaryFace
            {
                Side = border.Side,
                Position = border.Places[face],
                Time = time,
                Edge = edge[..variables],
                Mirror = mirror[..variables],
                Initial = border.Initial.AsSpan(face * variables, variables),
                Velocity = velocity,
            },
            ghost[..variables]);
        for (int k = variables; k < ghost.Length; k++)
        {
            ghost[k] = mirror[k];
        }

        if (Careful)
        {
            Check(boundary, border.Places[face], ghost[..variables]);
        }
    }

    private void Check(IBoundary boundary, Point place, ReadOnlySpan<double> ghost)
    {
        foreach (double value in ghost)
        {
            if (!double.IsFinite(value))
            {
                throw new SimulationException(
                    $"the state outside is not finite at {scheme.Grid.Describe(place)}: " +
                    $"{scheme.Phase.Physics.Describe(ghost, scheme.Grid)}",
                    boundary);
            }
        }
    }

    private Span<double> ReadEdge(Side side, int face)
    {
        var (i, j) = side switch
        {
            Side.Left => (0, face),
            Side.Right => (scheme.Grid.Columns - 1, face),
            Side.Bottom => (face, 0),
            _ => (face, scheme.Grid.Rows - 1),
        };
        scheme.Loops.ToPrimitive(scheme.Phase.Row(j).From(i), cell, 1);
        cell.GetColumn(0, ownPencil[0]);
        ownBalance.ReduceToFace(side, ownPencil);
        return ownPencil[0];
    }
}
