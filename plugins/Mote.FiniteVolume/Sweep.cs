using Mote.FiniteVolume.Balances;

namespace Mote.FiniteVolume;

/// <summary>
/// Takes one tile of the grid through one stage, row by row, so that each cell is read and written once and all that lies between stays
/// in the caches. One for each thread. No result depends on where the tiles are cut.
/// </summary>
internal sealed class Sweep
{
    private readonly Scheme scheme;
    private readonly Stage stage;
    private readonly Crossings crossings;
    private readonly Balance balance;
    private readonly PrimitiveRows primitives;
    private readonly FaceFluxes faces;
    private readonly Rows perRadius;
    private readonly Rows west, east, flux;
    private Rows south, north, below;
    private Rows nextSouth, nextNorth, above;

    public Sweep(Scheme scheme, Stage stage, GhostStates ghosts, Crossings crossings, int length)
    {
        (this.scheme, this.stage, this.crossings) = (scheme, stage, crossings);
        balance = scheme.CreateBalance(length + 2);
        primitives = new PrimitiveRows(scheme, stage, ghosts, balance, length);
        faces = new FaceFluxes(scheme, balance, length);
        (west, east, south, north, nextSouth, nextNorth) = (States(), States(), States(), States(), States(), States());
        (flux, below, above) = (Fluxes(), Fluxes(), Fluxes());
        perRadius = new Rows(1, scheme.Grid.Geometry == Geometry.Axisymmetric ? scheme.Grid.Columns : 0);
        for (int i = 0; i < perRadius.Length; i++)
        {
            perRadius[0, i] = 1 / scheme.Grid.Centre(i, 0).X;
        }

        Rows States() => new(scheme.Mark + 1, length + 2);
        Rows Fluxes() => new(scheme.Variables, length + 1);
    }

    /// <summary>Returns whether all of the source that it read was admissible.</summary>
    [MethodImpl(Jit.Hot)]
    public bool Run(in Tile tile)
    {
        faces.Careful = stage.Marks is not null;
        primitives.Begin(tile);
        if (scheme.Grid.Dimensions == 1)
        {
            Update(tile, 0, primitives.Line());
            return primitives.AllAdmissible;
        }

        int variables = scheme.Variables;
        for (int j = tile.FirstRow - 1; j <= tile.EndRow; j++)
        {
            Lookahead toRead = new(stage.Source, (j + scheme.Ghosts) * variables, stage.Start, j * variables, tile.FirstColumn);
            Window cells = primitives.Around(j) with { Ahead = toRead };
            faces.Reconstruct(cells, nextSouth, nextNorth, tile.Columns, tile.FirstColumn, j);
            if (j >= tile.FirstRow)
            {
                faces.Flux(cells, north, nextSouth, above, tile.Columns, tile.FirstColumn, j);
                crossings.RecordRow(stage.Number, j, tile, above);
            }

            if (j > tile.FirstRow)
            {
                Update(tile, j - 1, cells[-1]);
            }

            (south, nextSouth) = (nextSouth, south);
            (north, nextNorth) = (nextNorth, north);
            (below, above) = (above, below);
        }

        return primitives.AllAdmissible;
    }

    [MethodImpl(Jit.Hot)]
    private void Update(in Tile tile, int j, in Rows cells)
    {
        var (grid, first, count, variables) = (scheme.Grid, tile.FirstColumn, tile.Columns, scheme.Variables);
        Lookahead toWrite = new(stage.Target, (j + 1) * variables, stage.Target, (j + 1) * variables, first);
        faces.Reconstruct(new Window(cells.From(-1)) { Ahead = toWrite }, west, east, count + 2, first - 1, j);
        faces.Flux(new Window(cells), east, west.From(1), flux, count + 1, first, j);
        crossings.RecordEnds(stage.Number, j, tile, flux);

        RowOfStage row = new(
            stage.Start.Slice(j * variables, variables).From(first),
            stage.Source.Slice(j * variables, variables).From(first),
            stage.Target.Slice(j * variables, variables).From(first),
            stage.Weight);
        double step = stage.Weight * stage.Step;
        if (grid.Dimensions == 1)
        {
            scheme.Loops.Update(row, flux, stage.Step / grid.X.Width, count);
        }
        else
        {
            scheme.Loops.Update(row, flux, stage.Step / grid.X.Width, below, above, stage.Step / grid.Y.Width, count);
            balance.AddSources(1, row, south, north, step, count);
        }

        if (grid.Geometry == Geometry.Axisymmetric)
        {
            scheme.Loops.AddCurvature(row.Target, cells, flux, perRadius.From(first), step, count);
        }

        balance.AddSources(0, row, west.From(1), east.From(1), step, count);
    }
}
