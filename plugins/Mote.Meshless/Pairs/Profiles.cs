using System.Runtime.InteropServices;

namespace Mote.Meshless;

/// <summary>
/// Second order: a linear profile of each primitive variable in each particle, read halfway to each partner. Water has one more, of its
/// surface, and stays first order where a partner is dry, since dry land has no surface to follow.
/// </summary>
internal sealed class Profiles
{
    private const int OffsetX = 0, OffsetY = 1, Weight = 2, Difference = 3;

    private readonly ParticlePhase phase;
    private readonly IScatteredReconstruction reconstruction;
    private readonly int variables;
    private readonly int profiles;

    // Two rows for each profile.
    private readonly Rows slopes;
    private readonly Rows[] scratch;
    private readonly Action<int, int> fitTile;
    private (PairGraph Graph, Nodes Nodes)? work;

    public Profiles(ParticlePhase phase, IScatteredReconstruction reconstruction)
    {
        (this.phase, this.reconstruction, variables) = (phase, reconstruction, phase.Equations.Count);
        profiles = variables + (phase.DryDepth is null ? 0 : 1);
        slopes = Nodes.NewRows(2 * profiles, phase.Cloud.Count);
        scratch = new Rows[phase.Setup.Domain.Workers.Count];
        fitTile = FitTile;
    }

    public void Fit(PairGraph graph, Nodes nodes)
    {
        work = (graph, nodes);
        phase.Setup.Domain.Workers.Run(graph.Tiles.Length, fitTile);
    }

    /// <summary>Gives each face the states of the two profiles there, turned to it.</summary>
    [MethodImpl(Jit.Hot)]
    public void Gather(Batch batch, Nodes nodes)
    {
        var (left, right, states, places, gradients) = (batch.Left, batch.Right, nodes.States, nodes.Places, slopes);
        var (count, all, spacing, faces, vector) = (variables, profiles, phase.Box.Spacing, batch.Faces, phase.Equations.Velocity);
        ReadOnlySpan<int> lefts = batch.LeftSlots, rights = batch.RightSlots;
        ReadOnlySpan<Point> shifts = batch.Tile.Shift.AsSpan(batch.First);
        for (int b = 0, c = 0; b < lefts.Length; b++, c += Lanes.Count)
        {
            int i = lefts[b], j = rights[b];
            Lanes x = 0.5 * spacing.X * Apart(places, PairGraph.X, i, j, shifts[b].X);
            Lanes y = 0.5 * spacing.Y * Apart(places, PairGraph.Y, i, j, shifts[b].Y);
            for (int k = 0; k < all; k++)
            {
                Lanes ahead = gradients.Load(2 * k, i) * x + gradients.Load(2 * k + 1, i) * y;
                Lanes behind = gradients.Load(2 * k, j) * x + gradients.Load(2 * k + 1, j) * y;
                left.Store(k, c, k < count ? states.Load(k, i) + ahead : ahead);
                right.Store(k, c, k < count ? states.Load(k, j) - behind : -behind);
            }

            if (vector >= 0)
            {
                Face face = new(faces.Load(Tile.NormalX, c), faces.Load(Tile.NormalY, c));
                face.Turn(State2.Load(left.Slice(vector, 2), c), 0).Store(left.Slice(vector, 2), c);
                face.Turn(State2.Load(right.Slice(vector, 2), c), 0).Store(right.Slice(vector, 2), c);
            }
        }
    }

    [MethodImpl(Jit.Inline)]
    private static Lanes Apart(Rows places, int row, int i, int j, double shift) => places.Load(row, j) - places.Load(row, i) + shift;

    [MethodImpl(Jit.Hot)]
    private void FitTile(int index, int worker)
    {
        var (graph, nodes) = work!.Value;
        var (tile, slots) = (graph.Tiles[index], graph.Slots(index));
        ReadOnlySpan<int> rest = CollectionsMarshal.AsSpan(tile.ByLeft);
        for (int i = slots.Start.Value; i < slots.End.Value; i += Lanes.Count)
        {
            int count = 0;
            while (count < rest.Length && tile.Left[rest[count]] == i)
            {
                count++;
            }

            if (scratch[worker].Length <= count * Lanes.Count)
            {
                scratch[worker] = new Rows(4, (2 * count + 1) * Lanes.Count);
            }

            Mask wet = Measure(tile, rest[..count], nodes, i, scratch[worker]);
            for (int k = 0; k < profiles; k++)
            {
                Compare(tile, rest[..count], nodes, i, k, scratch[worker]);
                var (x, y) = reconstruction.Gradient(new Partners(scratch[worker], count));
                Mask faulty = !(Lanes.IsFinite(x) & Lanes.IsFinite(y)) & Mask.First(slots.End.Value - i);
                if (faulty.Any)
                {
                    throw Blame(graph, nodes, i, faulty);
                }

                slopes.Store(2 * k, i, Lanes.Select(wet, x, 0));
                slopes.Store(2 * k + 1, i, Lanes.Select(wet, y, 0));
            }

            rest = rest[count..];
        }
    }

    // Returns the lanes that are clear of dry land.
    [MethodImpl(Jit.Hot)]
    private Mask Measure(Tile tile, ReadOnlySpan<int> bundles, Nodes nodes, int i, Rows partners)
    {
        var (faces, places, states, spacing) = (tile.Faces, nodes.Places, nodes.States, phase.Box.Spacing);
        Lanes shallowest = states.Load(0, i);
        for (int n = 0, c = 0; n < bundles.Length; n++, c += Lanes.Count)
        {
            int j = tile.Right[bundles[n]], at = bundles[n] * Lanes.Count;
            Lanes x = spacing.X * Apart(places, PairGraph.X, i, j, tile.Shift[bundles[n]].X);
            Lanes y = spacing.Y * Apart(places, PairGraph.Y, i, j, tile.Shift[bundles[n]].Y);
            Lanes area = faces.Load(Tile.Area, at), distance = Lanes.Sqrt(x * x + y * y);
            Mask partner = (area > 0) & (distance > 0);
            partners.Store(OffsetX, c, Lanes.Select(partner, x, 0));
            partners.Store(OffsetY, c, Lanes.Select(partner, y, 0));
            partners.Store(Weight, c, Lanes.Select(partner, area / distance, 0));
            shallowest = Lanes.Select(partner, Lanes.Min(shallowest, states.Load(0, j)), shallowest);
        }

        return phase.DryDepth is { } dry ? shallowest > dry : Mask.True;
    }

    [MethodImpl(Jit.Hot)]
    private void Compare(Tile tile, ReadOnlySpan<int> bundles, Nodes nodes, int i, int profile, Rows partners)
    {
        var (states, places, rights, surface) = (nodes.States, nodes.Places, tile.Right, profile == variables);
        Lanes own = surface ? states.Load(0, i) + places.Load(PairGraph.Bottom, i) : states.Load(profile, i);
        for (int n = 0, c = 0; n < bundles.Length; n++, c += Lanes.Count)
        {
            int j = rights[bundles[n]];
            Lanes other = surface ? states.Load(0, j) + places.Load(PairGraph.Bottom, j) : states.Load(profile, j);
            partners.Store(Difference, c, Lanes.Select(partners.Load(Weight, c) > 0, other - own, 0));
        }
    }

    private SimulationException Blame(PairGraph graph, Nodes nodes, int first, Mask faulty)
    {
        int slot = first;
        while (!faulty[slot - first])
        {
            slot++;
        }

        return new(
            $"the reconstruction of '{phase.Setup.Name}' gives a gradient that is not finite "
            + $"at {phase.Box.Grid.Describe(graph.Centre(slot))}, where {phase.Describe(nodes.States, slot)}",
            reconstruction);
    }
}
