namespace Mote.Contracts;

/// <summary>A fluid stored as the means of its conserved variables over the cells of the grid.</summary>
public sealed class GridPhase : IFluidPhase
{
    private readonly GridSurvey survey;
    private double shift;

    /// <summary>Builds the phase in its initial state.</summary>
    public GridPhase(PhaseSetup setup)
    {
        Setup = setup;
        Physics = (FluidPhysics)setup.Physics;
        Grid = setup.Domain.Grid;
        Equations = Physics.CreateEquations(setup.Scale);
        Ledger = new Ledger(Physics, Grid);
        Cells = new Rows(checked(Grid.Rows * Equations.Count), Grid.Columns, margin: 1);
        for (int j = 0; j < Grid.Rows; j++)
        {
            setup.Initial.Sample(j, Row(j));
        }

        survey = GridSurvey.Of(this);
        Verify();
    }

    /// <inheritdoc/>
    public PhaseSetup Setup { get; }

    /// <summary>What it is made of.</summary>
    public FluidPhysics Physics { get; }

    /// <summary>Its cells.</summary>
    public Grid Grid { get; }

    /// <inheritdoc/>
    public Equations Equations { get; }

    /// <summary>Where an operator books what crosses the boundaries.</summary>
    public Ledger Ledger { get; }

    /// <summary>
    /// The conserved variables: variable k of the grid's row j is row j·<see cref="Equations.Count"/> + k, with a margin of one. A method
    /// may put rows of the same shape in their place, so ask anew in every call.
    /// </summary>
    public Rows Cells { get; set; }

    /// <summary>Whether a method transports it. If not, a coupling may.</summary>
    public bool HasMethod { get; internal init; } = true;

    /// <summary>How far the cells have moved along the first coordinate, for a scheme whose mesh travels.</summary>
    public double Shift { get => shift; set => shift = value; }

    /// <summary>The fastest wave, in cells per unit time along either coordinate, and its place, as last verified.</summary>
    public (double Rate, Point Place) FastestWave => survey.FastestWave();

    /// <inheritdoc/>
    public IReadOnlyList<string> TotalNames => Ledger.Names;

    int IFluidPhase.Batches => Grid.Rows;

    /// <summary>The conserved variables of row j of the grid, one to a row.</summary>
    [MethodImpl(Jit.Inline)]
    public Rows Row(int j) => Cells.Slice(j * Equations.Count, Equations.Count);

    Rows IFluidPhase.States(int batch) => Row(batch);

    [MethodImpl(Jit.Hot)]
    (Lanes X, Lanes Y) IFluidPhase.Centres(int batch, int i) =>
        (Grid.X.From + (Grid.FirstColumn + i + 0.5 + Lanes.Indices) * Grid.X.Width + shift, Grid.Y.Centre(batch));

    [MethodImpl(Jit.Hot)]
    Lanes IFluidPhase.Volumes(int batch, int i) => survey.Volumes.Load(0, i);

    /// <inheritdoc/>
    public void GetTotals(Span<double> totals) => Ledger.Write(survey.Totals, totals);

    /// <summary>As <see cref="Verify"/>, but returns whether all states are admissible.</summary>
    public bool TryVerify() => survey.Run();

    /// <inheritdoc/>
    public void Verify()
    {
        if (TryVerify())
        {
            return;
        }

        Rows w = new(Equations.Count, Grid.Columns);
        double[] state = new double[Equations.Count];
        for (int j = 0; j < Grid.Rows; j++)
        {
            Equations.ToPrimitive(Row(j), w, Grid.Columns);
            if (Equations.FirstInadmissible(w, Grid.Columns) is >= 0 and int i)
            {
                w.GetColumn(i, state);
                string fault = state.All(double.IsFinite) ? "not admissible" : "not finite";
                throw new SimulationException(
                    $"'{Setup.Name}' is {fault} at {Grid.Describe(Centre(i, j))}: {Physics.Describe(state, Grid)}");
            }
        }

        throw new SimulationException($"the totals or wave speeds of '{Setup.Name}' are not finite", Physics);
    }

    /// <inheritdoc/>
    public IReadOnlyList<Table> Tables() =>
        [new FluidTable(Setup, TableLayout.Grid, (long)Grid.Columns * Grid.Rows, ReadCells)];

    /// <inheritdoc/>
    public void Persist(IArchive archive)
    {
        archive.Keep("cells", Cells);
        archive.Keep("shift", ref shift);
        Ledger.Persist(archive);
        if (archive.IsLoading)
        {
            Verify();
        }
    }

    private Point Centre(int i, int j) => Grid.Centre(i, j) with { X = Grid.Centre(i, j).X + shift };

    private void ReadCells(long first, int count, Rows places, Rows primitives)
    {
        for (int n = 0; n < count; n++)
        {
            var (j, i) = Math.DivRem(first + n, Grid.Columns);
            (places[0, n], places[1, n]) = Centre((int)i, (int)j);
            for (int k = 0; k < primitives.Count; k++)
            {
                primitives[k, n] = Cells[(int)j * primitives.Count + k, (int)i];
            }
        }

        Equations.ToPrimitive(primitives, primitives, count);
    }
}
