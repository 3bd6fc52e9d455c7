using System.Runtime.CompilerServices;
using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>Linear sound in a medium of unit density: ∂p/∂t + c² ∇·V = 0 and ∂V/∂t + ∇p = 0.</summary>
[Plugin("acoustics-1")]
public sealed class Acoustics(AcousticsOptions options)
    : FluidPhysics(["pressure", .. Field.Vector("velocity")], ["compression", .. Field.Vector("momentum")], ["intensity"])
{
    public override Equations CreateEquations(double scale) => Equations.Of<Law, State3>(new Law(options.SoundSpeed));

    public override void Derive(Span<double> fields, Point position) => fields[3] = fields[0] * fields[1];

    public override (string Field, string MustBe)? CheckState(ReadOnlySpan<double> fields) =>
        Math.Abs(fields[1]) < options.SoundSpeed ? null : ("velocity", "subsonic");

    private readonly struct Law(double c) : IRoeLaw<State3>
    {
        public int Velocity => 1;

        [MethodImpl(Jit.Inline)]
        public State3 Conserved(State3 w) => w;

        [MethodImpl(Jit.Inline)]
        public State3 Primitive(State3 u) => u;

        [MethodImpl(Jit.Inline)]
        public State3 Flux(State3 w, State3 u, in Face face) => new(c * c * w[1], w[0], 0);

        [MethodImpl(Jit.Inline)]
        public (Lanes Slowest, Lanes Fastest) Speeds(State3 w, in Face face) => (-c, c);

        [MethodImpl(Jit.Inline)]
        public Mask IsAdmissible(State3 w) => Mask.True;

        [MethodImpl(Jit.Inline)]
        public RoeWaves<State3> Waves(State3 left, State3 right)
        {
            var (p, u, _) = right - left;
            return new(0, c, 0.5 * (p - c * u) * new State3(1, -1 / c, 0), 0.5 * (p + c * u) * new State3(1, 1 / c, 0));
        }
    }
}

public sealed class AcousticsOptions
{
    /// <summary>The speed of sound c.</summary>
    [Limits(Above = 0)]
    public required double SoundSpeed { get; init; }
}
