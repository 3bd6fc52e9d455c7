using System.Runtime.CompilerServices;
using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>The central slope without a limiter, on a grid and on particles along a line.</summary>
[Plugin("central-1")]
public readonly struct Central : IGridReconstruction, IScatteredReconstruction
{
    public int Order => 2;

    public int Ghosts => 2;

    [MethodImpl(Jit.Inline)]
    public (Lanes Low, Lanes High) Faces(in Stencil q) => (q[0] - 0.25 * (q[1] - q[-1]), q[0] + 0.25 * (q[1] - q[-1]));

    [MethodImpl(Jit.Hot)]
    public (Lanes X, Lanes Y) Gradient(in Partners partners)
    {
        Lanes moment = 0, rise = 0;
        for (int n = 0; n < partners.Count; n++)
        {
            Lanes x = partners.Offset(n).X;
            moment += partners.Weight(n) * x * x;
            rise += partners.Weight(n) * x * partners.Difference(n);
        }

        return (Lanes.Select(moment > 0, rise / moment, 0), 0);
    }
}
