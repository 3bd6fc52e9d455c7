namespace Mote.Engine;

/// <summary>The warnings of one run, each text once. Safe on any thread.</summary>
internal sealed class Warnings
{
    private const int Most = 200;

    private readonly List<string> given = [];
    private Action<string>? listener;

    public IReadOnlyList<string> All
    {
        get
        {
            lock (given)
            {
                return [.. given];
            }
        }
    }

    public int Count => given.Count;

    /// <summary>Puts those that a run had given at its checkpoint in the place of those so far.</summary>
    public void Replace(IEnumerable<string> texts)
    {
        lock (given)
        {
            given.Clear();
            given.AddRange(texts);
        }
    }

    public void Add(string text)
    {
        lock (given)
        {
            if (given.Count < Most && !given.Contains(text))
            {
                given.Add(text);
                listener?.Invoke(text);
            }
        }
    }

    /// <summary>Passes on those so far, and each later one as it comes.</summary>
    public void Listen(Action<string>? receiver)
    {
        lock (given)
        {
            listener = receiver;
            given.ForEach(text => receiver?.Invoke(text));
        }
    }
}
