using System.Runtime.InteropServices;
using System.Text;
using static Mote.Engine.Hdf5Writer;

namespace Mote.Engine;

/// <summary>
/// Writes a checkpoint: a group for each part, and a dataset for each name. The values pass through one small buffer. All ranks take
/// part, and the leader has the file.
/// </summary>
internal sealed class CheckpointWriter : ITextArchive
{
    /// <summary>The ending of the dataset that says, for each rank's stretch of records, its length and its extreme positions.</summary>
    public const string Stretches = "%stretches";

    private readonly Hdf5Writer? file;
    private readonly Grid grid;
    private readonly HashSet<string> names = [];
    private double[] buffer = [];
    private Team team = new Solo();

    private CheckpointWriter(Hdf5Writer? file, Grid grid) => (this.file, this.grid) = (file, grid);

    public bool IsLoading => false;

    /// <param name="stream">The file; null on all ranks but the leader.</param>
    /// <param name="team">The ranks.</param>
    /// <param name="grid">This rank's block.</param>
    /// <param name="parts">What to save.</param>
    public static void Write(Stream? stream, Team team, Grid grid, Part[] parts)
    {
        CheckpointWriter archive = new(stream is null ? null : new Hdf5Writer(stream), grid);
        foreach (Part part in parts)
        {
            archive.file?.BeginGroup(Part.Escape(part.Path));
            archive.names.Clear();
            archive.team = part.IsShared ? team : new Solo();
            part.State.Persist(archive);
        }

        archive.file?.Finish(CheckpointFile.VersionName, CheckpointFile.Version);
    }

    public void Keep(string name, ref double value) => Put(name, [value]);

    public void Keep(string name, ref double[] values) => Put(name, values);

    public void Keep(string name, ref long value) => Put(name, Element.Long, BitConverter.GetBytes(value));

    public void Keep(string name, ref string text) => Put(name, Element.Byte, Encoding.UTF8.GetBytes(text + "\n"));

    public void Keep(string name, Rows cells)
    {
        if (team.Count > 1 && cells.Length != grid.Columns)
        {
            throw new ArgumentException($"the rows kept as '{name}' must have a value for each of the block's columns");
        }

        int columns = team.Count > 1 ? grid.X.Cells : cells.Length, first = team.Block(columns, team.Rank).Start.Value;
        Begin(name, "", Element.Double, cells.Count, columns);
        foreach (Tile tile in Tile.Cover(0, cells.Count, 0, columns))
        {
            Tile own = tile.Within(team.Block(columns, team.Rank));
            Span<double> values = Room(tile.Size);
            for (int j = 0; j < own.Rows && own.Columns > 0; j++)
            {
                cells[(int)own.Row + j].AsSpan(cells.Length).Slice(own.Column - first, own.Columns)
                    .CopyTo(values[(j * (team.Leads ? tile.Columns : own.Columns))..]);
            }

            if (team.Leads)
            {
                Complete(tile, columns, values);
                file!.Append(values);
            }
            else if (own.Size > 0)
            {
                team.Send(0, values[..own.Size]);
            }
        }
    }

    public void KeepSum(string name, Span<double> parts) => PutRowOfEachRank(name, parts);

    public void KeepRecords(string name, int width, ref double[] records)
    {
        if (width < 1 || records.Length % width != 0)
        {
            throw new ArgumentException($"the {records.Length} values kept as '{name}' are not whole records of {width}");
        }

        var (least, most) = (double.PositiveInfinity, double.NegativeInfinity);
        for (int n = 0; n < records.Length; n += width)
        {
            (least, most) = (Math.Min(least, records[n]), Math.Max(most, records[n]));
        }

        double[] counts = new double[team.Count];
        counts[team.Rank] = records.Length / width;
        team.Max(counts);
        PutRowOfEachRank(name, [counts[team.Rank], least, most], Stretches);
        Begin(name, "", Element.Double, (long)counts.Sum(), width);
        for (int rank = 0; rank < team.Count; rank++)
        {
            PutRows(rank, (long)counts[rank], width, records);
        }
    }

    private void Begin(string name, string ending, Element element, params long[] shape)
    {
        if (!names.Add(Part.Escape(name) + ending))
        {
            throw new ArgumentException($"it keeps two things under the name '{name}'");
        }

        file?.BeginDataset(Part.Escape(name) + ending, element, shape);
    }

    private Span<double> Room(int length)
    {
        buffer = buffer.Length < length ? new double[length] : buffer;
        return buffer.AsSpan(0, length);
    }

    private void Put(string name, ReadOnlySpan<double> values) => Put(name, Element.Double, MemoryMarshal.AsBytes(values));

    private void Put(string name, Element element, ReadOnlySpan<byte> values)
    {
        Begin(name, "", element, values.Length / element.Size);
        file?.Append(values);
    }

    private void Complete(Tile tile, int columns, Span<double> values)
    {
        for (int rank = 1; rank < team.Count; rank++)
        {
            Tile theirs = tile.Within(team.Block(columns, rank));
            ReadOnlySpan<double> received = theirs.Size > 0 ? team.Receive(rank) : [];
            for (int j = 0; j * theirs.Columns < received.Length; j++)
            {
                received.Slice(j * theirs.Columns, theirs.Columns).CopyTo(values[(j * tile.Columns + theirs.Column - tile.Column)..]);
            }
        }
    }

    private void PutRowOfEachRank(string name, ReadOnlySpan<double> row, string ending = "")
    {
        Begin(name, ending, Element.Double, team.Count, row.Length);
        for (int rank = 0; rank < team.Count; rank++)
        {
            PutRows(rank, 1, row.Length, row);
        }
    }

    // The rows of one rank, which the leader writes.
    private void PutRows(int rank, long count, int width, ReadOnlySpan<double> own)
    {
        foreach (Tile tile in team.Leads || rank == team.Rank ? Tile.Cover(0, count, 0, width) : [])
        {
            ReadOnlySpan<double> values =
                rank == team.Rank ? own.Slice((int)tile.Row * width + tile.Column, tile.Size) : team.Receive(rank);
            if (team.Leads)
            {
                file!.Append(values);
            }
            else
            {
                team.Send(0, values);
            }
        }
    }
}
