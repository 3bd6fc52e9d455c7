using System.Diagnostics;
using System.Text.Json;

namespace Mote.Engine.Studies;

/// <summary>
/// The folder of a study, which holds all that is needed to go on with it from anywhere. Shards may share it; anything else has it alone.
/// </summary>
internal sealed class StudyFolder : IDisposable
{
    private const string State = ".mote-study";
    private const string IdentityFile = $"{State}/study.json";
    private const string LockFile = $"{State}/lock";
    private const string ResultsFolder = $"{State}/runs";

    // Shards that start together take turns to look at the folder.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly FileStream? use;

    private StudyFolder(string path, Study study, RunFolder? files, FileStream? use)
    {
        (Path, Study, Files, this.use) = (path, study, files, use);
        Results = new ResultStore(Directory.CreateDirectory(System.IO.Path.Combine(path, ResultsFolder)).FullName);
    }

    /// <summary>The folder, as the user named it.</summary>
    public string Path { get; }

    public Study Study { get; }

    public ResultStore Results { get; }

    /// <summary>Where the tables and the report go; null for a shard, which writes neither.</summary>
    public RunFolder? Files { get; }

    public static bool Holds(string path) => File.Exists(System.IO.Path.Combine(path, IdentityFile));

    /// <summary>Takes a folder for a study that has been checked.</summary>
    /// <exception cref="CaseException">It is not empty, is in use, or cannot be written.</exception>
    public static StudyFolder Create(Study study, string? path, bool overwrite)
    {
        string named = path ?? RunFolder.DefaultPath(study.Name);
        if (overwrite && Holds(named))
        {
            // Shards at work must be noticed before anything is removed.
            Lock(named, shared: false).Dispose();
        }

        return Guarded(RunFolder.Create(path, study.Name, overwrite), files =>
        {
            Start(study, files);
            return new StudyFolder(files.Path, study, files, Lock(files.Path, shared: false));
        });
    }

    /// <summary>Takes a share in a folder. If that already holds the same study it is joined, even with leave to overwrite.</summary>
    /// <exception cref="CaseException">It holds something else, is in use, or cannot be written.</exception>
    public static StudyFolder Share(Study study, string? path, bool overwrite)
    {
        path ??= RunFolder.DefaultPath(study.Name);
        string[] Entries() =>
            Directory.Exists(path)
                ? [.. Directory.EnumerateFileSystemEntries(path).Select(entry => System.IO.Path.GetFileName(entry))]
                : [];
        CaseException Taken() =>
            new(
                new Location(path),
                $"this folder {(Holds(path) ? "holds a different study, or one with other settings" : "is not empty")}. "
                    + "Name another, or add --overwrite to replace what Mote wrote there."
            );
        if (!overwrite && Entries().Length > 0 && !Entries().Contains(RunFolder.Manifest))
        {
            throw Taken();
        }

        using RunFolder files = AwaitTurn(path);
        return Guarded(files, _ =>
        {
            if (!Holds(path) || !File.ReadAllBytes(files[IdentityFile]).SequenceEqual(Identity.Of(study, StudyInputs.Of(study))))
            {
                if (!overwrite && Entries().Length > 1)
                {
                    throw Taken();
                }

                Lock(path, shared: false).Dispose();
                Start(study, files.Clear());
            }

            return new StudyFolder(path, study, null, Lock(path, shared: true));
        });
    }

    /// <summary>Takes a folder with the study that it holds.</summary>
    /// <exception cref="CaseException">It is in use, or damaged, or its inputs have been changed.</exception>
    public static StudyFolder Open(string path, PluginCatalog plugins) => Guarded(RunFolder.Open(path), files =>
    {
        Identity identity = Identity.Read(files[IdentityFile]);
        foreach (var (name, hash) in identity.Inputs)
        {
            Location input = new(files[InputFiles.Copy(name)]);
            if (StudyInputs.Hash(TextFile.Read(input.Source, input, Bounds.TableBytes)) != hash)
            {
                throw new CaseException(
                    input,
                    "this file has changed since the study began, so new runs would not match the old. "
                        + "Restore it, or start the study afresh."
                );
            }
        }

        return new StudyFolder(path, Stored(path, identity, plugins), files, Lock(path, shared: false));
    });

    /// <summary>Takes a folder for a team. The leader takes it as one process would, and the others work under its lock.</summary>
    /// <param name="team">The ranks, which all call this.</param>
    /// <param name="plugins">The plugins that are loaded.</param>
    /// <param name="take">How the leader takes it.</param>
    public static StudyFolder Take(Team team, PluginCatalog plugins, Func<StudyFolder> take) => team.Together(() =>
    {
        StudyFolder? taken = team.Leads ? take() : null;
        string path = team.Tell(taken?.Path);
        return taken ?? new StudyFolder(path, Stored(path, Identity.Read(System.IO.Path.Combine(path, IdentityFile)), plugins), null, null);
    });

    /// <summary>Takes the folder of one run, without what an attempt that was cut short left there.</summary>
    public RunFolder ForRun(int run) => RunFolder.Create(System.IO.Path.Combine(Path, "runs", $"{run:D4}"), "", overwrite: true);

    public void Dispose()
    {
        use?.Dispose();
        Files?.Dispose();
    }

    private static Study Stored(string path, Identity identity, PluginCatalog plugins) =>
        StudyReader.Read(plugins, System.IO.Path.Combine(path, InputFiles.Copy(StudyInputs.StudyFile)), [])
            with
        { Design = identity.Design };

    private static StudyFolder Guarded(RunFolder files, Func<RunFolder, StudyFolder> take)
    {
        try
        {
            return RunFolder.Attempt(files.Path, () => take(files));
        }
        catch
        {
            files.Dispose();
            throw;
        }
    }

    private static RunFolder AwaitTurn(string path)
    {
        for (long start = Stopwatch.GetTimestamp(); ; Thread.Sleep(Random.Shared.Next(5, 50)))
        {
            try
            {
                return RunFolder.Open(path);
            }
            catch (CaseException refusal) when (RunFolder.IsLocked(refusal.InnerException) && Stopwatch.GetElapsedTime(start) < Patience)
            {
                // Another shard is looking.
            }
        }
    }

    private static FileStream Lock(string path, bool shared) => RunFolder.Attempt(path, () =>
    {
        Directory.CreateDirectory(System.IO.Path.Combine(path, State));
        return new FileStream(
            System.IO.Path.Combine(path, LockFile),
            FileMode.OpenOrCreate,
            shared ? FileAccess.Read : FileAccess.ReadWrite,
            shared ? FileShare.Read : FileShare.None);
    });

    /// <summary>
    /// Removes the runs of any earlier study, and writes the inputs. The identity comes last, since it makes the folder a study.
    /// </summary>
    private static void Start(Study study, RunFolder files)
    {
        if (new DirectoryInfo(files[State]) is { Exists: true } state)
        {
            state.Delete(recursive: true);
        }

        if (new DirectoryInfo(files["runs"]) is { Exists: true, LinkTarget: null } runs)
        {
            foreach (
                DirectoryInfo run in runs.GetDirectories()
                    .Where(run =>
                        run is { LinkTarget: null } && run.Name.All(char.IsAsciiDigit) && run.GetFiles(RunFolder.Manifest).Length > 0))
            {
                RunFolder.Create(run.FullName, "", overwrite: true).Dispose();
                File.Delete(System.IO.Path.Combine(run.FullName, RunFolder.Manifest));
                RemoveIfEmpty(run);
            }

            RemoveIfEmpty(runs);
        }

        var inputs = StudyInputs.Of(study);
        inputs.ForEach(input => files.Write(InputFiles.Copy(input.Name), stream => stream.Write(input.Content)));
        files.Write(IdentityFile, stream => stream.Write(Identity.Of(study, inputs)));
    }

    private static void RemoveIfEmpty(DirectoryInfo folder)
    {
        if (!folder.EnumerateFileSystemInfos().Any())
        {
            folder.Delete();
        }
    }

    /// <summary>What tells one study from another: the hashes of its inputs, and its runs under their labels as first written.</summary>
    private sealed record Identity(int Version, Dictionary<string, string> Inputs, Design Design)
    {
        public static byte[] Of(Study study, List<(string Name, byte[] Content)> inputs) =>
            JsonSerializer.SerializeToUtf8Bytes(
                new Identity(
                    ResultStore.Version,
                    inputs.ToDictionary(input => input.Name, input => StudyInputs.Hash(input.Content)),
                    study.Design),
                ResultStore.Json);

        public static Identity Read(string file)
        {
            try
            {
                using JsonDocument json = JsonDocument.Parse(File.ReadAllBytes(file));
                return json.RootElement.GetProperty("version").GetInt32() is not ResultStore.Version and int version
                    ? throw new CaseException(
                        new Location(file),
                        $"this study is stored in format {version}, and this Mote reads format {ResultStore.Version}. Use a newer Mote.")
                    : json.Deserialize<Identity>(ResultStore.Json)!;
            }
            catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
            {
                throw new CaseException(new Location(file), "this file is damaged. Start the study afresh from inputs/study.yaml.", error);
            }
        }
    }
}
