namespace Mote.Engine;

/// <summary>What a case calls the fields of a physics.</summary>
internal static class FieldNames
{
    /// <summary>The name of each field on a grid; null if it is not shown.</summary>
    public static string?[] NamesOn(this IPhysics physics, Grid grid)
    {
        string?[] names = new string?[physics.Fields.Count];
        for (int k = 0; k < names.Length; k++)
        {
            names[k] = physics.Fields[k].NameOn(grid);
        }

        return names;
    }
}
