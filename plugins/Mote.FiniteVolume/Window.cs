namespace Mote.FiniteVolume;

/// <summary>A row of cells together with their neighbours along one coordinate, so that the same code serves both.</summary>
internal readonly struct Window
{
    private readonly int variables;

    /// <summary>Neighbours along the first coordinate, in the same rows.</summary>
    [MethodImpl(Jit.Inline)]
    public Window(in Rows cells)
    {
        Rows = cells;
        variables = cells.Count;
    }

    /// <summary>Neighbours in other rows. <paramref name="slots"/> has the first row of each, with the cells' own in the middle.</summary>
    [MethodImpl(Jit.Inline)]
    public Window(in Rows rows, int[] slots, int variables)
    {
        Rows = rows;
        Slots = slots;
        this.variables = variables;
    }

    public Rows Rows { get; }

    public int[]? Slots { get; }

    /// <summary>What the reconstruction is to fetch while it computes.</summary>
    public Lookahead Ahead { get; init; }

    /// <summary>0 along the first coordinate, 1 along the second.</summary>
    public int Axis => Slots is null ? 0 : 1;

    /// <summary>The cells that lie a number of cells further along the coordinate.</summary>
    public Rows this[int offset]
    {
        [MethodImpl(Jit.Inline)]
        get => Slots is null ? Rows.From(offset) : Rows.Slice(Slots[Slots.Length / 2 + offset], variables);
    }
}
