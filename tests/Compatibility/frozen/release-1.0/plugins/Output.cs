using Mote.Contracts;

namespace Frozen.Release1;

/// <summary>The largest density of the first phase in any frame, and the number of frames, in <c>peak.csv</c>.</summary>
[Plugin("peak-1")]
public sealed class Peak : IOutput, IPersistent
{
    private double largest;

    public void Frame(IRun run, int number) => largest = Math.Max(largest, run.Tables(run.Phases[0].Name)[0].Column("density").Max());

    public void Finish(IRun run) => run.Write("peak.csv", stream =>
    {
        using StreamWriter text = new(stream, leaveOpen: true);
        text.Write(FormattableString.Invariant($"density,frames,time\n{largest},{run.FrameTimes.Count},{run.Time}\n"));
    });

    public void Persist(IArchive archive) => archive.Keep("largest", ref largest);
}
