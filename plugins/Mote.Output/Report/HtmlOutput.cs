using System.Text;

namespace Mote.Output;

/// <summary>One page that works offline, <c>report.html</c>: a time slider over the frames, the totals over time, and the case.</summary>
/// <remarks>A long run shows every second, fourth or eighth frame, and its last, so that the page stays under about 15 MB.</remarks>
[Plugin("html")]
public sealed class HtmlOutput : IOutput, IPersistent
{
    private readonly Album album = new();
    private readonly FlowRecord flow = new();

    /// <inheritdoc/>
    public void Frame(IRun run, int number) => album.Offer(number, run.Time >= run.End, () => Draw(FrameFigures.Of(run)));

    /// <inheritdoc/>
    public void Observe(IRun run) => flow.Observe(run);

    /// <inheritdoc/>
    public void Finish(IRun run)
    {
        string page = ReportPage.Of(run, album.Frames, Draw(RunFigures.Paths(run, flow)), Draw(RunFigures.Totals(run)));
        run.Write("report.html", stream => stream.Write(Encoding.UTF8.GetBytes(page)));
    }

    /// <inheritdoc/>
    public void Persist(IArchive archive)
    {
        album.Persist(archive);
        flow.Persist(archive);
    }

    private static Picture[] Draw(IEnumerable<Figure> figures) =>
        [.. figures.Select(figure => new Picture(figure.Title, Sheet.Png(figure, Picture.Magnification)))];
}
