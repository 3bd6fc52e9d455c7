using System.Runtime.CompilerServices;
using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>The flux of one mean state between the slowest and the fastest wave.</summary>
[Plugin("two-waves-1")]
public readonly struct TwoWaves<TLaw, TState> : IFlux<TLaw, TState>
    where TLaw : struct, IConservationLaw<TState>
    where TState : struct, IState<TState>
{
    [MethodImpl(Jit.Inline)]
    public TState Flux(TLaw law, in FaceState<TState> left, in FaceState<TState> right, in Face face)
    {
        Lanes slow = Lanes.Min(left.Slowest, right.Slowest), fast = Lanes.Max(left.Fastest, right.Fastest);
        TState mean = 1 / (fast - slow) * (fast * left.Flux - slow * right.Flux + slow * fast * (right.Conserved - left.Conserved));
        return TState.Select(slow >= 0, left.Flux, TState.Select(fast <= 0, right.Flux, mean));
    }
}
