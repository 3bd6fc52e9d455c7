namespace Mote.Contracts;

/// <summary>One pass over a grid phase that checks every state, finds the fastest wave and adds up the totals.</summary>
/// <remarks>The pass is cut into pieces that the grid alone fixes, so its sums do not depend on the threads.</remarks>
internal abstract class GridSurvey
{
    private const int PieceLength = 2048;

    // Handing fewer cells to another thread takes longer than surveying them.
    private const int CellsPerPart = 8192;

    private readonly GridPhase phase;
    private readonly int piecesPerRow;
    private readonly int parts;
    private readonly double[] rates;
    private readonly double[] sums;
    private readonly double[] totals;
    private readonly Rows volumes;
    private readonly Action<int, int> surveyPart;
    private int fastestPiece;
    private (double Rate, Point Place)? fastest;

    private GridSurvey(GridPhase phase)
    {
        this.phase = phase;
        Grid grid = phase.Grid;
        piecesPerRow = (grid.Columns + PieceLength - 1) / PieceLength;
        rates = new double[piecesPerRow * grid.Rows];
        totals = new double[phase.Equations.Count];
        sums = new double[rates.Length * totals.Length];
        parts = (int)Math.Clamp((long)grid.Columns * grid.Rows / CellsPerPart, 1, Math.Min(rates.Length, phase.Setup.Domain.Workers.Count));
        surveyPart = SurveyPart;
        volumes = new Rows(1, grid.Columns);
        for (int i = 0; i < grid.Columns; i++)
        {
            volumes[0, i] = grid.Volume(i);
        }
    }

    public ReadOnlySpan<double> Totals => totals;

    /// <summary>One row: the volume of a cell in each column.</summary>
    public Rows Volumes => volumes;

    public static GridSurvey Of(GridPhase phase) => phase.Equations.Accept(new Builder(phase));

    public bool Run()
    {
        phase.Setup.Domain.Workers.Run(parts, surveyPart);
        Array.Clear(totals);
        (fastestPiece, fastest) = (0, null);
        bool sound = true;
        for (int piece = 0; piece < rates.Length; piece++)
        {
            sound &= double.IsFinite(rates[piece]);
            fastestPiece = rates[piece] > rates[fastestPiece] ? piece : fastestPiece;
            for (int k = 0; k < totals.Length; k++)
            {
                totals[k] += sums[piece * totals.Length + k];
            }
        }

        foreach (double total in totals)
        {
            sound &= double.IsFinite(total);
        }

        return sound;
    }

    // Halves the fastest piece until one cell is left.
    public (double Rate, Point Place) FastestWave()
    {
        if (fastest is null)
        {
            var (j, first, count) = Piece(fastestPiece);
            Span<double> unused = stackalloc double[totals.Length];
            while (count > 1)
            {
                int half = count / 2;
                bool inFirstHalf = Survey(phase.Row(j).From(first), volumes, half, unused) >= rates[fastestPiece];
                (first, count) = inFirstHalf ? (first, half) : (first + half, count - half);
            }

            fastest = (rates[fastestPiece], phase.Grid.Centre(first, j));
        }

        return fastest.Value;
    }

    /// <summary>Writes the totals of some cells, and returns their fastest rate: infinite if one is not admissible.</summary>
    protected abstract double Survey(in Rows conserved, in Rows volumes, int count, Span<double> sum);

    private (int J, int First, int Count) Piece(int piece)
    {
        int first = piece % piecesPerRow * PieceLength;
        return (piece / piecesPerRow, first, Math.Min(PieceLength, phase.Grid.Columns - first));
    }

    private void SurveyPart(int part, int worker)
    {
        for (int piece = (int)((long)rates.Length * part / parts); piece < (long)rates.Length * (part + 1) / parts; piece++)
        {
            var (j, first, count) = Piece(piece);
            rates[piece] = Survey(phase.Row(j).From(first), volumes.From(first), count, sums.AsSpan(piece * totals.Length, totals.Length));
        }
    }

    private sealed class Builder(GridPhase phase) : ILawVisitor<GridSurvey>
    {
        public GridSurvey Visit<TLaw, TState>(TLaw law)
            where TLaw : struct, IConservationLaw<TState>
            where TState : struct, IState<TState> => new Fused<TLaw, TState>(phase, law);
    }

    private sealed class Fused<TLaw, TState>(GridPhase owner, TLaw formulas) : GridSurvey(owner)
        where TLaw : struct, IConservationLaw<TState>
        where TState : struct, IState<TState>
    {
        private readonly double perWidth = 1 / owner.Grid.X.Width;
        private readonly double perHeight = owner.Grid.Dimensions == 2 ? 1 / owner.Grid.Y.Width : 0;

        [MethodImpl(Jit.Hot)]
        protected override double Survey(in Rows conserved, in Rows volumes, int count, Span<double> sum)
        {
            var (law, cells, volume) = (formulas, conserved, volumes);
            Lanes alongX = perWidth, alongY = perHeight, rate = 0;
            TState total = default;
            for (int i = 0; i < count; i += Lanes.Count)
            {
                TState u = TState.Load(cells, i), w = law.Primitive(u);
                TState turned = Face.Exchange(w, law.Velocity);
                var (west, east) = law.Speeds(w, new Face(1, 0));
                var (south, north) = law.Speeds(turned, new Face(0, 1));
                Lanes here = Lanes.Max(alongX * Lanes.Max(-west, east), alongY * Lanes.Max(-south, north));
                here = Lanes.Select(law.IsAdmissible(w) & (here >= 0), here, double.PositiveInfinity);
                if (i + Lanes.Count > count)
                {
                    Mask real = Mask.First(count - i);
                    here = Lanes.Select(real, here, 0);
                    u = TState.Select(real, u, default);
                }

                rate = Lanes.Max(rate, here);
                total += volume.Load(0, i) * u;
            }

            AddUp(total, sum);
            return rate.Largest();
        }

        [MethodImpl(Jit.Hot)]
        private static void AddUp(TState total, Span<double> sum)
        {
            for (int k = 0; k < TState.Count; k++)
            {
                sum[k] = total[k].Sum();
            }
        }
    }
}
