using System.Runtime.CompilerServices;
using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>Nu = 2 + Pr.</summary>
[Plugin("conduction-1")]
public sealed class Conduction : IHeatLaw
{
    [MethodImpl(Jit.Hot)]
    public Lanes Nusselt(Lanes re, Lanes pr) => 2 + pr;
}
