using System.Net;
using static System.FormattableString;

namespace Mote.Output;

/// <summary>The text of a run's report. It holds no date and no timing, so the same run gives the same page.</summary>
internal static class ReportPage
{
    public static string Of(IRun run, IReadOnlyList<(int Number, Picture[] Pictures)> frames, Picture[] paths, Picture[] totals)
    {
        string cells = run.Grid.Dimensions == 1 ? Invariant($"{run.Grid.X.Cells}") : Invariant($"{run.Grid.X.Cells} × {run.Grid.Y.Cells}");
        string thinned =
            frames.Count < run.FrameTimes.Count ? Invariant($"<p>{frames.Count} of the {run.FrameTimes.Count} frames are shown.</p>") : "";
        IEnumerable<string> slides =
            from frame in frames
            let label = Invariant($"t = {run.FrameTimes[frame.Number]:G6} (frame {frame.Number})")
            select $"<div class=\"frame\" data-label=\"{label}\">{Images(frame.Pictures)}</div>";
        return Invariant($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Escape(run.Name)}</title>
            <style>{Resource("report.css")}</style>
            </head>
            <body>
            <h1>{Escape(run.Name)}</h1>
            <p id="description">{Escape(run.Description)}</p>
            <p id="status"><strong class="{Escape(run.Status)}">{Escape(run.Status)}</strong> at t = {run.Time:G6} of {run.End:G6},
            after {run.Steps} steps on {cells} cells.</p>
            <section id="frames">
            <h2>Frames</h2>
            {thinned}
            <div id="controls">
            <button id="play" type="button">Play</button>
            <input id="slider" type="range" min="0" max="{frames.Count - 1}" value="{frames.Count - 1}" aria-label="Time">
            <output id="time" for="slider"></output>
            </div>
            {string.Join('\n', slides)}
            </section>
            {(paths.Length > 0 ? $"<section id=\"paths\"><h2>Paths</h2>{Images(paths)}</section>" : "")}
            <section id="totals"><h2>Totals over time</h2>{Images(totals)}</section>
            <section id="case">
            <h2>The case</h2>
            <p>With all its defaults, as in <code>case.yaml</code>. <code>mote run case.yaml</code> repeats the run.</p>
            <pre>{Escape(run.CaseText)}</pre>
            </section>
            <script>{Resource("report.js")}</script>
            </body>
            </html>

            """);
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(text);

    private static string Images(Picture[] pictures) => string.Concat(
        from picture in pictures
        let data = Convert.ToBase64String(picture.Image)
        select Invariant($"<img alt=\"{Escape(picture.Title)}\" srcset=\"data:image/png;base64,{data} {Picture.Magnification}x\">"));

    private static string Resource(string name)
    {
        using StreamReader reader = new(typeof(ReportPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
