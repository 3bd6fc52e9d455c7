using System.Text;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace Mote.Engine;

/// <summary>Restores parts from a checkpoint that has been verified. Each rank reads its own block from the file.</summary>
internal sealed class CheckpointReader(string path) : ITextArchive, IDisposable
{
    private readonly NativeFile file = H5File.OpenRead(path);
    private double[] buffer = [];
    private IH5Group? group;
    private Team team = new Solo();
    private Grid? grid;

    public bool IsLoading => true;

    public long Version => file.Attribute(CheckpointFile.VersionName).Read<long[]>()[0];

    /// <summary>Restores parts, of a simulation unless the leader alone has them.</summary>
    /// <exception cref="CaseException">One of them cannot take what was saved.</exception>
    public void Load(IEnumerable<Part> parts, Simulation? simulation = null)
    {
        foreach (Part part in parts)
        {
            string name = Part.Escape(part.Path);
            (team, grid) = (part.IsShared ? simulation!.Team : new Solo(), simulation?.Grid);
            group = file.LinkExists(name) ? file.Group(name) : null;
            try
            {
                part.State.Persist(this);
            }
            catch (Exception error) when (error is not (CaseException or IOException))
            {
                throw new CaseException(new Location(path), $"{part.Path} cannot be restored: {Blame.Describe(error)}", error);
            }
        }
    }

    public void Keep(string name, ref double value) => value = Find(name) is { } data ? data.Read<double[]>().Single() : value;

    public void Keep(string name, ref long value) => value = Find(name) is { } data ? data.Read<long[]>().Single() : value;

    public void Keep(string name, ref string text) =>
        text = Find(name) is { } data ? Encoding.UTF8.GetString(data.Read<byte[]>())[..^1] : text;

    public void Keep(string name, ref double[] values) =>
        values = Find(name) is not { } data ? values : data.Space.Dimensions is [0] ? [] : data.Read<double[]>();

    public void Keep(string name, Rows cells)
    {
        int columns = team.Count > 1 ? grid!.X.Cells : cells.Length, first = team.Block(columns, team.Rank).Start.Value;
        if (Find(name, columns, cells.Count) is not { } data)
        {
            return;
        }

        foreach (Tile tile in Tile.Cover(0, cells.Count, first, cells.Length))
        {
            ReadOnlySpan<double> values = Read(data, tile);
            for (int j = 0; j < tile.Rows; j++)
            {
                values.Slice(j * tile.Columns, tile.Columns).CopyTo(cells[(int)tile.Row + j].AsSpan(cells.Length)[(tile.Column - first)..]);
            }
        }
    }

    // On as many ranks as before, each gets its own part back, so that the sums go on to the last digit.
    public void KeepSum(string name, Span<double> parts)
    {
        if (parts.IsEmpty || Find(name, parts.Length) is not { } data)
        {
            return;
        }

        double[] all = data.Read<double[]>();
        if (all.Length == team.Count * parts.Length)
        {
            all.AsSpan(team.Rank * parts.Length, parts.Length).CopyTo(parts);
            return;
        }

        parts.Clear();
        for (int n = 0; team.Leads && n < all.Length; n++)
        {
            parts[n % parts.Length] += all[n];
        }
    }

    public void KeepRecords(string name, int width, ref double[] records)
    {
        if (Find(name, width) is not { } data)
        {
            return;
        }

        // Half a cell more on each side leaves it to the owner to say which side of an edge a record is on.
        double low = team.Leads ? double.NegativeInfinity : grid!.X.Centre(grid.FirstColumn - 1);
        double high = team.Rank == team.Count - 1 ? double.PositiveInfinity : grid!.X.Centre(grid.FirstColumn + grid.Columns);
        double[] stretches = group!.Dataset(Part.Escape(name) + CheckpointWriter.Stretches).Read<double[]>();
        List<Tile> tiles = [];
        for (long n = 0, first = 0; n < stretches.Length; first += (long)stretches[n], n += 3)
        {
            tiles.AddRange(stretches[n + 1] > high || stretches[n + 2] < low ? [] : Tile.Cover(first, (long)stretches[n], 0, width));
        }

        // The first pass counts, so that no more memory is taken than is needed.
        int Select(double[]? target)
        {
            var (filled, wanted) = (0, false);
            foreach (Tile tile in tiles)
            {
                ReadOnlySpan<double> values = Read(data, tile);
                for (int n = 0; n < values.Length; n += tile.Columns)
                {
                    wanted = tile.Column > 0 ? wanted : !(values[n] < low || values[n] > high);
                    if (wanted && target is not null)
                    {
                        values.Slice(n, tile.Columns).CopyTo(target.AsSpan(filled));
                    }

                    filled += wanted ? tile.Columns : 0;
                }
            }

            return filled;
        }

        records = new double[team.Count == 1 ? tiles.Sum(tile => tile.Size) : Select(null)];
        Select(records);
    }

    public void Dispose() => file.Dispose();

    private IH5Dataset? Find(string name) => group?.LinkExists(Part.Escape(name)) == true ? group.Dataset(Part.Escape(name)) : null;

    private IH5Dataset? Find(string name, int columns, int? rows = null)
    {
        IH5Dataset? data = Find(name);
        return data is null
            || (data.Space.Dimensions is [var high, var wide] && wide == (ulong)columns && (long)high == (rows ?? (long)high))
            ? data
            : throw new RefusalException(
                $"its '{name}' was saved with {string.Join(" by ", data.Space.Dimensions)} values, which do not fit");
    }

    private ReadOnlySpan<double> Read(IH5Dataset data, Tile tile)
    {
        buffer = buffer.Length < tile.Size ? new double[tile.Size] : buffer;
        HyperslabSelection inFile = new(2, [(ulong)tile.Row, (ulong)tile.Column], [(ulong)tile.Rows, (ulong)tile.Columns]);
        data.Read(buffer, inFile, new HyperslabSelection(0, (ulong)tile.Size), [(ulong)buffer.Length]);
        return buffer.AsSpan(0, tile.Size);
    }
}
