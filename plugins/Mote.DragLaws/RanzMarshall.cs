namespace Mote.DragLaws;

/// <summary>Heat transfer to a sphere: Nu = 2 + coefficient · Re^(1/2) Pr^(1/3).</summary>
/// <remarks>Ranz and Marshall (1952), from evaporating drops with Re up to 200.</remarks>
[Plugin("ranz-marshall")]
public sealed class RanzMarshall(RanzMarshallOptions options) : IHeatLaw
{
    private readonly double coefficient = options.Coefficient;

    /// <inheritdoc/>
    [MethodImpl(Jit.Hot)]
    public Lanes Nusselt(Lanes re, Lanes pr) => 2 + coefficient * Lanes.Sqrt(re) * Lanes.Pow(pr, 1.0 / 3);
}

/// <summary>The options of <see cref="RanzMarshall"/>.</summary>
public sealed class RanzMarshallOptions
{
    /// <summary>The weight of convection. With 0 there is conduction alone.</summary>
    [Limits(AtLeast = 0)]
    public double Coefficient { get; init; } = 0.6;
}
