using Serilog;
using Serilog.Events;

namespace Mote.Engine;

/// <summary>Logs sentences as they are: users' text in them is never read as a template.</summary>
internal static class Logging
{
    /// <summary>For the log, and for <c>--verbose</c>.</summary>
    public static void Note(this ILogger log, string text) => Write(log, LogEventLevel.Debug, text, null);

    public static void Say(this ILogger log, string text) => Write(log, LogEventLevel.Information, text, null);

    public static void Warn(this ILogger log, string text) => Write(log, LogEventLevel.Warning, text, null);

    public static void Fail(this ILogger log, string text, Exception? cause = null) => Write(log, LogEventLevel.Error, text, cause);

    private static void Write(ILogger log, LogEventLevel level, string text, Exception? cause) => log.Write(level, cause, "{Text:l}", text);
}
