using System.Runtime.CompilerServices;

namespace Mote.Engine.Conformance;

/// <summary>Two primitive states, and the face between them: its unit normal, and its speed along that.</summary>
internal sealed record Meeting(double[] Left, double[] Right, double NormalX, double NormalY, double Speed = 0);

/// <summary>Asks a fluid's conservation law about single states, and supplies states to ask about: those of its initial data.</summary>
internal sealed class Probe
{
    private const int MostStates = 300;

    private readonly PhaseSetup setup;
    private readonly Rows left, right, faces = new(3, 1), result, speeds = new(1, 1);

    public Probe(PhaseSetup setup)
    {
        this.setup = setup;
        Law = ((FluidPhysics)setup.Physics).CreateEquations(setup.Scale);
        Physical = new NumericalFlux(typeof(LeftFlux<,>), null).For(Law);
        (left, right, result) = (new(Law.Count, 1), new(Law.Count, 1), new(Law.Count, 1));
        Grid grid = setup.Domain.Grid;
        Random random = new(1);
        States =
        [
            .. Enumerable.Range(0, MostStates).Select(_ =>
            {
                double[] state = new double[Law.Count];
                setup.Initial.At(grid.Centre(random.Next(grid.Columns), random.Next(grid.Rows)), state);
                return state;
            }).Where(IsAdmissible),
        ];
    }

    public Equations Law { get; }

    /// <summary>What the left state alone carries through a face: f(u)·n − s u.</summary>
    public IFluxKernel Physical { get; }

    /// <summary>Admissible primitive states.</summary>
    public IReadOnlyList<double[]> States { get; }

    public double[] Conserved(double[] primitive)
    {
        Law.ToConserved(Fill(left, primitive), result, 1);
        return Read();
    }

    public double[] Primitive(double[] conserved)
    {
        Law.ToPrimitive(Fill(left, conserved), result, 1);
        return Read();
    }

    public bool IsAdmissible(double[] primitive) => Law.FirstInadmissible(Fill(left, primitive), 1) < 0;

    /// <summary>The flux through a face, with the same input in every lane.</summary>
    public double[] Flux(IFluxKernel kernel, Meeting at)
    {
        Fill(faces, [at.NormalX, at.NormalY, at.Speed]);
        kernel.Through(faces, Fill(left, Turn(at.Left, at, 1)), Fill(right, Turn(at.Right, at, 1)), result, speeds, 1);
        return Turn(Read(), at, -1);
    }

    /// <summary>The fluxes through many faces, from one call of the kernel, and the fastest wave at each.</summary>
    public (double[] Flux, double Rate)[] Fluxes(IFluxKernel kernel, IReadOnlyList<Meeting> all)
    {
        int count = all.Count;
        Rows normals = new(3, count), rates = new(1, count), behind = Batch(), ahead = Batch(), flux = Batch();
        foreach (var (i, at) in all.Index())
        {
            normals.SetColumn(i, [at.NormalX, at.NormalY, at.Speed]);
            behind.SetColumn(i, Turn(at.Left, at, 1));
            ahead.SetColumn(i, Turn(at.Right, at, 1));
        }

        kernel.Through(normals, behind, ahead, flux, rates, count);
        return [.. all.Select((at, i) => (Turn([.. Enumerable.Range(0, Law.Count).Select(k => flux[k, i])], at, -1), rates[0, i]))];

        Rows Batch() => new(Law.Count, count);
    }

    /// <summary>The speed of the left state's fastest wave, as seen from the face.</summary>
    public double Rate(Meeting at)
    {
        Flux(Physical, at with { Right = at.Left });
        return speeds[0, 0];
    }

    /// <summary>For each variable, the size of the terms of a flux, to which its round-off is proportional.</summary>
    public double[] Scale(Meeting at)
    {
        Meeting back = at with { Left = at.Right };
        double rate = Math.Max(Rate(at), Rate(back)) + Math.Abs(at.Speed);
        double[] Terms(Meeting side) => [.. Flux(Physical, side).Zip(Conserved(side.Left), (f, u) => Math.Abs(f) + rate * Math.Abs(u))];
        return Pool([.. Terms(at).Zip(Terms(back), (a, b) => a + b)]);
    }

    /// <summary>Sizes in which both components of the vector count as their sum, since turning it mixes them.</summary>
    public double[] Pool(double[] sizes)
    {
        if (Law.Velocity is >= 0 and int v)
        {
            sizes[v] = sizes[v + 1] = sizes[v] + sizes[v + 1];
        }

        return sizes;
    }

    public string Describe(double[] primitive) => $"({((FluidPhysics)setup.Physics).Describe(primitive, setup.Domain.Grid)})";

    public string Describe(Meeting at) =>
        (at.Left == at.Right ? $"with {Describe(at.Left)} on both sides" : $"between {Describe(at.Left)} and {Describe(at.Right)}")
        + $", at a face with the normal {Trial.List([at.NormalX, at.NormalY])} and the speed {Words.Number(at.Speed)}";

    private static Rows Fill(Rows rows, double[] values)
    {
        for (int k = 0; k < values.Length; k++)
        {
            rows.Store(k, 0, values[k]);
        }

        return rows;
    }

    // To the face if the sense is 1, and back if it is −1.
    private double[] Turn(double[] state, Meeting at, int sense)
    {
        var (v, cos, sin) = (Law.Velocity, at.NormalX, sense * at.NormalY);
        return v < 0
            ? state
            : [.. state[..v], cos * state[v] + sin * state[v + 1], cos * state[v + 1] - sin * state[v], .. state[(v + 2)..]];
    }

    private double[] Read()
    {
        double[] values = new double[Law.Count];
        result.GetColumn(0, values);
        return values;
    }

    private readonly struct LeftFlux<TLaw, TState> : IFlux<TLaw, TState>
        where TLaw : struct, IConservationLaw<TState>
        where TState : struct, IState<TState>
    {
        [MethodImpl(Jit.Inline)]
        public TState Flux(TLaw law, in FaceState<TState> left, in FaceState<TState> right, in Face face) => left.Flux;
    }
}
