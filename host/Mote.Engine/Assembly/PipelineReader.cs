namespace Mote.Engine;

/// <summary>The names of the stages in order, and the calls of a step.</summary>
internal sealed record Pipeline(string[] Steps, Call[] Calls);

/// <summary>Checks a case's <c>pipeline</c>, and asks its splitting for the calls of a step.</summary>
internal static class PipelineReader
{
    private const int MostCalls = 10_000;

    /// <summary>The pipeline; null if it is faulty.</summary>
    /// <param name="setting">The pipeline.</param>
    /// <param name="operators">The phases that have a method, then the couplings.</param>
    /// <param name="phases">The names of all phases.</param>
    /// <param name="binder">The binder.</param>
    /// <param name="scope">The case's scope.</param>
    public static Pipeline? Read(Setting setting, string[] operators, string[] phases, Binder binder, Scope scope)
    {
        int before = binder.Problems.Count;
        if (!binder.Open(setting))
        {
            return null;
        }

        ISplitting? splitting = binder.Bind<ISplitting>(setting["splitting"], scope);
        Setting written = setting["steps"];
        string[] steps = binder.Bind<string[]>(written, scope) is { } names
            ? Order(written, names, operators, phases, binder.Problems)
            : operators;
        written.Shown = new ListNode([.. steps.Select(step => new ScalarNode(step, written.At))], written.At);
        Call[] calls = [];
        if (splitting is not null && steps.Length > 0)
        {
            binder.Guard(setting["splitting"], () => calls = Sequence(splitting, steps, setting["splitting"].Plugin!));
        }

        return binder.Problems.Count > before ? null : new Pipeline(steps, calls);
    }

    private static string[] Order(Setting setting, string[] names, string[] operators, string[] phases, Problems problems)
    {
        List<string> steps = [];
        bool misnamed = false;
        foreach (var (index, name) in names.Index())
        {
            string? step = Array.Find(operators, known => Words.Same(known, name.Trim()));
            if (step is not null && !steps.Contains(step))
            {
                steps.Add(step);
                continue;
            }

            misnamed |= step is null && Words.Suggest(name, operators) != "";
            problems.Add(setting.Children[index].At, step is not null
                ? $"'steps' names '{step}' twice. The splitting decides how often it runs."
                : phases.Any(phase => Words.Same(phase, name)) ? $"the phase '{name}' has no method, so it is no step. Remove it here."
                : $"there is no phase or coupling {Words.Quote(name)}.{Words.Offer(name, operators, "steps")}");
        }

        if (!misnamed && operators.Except(steps).ToArray() is [_, ..] missing)
        {
            problems.Add(
                setting.At, $"'steps' leaves out {Words.List(missing.Select(Words.Quote))}. It must name each of {Words.List(operators)}.");
        }

        return [.. steps];
    }

    private static Call[] Sequence(ISplitting splitting, string[] steps, PluginType plugin)
    {
        List<Call> calls = [];
        double[] sums = new double[steps.Length];
        foreach (var (index, fraction) in splitting.Sequence(steps.Length))
        {
            if (index < 0 || index >= steps.Length || !(fraction > 0) || calls.Count == MostCalls)
            {
                throw new RefusalException(
                    $"{plugin.Title} is faulty: its call {calls.Count + 1} is of operator {index}, for {Words.Number(fraction)} of the "
                    + $"step. It may make {MostCalls} calls, of operators 0 to {steps.Length - 1}, for positive fractions");
            }

            calls.Add(new Call(index, fraction));
            sums[index] += fraction;
        }

        int wrong = Array.FindIndex(sums, sum => Math.Abs(sum - 1) > 1e-12);
        return wrong < 0
            ? [.. calls]
            : throw new RefusalException(
                $"{plugin.Title} is faulty: its fractions for '{steps[wrong]}' add up to {Words.Exact(sums[wrong])}, not 1");
    }
}
