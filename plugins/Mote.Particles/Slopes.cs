using static Mote.Particles.FieldRows;

namespace Mote.Particles;

/// <summary>The limited slopes of a <see cref="CellField"/>, from the centres of mass of a cell and its neighbours.</summary>
/// <remarks>
/// The rows hold the field of some particles' cells, a particle to a column. The fields of the neighbours follow in the same rows, each
/// <see cref="Places.Batch"/> columns further on.
/// </remarks>
internal static class Slopes
{
    public const int West = Places.Batch, East = 2 * Places.Batch, South = 3 * Places.Batch, North = 4 * Places.Batch;

    private const double Theta = 1.3;

    /// <summary>
    /// minmod(θ·backward, central, θ·forward difference quotient); 0 beside an empty cell, or one whose centre is too near.
    /// </summary>
    /// <param name="around">The cells.</param>
    /// <param name="offsets">Two rows: where in its cell each particle wants the values.</param>
    /// <param name="values">For each quantity from <see cref="U"/> on, receives a row of values, and two rows of slopes.</param>
    /// <param name="count">The number of particles.</param>
    [MethodImpl(Jit.Hot)]
    public static void OnLine(in Rows around, in Rows offsets, in Rows values, int count)
    {
        var (field, at, result) = (around, offsets, values);
        for (int n = 0; n < count; n += Lanes.Count)
        {
            Lanes behind = 1 + field.Load(X, n) - field.Load(X, n + West), ahead = 1 + field.Load(X, n + East) - field.Load(X, n);
            Mask usable = (field.Load(Mass, n + West) > 0) & (field.Load(Mass, n + East) > 0) & (Lanes.Min(behind, ahead) >= 1e-9);
            for (int row = U; row < field.Count; row++)
            {
                Lanes value = field.Load(row, n), rise = value - field.Load(row, n + West), next = field.Load(row, n + East) - value;
                Lanes slope = Minmod.None.With(usable, Theta * rise / behind).With(usable, (rise + next) / (behind + ahead))
                    .With(usable, Theta * next / ahead).Result;
                value += slope * (at.Load(0, n) - field.Load(X, n));
                new State3(row >= Density ? Lanes.Max(0, value) : value, slope, 0).Store(result.Slice(3 * (row - U), 3), n);
            }
        }
    }

    /// <summary>
    /// As <see cref="OnLine"/>, with the minmod of the slopes of four planes, each through the cell, a neighbour beside it and a neighbour
    /// above or below. Values stay within the range of the five cells.
    /// </summary>
    [MethodImpl(Jit.Hot)]
    public static void InPlane(in Rows around, in Rows offsets, in Rows values, int count)
    {
        var (field, at, result) = (around, offsets, values);
        for (int n = 0; n < count; n += Lanes.Count)
        {
            Edge west = new(field, n, n + West, -1, 0), east = new(field, n, n + East, 1, 0);
            Edge south = new(field, n, n + South, 0, -1), north = new(field, n, n + North, 0, 1);
            Plane southWest = new(west, south), southEast = new(east, south), northWest = new(west, north), northEast = new(east, north);
            for (int row = U; row < field.Count; row++)
            {
                Lanes value = field.Load(row, n);
                Lanes left = west.Rise(field.Load(row, n + West) - value), right = east.Rise(field.Load(row, n + East) - value);
                Lanes down = south.Rise(field.Load(row, n + South) - value), up = north.Rise(field.Load(row, n + North) - value);

                Minmod x = Minmod.None, y = Minmod.None;
                southWest.Add(west, left, south, down, ref x, ref y);
                southEast.Add(east, right, south, down, ref x, ref y);
                northWest.Add(west, left, north, up, ref x, ref y);
                northEast.Add(east, right, north, up, ref x, ref y);
                Lanes slopeX = x.Result, slopeY = y.Result;
                Lanes change = Lanes.Clamp(
                    slopeX * (at.Load(0, n) - field.Load(X, n)) + slopeY * (at.Load(1, n) - field.Load(Y, n)),
                    Lanes.Min(0, Lanes.Min(Lanes.Min(left, right), Lanes.Min(down, up))),
                    Lanes.Max(0, Lanes.Max(Lanes.Max(left, right), Lanes.Max(down, up))));
                new State3(value + change, slopeX, slopeY).Store(result.Slice(3 * (row - U), 3), n);
            }
        }
    }

    /// <summary>The way from a cell's centre of mass to a neighbour's.</summary>
    [method: MethodImpl(Jit.Inline)]
    private readonly struct Edge(Rows field, int cell, int neighbour, double across, double up)
    {
        public Lanes Across { get; } = across + (field.Load(X, neighbour) - field.Load(X, cell));

        public Lanes Up { get; } = up + (field.Load(Y, neighbour) - field.Load(Y, cell));

        public Mask Exists { get; } = field.Load(Mass, neighbour) > 0;

        [MethodImpl(Jit.Inline)]
        public Lanes Rise(Lanes difference) => Lanes.Select(Exists, difference, 0);
    }

    /// <summary>The plane over two edges. One that is too thin would give wild slopes, and is left out.</summary>
    private readonly struct Plane
    {
        private readonly Lanes perArea;
        private readonly Mask usable;

        [MethodImpl(Jit.Inline)]
        public Plane(in Edge a, in Edge b)
        {
            Lanes area = a.Across * b.Up - a.Up * b.Across;
            perArea = 1 / area;
            usable = a.Exists & b.Exists & (Lanes.Abs(area) > 0.1);
        }

        [MethodImpl(Jit.Inline)]
        public void Add(in Edge a, Lanes riseA, in Edge b, Lanes riseB, ref Minmod x, ref Minmod y)
        {
            x = x.With(usable, (riseA * b.Up - riseB * a.Up) * perArea);
            y = y.With(usable, (riseB * a.Across - riseA * b.Across) * perArea);
        }
    }

    /// <summary>Of some slopes, the one nearest to 0 if all have the same sign; otherwise, or if there are none, 0.</summary>
    [method: MethodImpl(Jit.Inline)]
    private readonly struct Minmod(Lanes least, Lanes most)
    {
        public static Minmod None
        {
            [MethodImpl(Jit.Inline)]
            get => new(double.PositiveInfinity, double.NegativeInfinity);
        }

        public Lanes Result
        {
            [MethodImpl(Jit.Inline)]
            get => Lanes.Select(least <= most, Lanes.Max(0, least) + Lanes.Min(0, most), 0);
        }

        [MethodImpl(Jit.Inline)]
        public Minmod With(Mask where, Lanes slope) =>
            new(Lanes.Select(where, Lanes.Min(least, slope), least), Lanes.Select(where, Lanes.Max(most, slope), most));
    }
}
