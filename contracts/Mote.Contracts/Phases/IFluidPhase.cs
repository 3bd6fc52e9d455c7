namespace Mote.Contracts;

/// <summary>
/// A fluid as a local source sees it: the means of its conserved variables over cells, which may be those of the grid or meshless
/// particles. The cells come in batches, in an order that may change from step to step. Different batches may be edited on different
/// threads.
/// </summary>
public interface IFluidPhase : IPhase
{
    /// <summary>Its conservation law.</summary>
    Equations Equations { get; }

    /// <summary>The number of batches in this process's block.</summary>
    int Batches { get; }

    /// <summary>
    /// The conserved variables of a batch, one to a row, to be read and edited. Their <see cref="Rows.Length"/> is the number of its
    /// cells. A method may move them, so ask anew in every call.
    /// </summary>
    Rows States(int batch);

    /// <summary>The centres of a batch's cells from column i on.</summary>
    (Lanes X, Lanes Y) Centres(int batch, int i);

    /// <summary>The volumes of a batch's cells from column i on.</summary>
    Lanes Volumes(int batch, int i);
}
