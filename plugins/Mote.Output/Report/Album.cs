using System.Runtime.InteropServices;

namespace Mote.Output;

/// <summary>A PNG image and the words that stand for it.</summary>
internal sealed record Picture(string Title, byte[] Image)
{
    /// <summary>The image's pixels to one of the page's.</summary>
    public const float Magnification = 1.5f;
}

/// <summary>The pictures of evenly spaced frames and of the last. When it is full, it drops every second one.</summary>
internal sealed class Album : IPersistent
{
    private const int MostFrames = 101;
    private const int MostBytes = 10 << 20;

    private List<(int Number, Picture[] Pictures)> frames = [];
    private long stride = 1;

    public IReadOnlyList<(int Number, Picture[] Pictures)> Frames => frames;

    /// <summary>Has a frame drawn if it is to be kept.</summary>
    public void Offer(int number, bool last, Func<Picture[]> draw)
    {
        // The last frame of a run that has since been extended counts as any other.
        frames.RemoveAll(frame => frame.Number % stride != 0 || frame.Number >= number);
        if (number % stride == 0)
        {
            frames.Add((number, draw()));
            while (
                frames.Count > 2 && (frames.Count > MostFrames || frames.Sum(frame => frame.Pictures.Sum(p => p.Image.Length)) > MostBytes))
            {
                stride *= 2;
                frames.RemoveAll(frame => frame.Number % stride != 0);
            }
        }

        if (last && number % stride != 0)
        {
            frames.Add((number, draw()));
        }
    }

    public void Persist(IArchive archive)
    {
        double[] packed = Pack();
        archive.Keep("stride", ref stride);
        archive.Keep("pictures", ref packed);
        if (archive.IsLoading)
        {
            Unpack(packed);
        }
    }

    // An archive holds numbers, so each four bytes travel as one.
    private double[] Pack()
    {
        using MemoryStream bytes = new();
        using BinaryWriter writer = new(bytes);
        writer.Write(frames.Count);
        foreach (var (number, pictures) in frames)
        {
            writer.Write(number);
            writer.Write(pictures.Length);
            foreach (var (title, image) in pictures)
            {
                writer.Write(title);
                writer.Write(image.Length);
                writer.Write(image);
            }
        }

        bytes.SetLength((bytes.Length + 3) / 4 * 4);
        return Array.ConvertAll(MemoryMarshal.Cast<byte, int>(bytes.ToArray()).ToArray(), word => (double)word);
    }

    private void Unpack(double[] packed)
    {
        using BinaryReader reader = new(
            new MemoryStream(MemoryMarshal.AsBytes(Array.ConvertAll(packed, word => (int)word).AsSpan()).ToArray()));
        T[] Many<T>(Func<T> read) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];
        frames = [.. Many(() => (reader.ReadInt32(), Many(() => new Picture(reader.ReadString(), reader.ReadBytes(reader.ReadInt32())))))];
    }
}
