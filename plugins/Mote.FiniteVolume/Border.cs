namespace Mote.FiniteVolume;

/// <summary>What is kept about one side of the block where the domain ends.</summary>
internal sealed class Border
{
    private readonly LawLoops loops;
    private readonly double width;

    public Border(Scheme scheme, Side side)
    {
        IReadOnlyList<IBoundary> patches = scheme.Phase.Setup.Boundaries.On(side);
        bool sideways = side is Side.Left or Side.Right;
        Axis crossed = sideways ? scheme.Grid.X : scheme.Grid.Y;
        (Side, Faces, Across) = (side, scheme.FacesOn(side), crossed.Cells);
        Only = patches.Count == 1 ? patches[0] : null;
        IsClosed = patches.All(patch => patch.Passage == Passage.Closed);
        Feeds = patches.Any(patch => patch.Passage == Passage.Feeding);
        Places = [.. Enumerable.Range(0, Faces).Select(face => scheme.PlaceOn(side, face))];
        Initial = new double[Faces * scheme.Variables];
        (Outside, loops, width) = (new Rows(scheme.Variables, Faces), scheme.Loops, crossed.Width);
    }

    public Side Side { get; }

    public int Faces { get; }

    /// <summary>The number of cells from here to the opposite side.</summary>
    public int Across { get; }

    /// <summary>The boundary of the whole side, if it has no patches.</summary>
    public IBoundary? Only { get; }

    public bool IsClosed { get; }

    public bool Feeds { get; }

    public Point[] Places { get; }

    /// <summary>The state inside each face at time 0.</summary>
    public double[] Initial { get; }

    /// <summary>The latest state outside each face.</summary>
    public Rows Outside { get; }

    /// <summary>The fastest wave outside some of the faces, in cells per unit time.</summary>
    public double Fastest(int first, int count) => loops.Fastest(Outside.From(first), (int)Side / 2, count) / width;
}
