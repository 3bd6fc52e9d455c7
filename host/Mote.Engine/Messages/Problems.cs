namespace Mote.Engine;

/// <summary>Collects what is wrong with the input, so that one refusal can list it all.</summary>
internal sealed class Problems
{
    private const int MostShown = 50;

    private readonly List<CaseException> found = [];

    /// <summary>How many faults there have been. A step of the work is sound if this has not grown.</summary>
    public int Count => found.Count;

    /// <summary>Whether there are more than a refusal shows, so that costly advice can be spared.</summary>
    public bool IsFull => found.Count > 4 * MostShown;

    public void Add(Location at, string message, Exception? cause = null) => Add(new CaseException(at, message, cause));

    public void Add(CaseException problem) => found.Add(problem);

    /// <summary>Forgets all but the first few.</summary>
    public void Keep(int count) => found.RemoveRange(count, found.Count - count);

    public void ThrowIfAny()
    {
        if (found.Count > 0)
        {
            string[] all = [.. found.SelectMany(problem => problem.Problems).Distinct()];
            throw new CaseException(
                all.Length <= MostShown ? all : [.. all[..MostShown], $"... and {all.Length - MostShown} more problems."],
                found.Select(problem => problem.InnerException).FirstOrDefault(cause => cause is not null));
        }
    }
}
