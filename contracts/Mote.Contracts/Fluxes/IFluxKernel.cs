namespace Mote.Contracts;

/// <summary>
/// A flux fused with a conservation law, for batches of faces. States are primitive, one variable to a row. Safe on any
/// thread.
/// </summary>
public interface IFluxKernel
{
    /// <summary>The fluxes through unit faces at rest whose normal is the first coordinate's.</summary>
    void AlongX(in Rows left, in Rows right, in Rows flux, int count);

    /// <summary>The fluxes through unit faces at rest whose normal is the second coordinate's.</summary>
    void AlongY(in Rows left, in Rows right, in Rows flux, int count);

    /// <summary>
    /// The fluxes through unit faces of any orientation and speed s. For equal states that is f(u)·n − s u. Here the vectors of the states
    /// and of the fluxes are turned to the face: see <see cref="Face.Turn"/>.
    /// </summary>
    /// <param name="normals">Two rows for the unit normal and, if the faces move, a third for their speed along it.</param>
    /// <param name="left">The states behind the faces.</param>
    /// <param name="right">The states ahead of them.</param>
    /// <param name="flux">Receives the fluxes.</param>
    /// <param name="speeds">In its first row, receives the speed of the fastest wave of either state, as seen from the face.</param>
    /// <param name="count">The number of faces.</param>
    void Through(in Rows normals, in Rows left, in Rows right, in Rows flux, in Rows speeds, int count);
}
