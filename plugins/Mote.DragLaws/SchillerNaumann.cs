namespace Mote.DragLaws;

/// <summary>Drag on a sphere: Cd = 24/Re · (1 + 0.15 Re^0.687) below Re = 1000, and 0.44 above.</summary>
/// <remarks>Schiller and Naumann (1933). For dilute flow, with Re up to the drag crisis at 200000 and Ma up to 0.6.</remarks>
[Plugin("schiller-naumann")]
public sealed class SchillerNaumann() : SphereDragLaw(maxReynolds: 2e5, maxMach: 0.6)
{
    /// <inheritdoc/>
    [MethodImpl(Jit.Hot)]
    protected override Lanes CdTimesRe(Lanes re, Lanes mach, in Surroundings around) =>
        Lanes.Select(re < 1000, 24 * (1 + 0.15 * Lanes.Pow(re, 0.687)), 0.44 * re);
}
