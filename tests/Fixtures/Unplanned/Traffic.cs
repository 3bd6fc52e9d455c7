using System.Runtime.CompilerServices;
using Mote.Contracts;

namespace Unplanned;

/// <summary>Cars on roads along x, which fill the share ρ of the road and drive at the speed limit times 1 − ρ.</summary>
/// <remarks>Lighthill and Whitham (1955), and Richards (1956).</remarks>
[Plugin("traffic")]
public sealed class Traffic(TrafficOptions options) : FluidPhysics(primitives: ["density"], totals: ["cars"], derived: ["speed"])
{
    public override Equations CreateEquations(double scale) => Equations.Of<Law, State1>(new Law(options.SpeedLimit));

    public override void Derive(Span<double> fields, Point position) => fields[1] = options.SpeedLimit * (1 - fields[0]);

    private readonly struct Law(double limit) : IScalarLaw<State1>
    {
        public int Velocity => -1;

        [MethodImpl(Jit.Inline)]
        public State1 Conserved(State1 w) => w;

        [MethodImpl(Jit.Inline)]
        public State1 Primitive(State1 u) => u;

        [MethodImpl(Jit.Inline)]
        public State1 Flux(State1 w, State1 u, in Face face) => face.NormalX * limit * (1 - w[0]) * u;

        [MethodImpl(Jit.Inline)]
        public (Lanes Slowest, Lanes Fastest) Speeds(State1 w, in Face face)
        {
            Lanes speed = face.NormalX * limit * (1 - 2 * w[0]);
            return (speed, speed);
        }

        [MethodImpl(Jit.Inline)]
        public Mask IsAdmissible(State1 w) => (w[0] >= 0) & (w[0] <= 1);

        [MethodImpl(Jit.Inline)]
        public Lanes SonicPoint(in Face face) => 0.5 * (1 - face.Speed / (face.NormalX * limit));
    }
}

public sealed class TrafficOptions
{
    /// <summary>The speed on an empty road.</summary>
    [Limits(Above = 0)]
    public double SpeedLimit { get; init; } = 1;
}
