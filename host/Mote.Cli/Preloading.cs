namespace Mote.Cli;

/// <summary>Has a spare core load what most commands need, while the first reads the arguments.</summary>
internal static class Preloading
{
    public static void Start()
    {
        // Under a launcher, no other thread may be at work when MPI starts: see Mpi.Load.
        if (Environment.ProcessorCount > 1 && Invocation.Launcher is null)
        {
            Start(() => _ = PluginCatalog.BuiltIn);
            Start(() => YamlReader.Read("a: [b]", Location.Default));
        }
    }

    private static void Start(Action load) => new Thread(() =>
    {
        try
        {
            load();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The command meets it too, if it needs this, and then reports it.
        }
    })
    { IsBackground = true, Name = "Mote preloading" }.Start();
}
