namespace Mote.FiniteVolume;

/// <summary>The loops into which a reconstruction plugin is fused.</summary>
internal abstract class Reconstructor
{
    public static Reconstructor Of(IGridReconstruction plugin) =>
        (Reconstructor)Activator.CreateInstance(typeof(Fused<>).MakeGenericType(plugin.GetType()), plugin)!;

    /// <summary>Writes the first variables' values at the low and high faces of a row of cells.</summary>
    public abstract void Run(in Window cells, int variables, in Rows low, in Rows high, int count);

    private sealed class Fused<TPlugin>(TPlugin plugin) : Reconstructor
        where TPlugin : IGridReconstruction
    {
        [MethodImpl(Jit.Hot)]
        public override void Run(in Window cells, int variables, in Rows low, in Rows high, int count)
        {
            if (cells.Slots is { } slots)
            {
                Across(cells.Rows, slots, cells.Ahead, variables, low, high, count);
            }
            else
            {
                Along(cells.Rows, cells.Ahead, variables, low, high, count);
            }
        }

        // Each loop is compiled by itself, or the two copies of a long formula would be more than the compiler inlines.
        [MethodImpl(Jit.Hot)]
        private void Along(in Rows cells, Lookahead ahead, int variables, in Rows low, in Rows high, int count)
        {
            TPlugin formula = plugin;
            for (int k = 0; k < variables; k++)
            {
                Rows means = cells.Slice(k, 1), below = low.Slice(k, 1), above = high.Slice(k, 1);
                Lookahead soon = ahead.Variable(k);
                for (int i = 0; i < count; i += Lanes.Count)
                {
                    soon.Fetch(i);
                    var faces = formula.Faces(new Stencil(means, 0, i));
                    below.Store(0, i, faces.Low);
                    above.Store(0, i, faces.High);
                }
            }
        }

        [MethodImpl(Jit.Hot)]
        private void Across(in Rows cells, ReadOnlySpan<int> slots, Lookahead ahead, int variables, in Rows low, in Rows high, int count)
        {
            TPlugin formula = plugin;
            for (int k = 0; k < variables; k++)
            {
                Rows below = low.Slice(k, 1), above = high.Slice(k, 1);
                Stencil means = new(cells, k, 0, slots);
                Lookahead soon = ahead.Variable(k);
                for (int i = 0; i < count; i += Lanes.Count)
                {
                    soon.Fetch(i);
                    var faces = formula.Faces(means.From(i));
                    below.Store(0, i, faces.Low);
                    above.Store(0, i, faces.High);
                }
            }
        }
    }
}
