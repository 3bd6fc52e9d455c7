using System.Runtime.CompilerServices;
using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>Stokes's drag on a sphere.</summary>
[Plugin("creeping-1")]
public sealed class Creeping() : SphereDragLaw(maxReynolds: 1)
{
    [MethodImpl(Jit.Hot)]
    protected override Lanes CdTimesRe(Lanes re, Lanes mach, in Surroundings around) => 24;
}

/// <summary>A force equal to the slip, which so takes 1 from the speed of what passes a point particle.</summary>
[Plugin("proportional-1")]
public sealed class Proportional : SlipDragLaw, ITransmission
{
    public double Transmit(double slip) => Math.Max(0, slip - 1);

    [MethodImpl(Jit.Hot)]
    protected override Lanes Force(Lanes slip) => slip;
}

/// <summary>Grains with a stopping time of 1.</summary>
[Plugin("stopping-1")]
public sealed class Stopping : IDragLaw
{
    [MethodImpl(Jit.Hot)]
    public Lanes ForcePerSlip(Lanes slip, in Surroundings around) => around.DustDensity;
}
