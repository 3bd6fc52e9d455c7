using System.Diagnostics;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Text;

namespace Mote.Engine;

/// <summary>The processes of an MPI job.</summary>
/// <remarks>
/// A plugin may throw on one rank while the others wait for it. So no call blocks: each is started and then polled, along with an alarm
/// that a failing rank sends to all. <see cref="Settle"/> then completes whatever was under way, and the team can work on.
/// </remarks>
internal sealed class MpiTeam : Team, IDisposable
{
    private const int Data = 1;
    private const int Alarm = 2;
    private const int PollsPerLook = 32;

    private static readonly long PatientTicks = Stopwatch.Frequency / 50;

    private readonly Mpi mpi;
    private readonly nint control;
    private readonly double[] statement = Pinned(Statement.Width);
    private readonly double[] statements;
    private double[] outgoing = Pinned(64), incoming = Pinned(64), operands = Pinned(64), results = Pinned(64);
    private nint sending, combining;
    private (long Number, bool Gathers, int Length) collective;
    private bool alarmed;
    private bool settling;
    private bool ended;

    public MpiTeam(Mpi mpi, int rank, int count, int mostCores)
    {
        (this.mpi, Rank, Count, control) = (mpi, rank, count, mpi.Duplicate());
        statements = Pinned(Statement.Width * count);

        // Ranks that the launcher has bound to cores of their own see only those. Others see the same cores, and must share them.
        string? cores = ProcessStatus.Read("Cpus_allowed");
        double place = XxHash64.HashToUInt64(Encoding.UTF8.GetBytes(Environment.MachineName + cores)) >> 12;
        Cores = Math.Max(1, Math.Min(mostCores, Environment.ProcessorCount / Combine([place], gathers: true).Count(place)));
    }

    public override int Rank { get; }

    public override int Count { get; }

    public override int Cores { get; }

    public override void Max(Span<double> values) => Combine(values, gathers: false).CopyTo(values);

    [MethodImpl(Jit.Hot)]
    public override void Sum(Span<double> values)
    {
        ReadOnlySpan<double> all = Combine(values, gathers: true);
        all[..values.Length].CopyTo(values);
        for (int n = values.Length; n < all.Length; n++)
        {
            values[n % values.Length] += all[n];
        }
    }

    public override ReadOnlySpan<double> Pass(Side toward, ReadOnlySpan<double> values)
    {
        int step = toward == Side.Left ? Count - 1 : 1;
        StartSend((Rank + step) % Count, values);
        ReadOnlySpan<double> received = Receive((Rank + Count - step) % Count);
        Await(ref sending, heedsAlarm: true);
        return received;
    }

    public override void Send(int rank, ReadOnlySpan<double> values)
    {
        StartSend(rank, values);
        Await(ref sending, heedsAlarm: true);
    }

    [MethodImpl(Jit.Hot)]
    public override ReadOnlySpan<double> Receive(int rank)
    {
        ThrowIfAlarmed();
        for (Wait wait = default; ; Idle(ref wait, heedsAlarm: true))
        {
            if (mpi.Probe(rank, Data) is var (_, count))
            {
                mpi.Receive(Room(ref incoming, count), count, rank, Data);
                return incoming.AsSpan(0, count);
            }
        }
    }

    public override Exception? Settle(Exception? error, bool isLast = false)
    {
        if (ended)
        {
            return error;
        }

        // What a rank throws once it is alarmed is only an echo.
        bool fails = error is not null && !alarmed;
        nint[] alarms = [.. Enumerable.Range(Rank + 1, fails ? Count - 1 : 0).Select(n => mpi.StartSend(statement, 0, n % Count, Alarm))];
        Statement[] all =
            Exchange(new Statement(fails, error is CaseException, isLast, collective.Number, collective.Gathers, collective.Length));
        int first = Array.FindIndex(all, one => one.Fails);
        if (first >= 0)
        {
            Complete(all.MaxBy(one => one.Collectives), alarms);

            // Until all know the message, an alarm could only be one that a quicker rank raises later.
            (alarmed, settling) = (false, true);
            string message = Tell(
                error is CaseException or RunFailedException or null ? error?.Message : $"Mote failed: {Blame.Describe(error)}", first);
            error = first == Rank ? error : all[first].Refuses ? new CaseException(message.Split('\n')) : new RunFailedException(message);
        }

        settling = false;
        alarmed = ended = all.Any(one => one.IsLast);
        return error;
    }

    public void Dispose() => mpi.End();

    private static double[] Pinned(int length) => GC.AllocateUninitializedArray<double>(length, pinned: true);

    private static double[] Room(ref double[] buffer, int length) => buffer = buffer.Length < length ? Pinned(length + length / 2) : buffer;

    private void StartSend(int rank, ReadOnlySpan<double> values)
    {
        ThrowIfAlarmed();
        values.CopyTo(Room(ref outgoing, values.Length));
        sending = mpi.StartSend(outgoing, values.Length, rank, Data);
        Traffic = (Traffic.Messages + 1, Traffic.Bytes + sizeof(double) * (long)values.Length, Traffic.Reductions);
    }

    [MethodImpl(Jit.Hot)]
    private ReadOnlySpan<double> Combine(ReadOnlySpan<double> values, bool gathers)
    {
        ThrowIfAlarmed();
        values.CopyTo(Room(ref operands, values.Length));
        int length = StartCollective(gathers, values.Length);
        Await(ref combining, heedsAlarm: true);
        return results.AsSpan(0, length);
    }

    private int StartCollective(bool gathers, int length)
    {
        int yield = gathers ? length * Count : length;
        collective = (collective.Number + 1, gathers, length);
        Traffic = Traffic with { Reductions = collective.Number };
        Room(ref operands, length);
        Room(ref results, yield);
        combining = gathers ? mpi.StartGather(operands, results, length, mpi.World) : mpi.StartMax(operands, results, length, mpi.World);
        return yield;
    }

    [MethodImpl(Jit.Hot)]
    private void Await(ref nint request, bool heedsAlarm)
    {
        for (Wait wait = default; !mpi.IsDone(ref request);)
        {
            Idle(ref wait, heedsAlarm);
        }
    }

    // Yielding costs nothing on a core of one's own. A long wait, as for the leader's files, sleeps.
    [MethodImpl(Jit.Hot)]
    private void Idle(ref Wait wait, bool heedsAlarm)
    {
        if (++wait.Polls % PollsPerLook != 0)
        {
            return;
        }

        alarmed |= heedsAlarm && !settling && mpi.Probe(null, Alarm) is not null;
        if (heedsAlarm)
        {
            ThrowIfAlarmed();
        }

        wait.Since = wait.Since == 0 ? Stopwatch.GetTimestamp() : wait.Since;
        if (Stopwatch.GetTimestamp() - wait.Since < PatientTicks)
        {
            Thread.Yield();
        }
        else
        {
            Thread.Sleep(1);
        }
    }

    private void ThrowIfAlarmed()
    {
        if (alarmed)
        {
            throw new OperationCanceledException("another rank has failed");
        }
    }

    private Statement[] Exchange(Statement own)
    {
        own.Write(statement);
        nint request = mpi.StartGather(statement, statements, Statement.Width, control);
        Await(ref request, heedsAlarm: false);
        return [.. statements.Chunk(Statement.Width).Select(Statement.Read)];
    }

    private void Complete(Statement furthest, nint[] alarms)
    {
        // A collective ends only when all have begun it, so no rank is more than one behind.
        Await(ref combining, heedsAlarm: false);
        if (collective.Number < furthest.Collectives)
        {
            StartCollective(furthest.Gathers, furthest.Length);
            Await(ref combining, heedsAlarm: false);
        }

        // Messages are discarded until every rank has had all of its own taken.
        nint barrier = 0;
        bool arrived = false;
        for (Wait wait = default; !arrived || !mpi.IsDone(ref barrier); Idle(ref wait, heedsAlarm: false))
        {
            foreach (int tag in (ReadOnlySpan<int>)[Data, Alarm])
            {
                while (mpi.Probe(null, tag) is var (rank, count))
                {
                    mpi.Receive(Room(ref incoming, count), count, rank, tag);
                }
            }

            if (!arrived && mpi.IsDone(ref sending) && Enumerable.Range(0, alarms.Length).All(n => mpi.IsDone(ref alarms[n])))
            {
                (arrived, barrier) = (true, mpi.StartMax(statement, statements, 1, control));
            }
        }
    }

    private struct Wait
    {
        public long Polls;
        public long Since;
    }

    /// <summary>How a rank ended a stretch of work, and the last collective that it began.</summary>
    private readonly record struct Statement(bool Fails, bool Refuses, bool IsLast, long Collectives, bool Gathers, int Length)
    {
        public const int Width = 6;

        public static Statement Read(double[] v) => new(v[0] > 0, v[1] > 0, v[2] > 0, (long)v[3], v[4] > 0, (int)v[5]);

        public void Write(double[] v) =>
            (v[0], v[1], v[2], v[3], v[4], v[5]) = (Fails ? 1 : 0, Refuses ? 1 : 0, IsLast ? 1 : 0, Collectives, Gathers ? 1 : 0, Length);
    }
}
