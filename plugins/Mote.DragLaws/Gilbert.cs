namespace Mote.DragLaws;

/// <summary>Drag on a sphere: Cd = 0.46 + 28 Re^−0.85.</summary>
/// <remarks>
/// Gilbert's fit, in the form that Chertock, Cui and Kurganov (2017) use for the dusty shock tube. It ignores the Mach number, and
/// falls below Stokes drag under Re = 0.3.
/// </remarks>
[Plugin("gilbert")]
public sealed class Gilbert() : SphereDragLaw(maxReynolds: 2e5)
{
    /// <inheritdoc/>
    [MethodImpl(Jit.Hot)]
    protected override Lanes CdTimesRe(Lanes re, Lanes mach, in Surroundings around) => 0.46 * re + 28 * Lanes.Pow(re, 0.15);
}
