using Mote.FiniteVolume.Balances;

namespace Mote.FiniteVolume;

/// <summary>From a row of cell means to the fluxes at their faces, along either coordinate. One for each thread.</summary>
internal sealed class FaceFluxes(Scheme scheme, Balance balance, int length)
{
    private readonly Rows safe = new(scheme.Variables, length + 1);

    /// <summary>Whether the cells carry marks to obey, and what the plugins return is to be checked.</summary>
    public bool Careful { get; set; }

    /// <summary>Writes the states at the low and high faces of cells, the first of which is (i, j).</summary>
    [MethodImpl(Jit.Hot)]
    public void Reconstruct(in Window cells, in Rows low, in Rows high, int count, int i, int j)
    {
        balance.Reconstruct(cells, low, high, count);
        if (Careful)
        {
            CheckReconstruction(cells, low, high, count, i, j);
            FlattenNearMarks(cells, low, high, count);
        }

        balance.FinishCells(cells, low, high, count);
    }

    /// <summary>Writes the fluxes at the low faces of cells, the first of which is (i, j).</summary>
    [MethodImpl(Jit.Hot)]
    public void Flux(in Window cells, in Rows left, in Rows right, in Rows flux, int count, int i, int j)
    {
        balance.Meet(cells, left, right, count, Careful);
        Apply(scheme.Flux, cells.Axis, left, right, flux, count);
        if (Careful)
        {
            FallBackAtMarks(cells, left, right, flux, count);
            CheckFlux(cells, left, right, flux, count, i, j);
        }
    }

    [MethodImpl(Jit.Inline)]
    private static void Apply(IFluxKernel kernel, int axis, in Rows left, in Rows right, in Rows flux, int count)
    {
        if (axis == 0)
        {
            kernel.AlongX(left, right, flux, count);
        }
        else
        {
            kernel.AlongY(left, right, flux, count);
        }
    }

    [MethodImpl(Jit.Hot)]
    private static int FirstNotFinite(in Rows rows, int variables, int from, int count)
    {
        for (int i = from; i < count; i += Lanes.Count)
        {
            Mask finite = Mask.True;
            for (int k = 0; k < variables; k++)
            {
                finite &= Lanes.IsFinite(rows.Load(k, i));
            }

            if (!finite.All)
            {
                return i + finite.FirstFalse is var first && first < count ? first : -1;
            }
        }

        return -1;
    }

    // Both states at every face of a marked cell must be cell means, so its neighbours lose their slopes too.
    [MethodImpl(Jit.Hot)]
    private void FlattenNearMarks(in Window cells, in Rows low, in Rows high, int count)
    {
        var (before, own, after, mark) = (cells[-1], cells[0], cells[1], scheme.Mark);
        for (int i = 0; i < count; i += Lanes.Count)
        {
            Mask flat = before.Load(mark, i) + own.Load(mark, i) + after.Load(mark, i) > 0;
            for (int k = 0; flat.Any && k < mark; k++)
            {
                low.Store(k, i, Lanes.Select(flat, own.Load(k, i), low.Load(k, i)));
                high.Store(k, i, Lanes.Select(flat, own.Load(k, i), high.Load(k, i)));
            }
        }
    }

    [MethodImpl(Jit.Hot)]
    private void FallBackAtMarks(in Window cells, in Rows left, in Rows right, in Rows flux, int count)
    {
        var (before, own, mark) = (cells[-1], cells[0], scheme.Mark);
        for (int i = 0; i < count; i += Lanes.Count)
        {
            Mask marked = (before.Load(mark, i) + own.Load(mark, i) > 0) & Mask.First(count - i);
            if (marked.Any)
            {
                Apply(scheme.FallbackFlux, cells.Axis, left.From(i), right.From(i), safe, Lanes.Count);
                for (int k = 0; k < safe.Count; k++)
                {
                    flux.Store(k, i, Lanes.Select(marked, safe.Load(k, 0), flux.Load(k, i)));
                }
            }
        }
    }

    // The means are finite here, so anything else is the plugin's doing.
    private void CheckReconstruction(in Window cells, in Rows low, in Rows high, int count, int i, int j)
    {
        int inLow = FirstNotFinite(low, scheme.Mark, 0, count), n = inLow >= 0 ? inLow : FirstNotFinite(high, scheme.Mark, 0, count);
        if (n >= 0)
        {
            throw new SimulationException(
                $"the reconstruction is not finite in the cell at {scheme.Grid.Describe(scheme.Grid.Centre(i + n, j))}, " +
                $"where {scheme.Describe(cells[0], n)}",
                scheme.Options.Reconstruction);
        }
    }

    // A flux is not to blame for a face state that is not admissible: the cell beside it falls back.
    private void CheckFlux(in Window cells, in Rows left, in Rows right, in Rows flux, int count, int i, int j)
    {
        Equations equations = scheme.Phase.Equations;
        for (int n = FirstNotFinite(flux, flux.Count, 0, count); n >= 0; n = FirstNotFinite(flux, flux.Count, n + 1, count))
        {
            if (equations.FirstInadmissible(left.From(n), 1) < 0 && equations.FirstInadmissible(right.From(n), 1) < 0)
            {
                Grid grid = scheme.Grid;
                Point centre = grid.Centre(i + n, j);
                Point face =
                    cells.Axis == 0 ? centre with { X = grid.X.Face(grid.FirstColumn + i + n) } : centre with { Y = grid.Y.Face(j) };
                bool marked = cells[-1][scheme.Mark, n] + cells[0][scheme.Mark, n] > 0;
                throw new SimulationException(
                    $"the flux is not finite at {grid.Describe(face)}, " +
                    $"between ({scheme.Describe(left, n)}) and ({scheme.Describe(right, n)})",
                    marked ? scheme.Options.FallbackFlux : scheme.Options.Flux);
            }
        }
    }
}
