using System.Globalization;
using System.Reflection;

// The console and the current folder belong to the whole process.
[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Mote.Compatibility.Tests;

/// <summary>The <c>mote</c> command, entered within this process, so that many short runs compile it only once.</summary>
internal static class Command
{
    private static readonly MethodInfo Main = Assembly.Load("mote").EntryPoint!;

    // Without the variable, the command would replace this process to get wider vectors.
    static Command() =>
        Environment.SetEnvironmentVariable("DOTNET_MaxVectorTBitWidth", (64 * Lanes.Count).ToString(CultureInfo.InvariantCulture));

    public static Outcome Run(string folder, params string[] arguments)
    {
        var before = (Environment.CurrentDirectory, Console.Out, Console.Error);
        using StringWriter output = new(), errors = new();
        Enter(folder, output, errors);
        try
        {
            return new((int)Main.Invoke(null, [arguments])!, output.ToString(), errors.ToString());
        }
        finally
        {
            Enter(before.CurrentDirectory, before.Out, before.Error);
        }
    }

    private static void Enter(string folder, TextWriter output, TextWriter errors)
    {
        Environment.CurrentDirectory = folder;
        Console.SetOut(output);
        Console.SetError(errors);
    }
}
