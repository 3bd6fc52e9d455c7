namespace Mote.Engine;

/// <summary>Checks a case's <c>time</c> and <c>output</c> against each other.</summary>
internal static class ScheduleReader
{
    /// <summary>The times of the frames; null if they are faulty.</summary>
    public static Schedule? Read(Setting root, TimeFormat time, OutputFormat output, Binder binder, Warnings warnings)
    {
        Problems problems = binder.Problems;
        if (time.End / time.MaxStep > 1e12)
        {
            problems.Add(root["time"]["max_step"].At, "'max_step' is so small that the run would take more than the limit of 1e12 steps.");
        }

        Setting setting = root["output"];
        IReadOnlyList<Setting> formats = setting["formats"].Children;
        if (formats.FirstOrDefault(format => formats.First(other => other.Plugin == format.Plugin) != format) is { } repeated)
        {
            problems.Add(repeated.At, $"'formats' names '{repeated.Plugin!.Name}' twice.");
        }

        if (output.Times?.Index().Where(item => Schedule.IsAfter(item.Item, time.End)).ToArray() is [var first, ..] late)
        {
            warnings.Add($"{setting["times"].Children[first.Index].At}: the output {(late.Length == 1 ? "time" : "times")} "
                + $"{Words.List(late.Take(5).Select(item => Words.Number(item.Item)))} {(late.Length == 1 ? "is" : "are")} past the end, "
                + $"{Words.Number(time.End)}, and dropped.");
        }

        Schedule? schedule = null;
        binder.Guard(setting, () => schedule = new Schedule(time.End, output.Times ?? [], output.Every));
        return schedule;
    }
}
