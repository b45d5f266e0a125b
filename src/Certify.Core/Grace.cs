using System.Collections.Concurrent;
using System.Diagnostics;

namespace Certify;

/// <summary>When, after a stop, the waiting ends for each stage of a command.</summary>
/// <param name="Work">For reading, building and proving.</param>
/// <param name="Finishing">For what is made from the results: their last check, their encodings, a page.</param>
/// <param name="Command">For everything else.</param>
internal readonly record struct Deadlines(
    CancellationToken Work, CancellationToken Finishing, CancellationToken Command);

/// <summary>
/// How long work may go on after it was told to stop. Past that it is left behind on its thread, so that a phase
/// which never looks at its token cannot hold up a command.
/// </summary>
/// <param name="spans">
/// The time from the stop to each of the <see cref="Deadlines"/>, ascending. Those left out never come.
/// </param>
internal sealed class Grace(params TimeSpan[] spans)
{
    private const int StackBytes = 16 << 20;
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100), Idle = TimeSpan.FromMilliseconds(2);
    private readonly ConcurrentDictionary<CancellationToken, Lazy<Deadlines>> known = [];

    public static Grace Unlimited { get; } = new();

    /// <summary>Does the work on a thread of its own, and waits for it until the deadline.</summary>
    /// <exception cref="OperationCanceledException">The deadline came first.</exception>
    public static T Wait<T>(Func<T> work, CancellationToken deadline)
    {
        if (!deadline.CanBeCanceled)
        {
            return work();
        }
        deadline.ThrowIfCancellationRequested();
        Task<T> task = new(work);
        new Thread(task.RunSynchronously, StackBytes) { IsBackground = true }.Start();
        Task.WaitAny([task], deadline);
        return task.GetAwaiter().GetResult();
    }

    /// <summary>As <see cref="Wait"/>, but null if the work was stopped or left behind.</summary>
    public static T? TryWait<T>(Func<T?> work, CancellationToken deadline) where T : class
    {
        try
        {
            return Wait(work, deadline);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    /// <summary>
    /// The same for every caller with this token, so that the phases of a command share one allowance.
    /// </summary>
    public Deadlines After(CancellationToken stop) =>
        spans.Length == 0 || !stop.CanBeCanceled ? default : known.GetOrAdd(stop, _ => new(() => Watch(stop))).Value;

    /// <summary>
    /// Time spent waiting for a processor does not count, so a busy machine loses no more work than an idle one.
    /// </summary>
    private static TimeSpan SleepOneTick()
    {
        var (start, before) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        Thread.Sleep(Tick);
        var (elapsed, used) = (Stopwatch.GetElapsedTime(start), Environment.CpuUsage.TotalTime - before);
        bool isBlocked = used < Idle;
        return isBlocked || used > elapsed ? elapsed : used;
    }

    private Deadlines Watch(CancellationToken stop)
    {
        CancellationTokenSource[] sources = [.. spans.Select(_ => new CancellationTokenSource())];
        stop.Register(() => new Thread(CountDown) { IsBackground = true }.Start());
        return new(Token(0), Token(1), Token(2));

        CancellationToken Token(int stage) => stage < sources.Length ? sources[stage].Token : default;

        void CountDown()
        {
            var spent = TimeSpan.Zero;
            foreach (var (span, source) in spans.Zip(sources))
            {
                while (spent < span)
                {
                    spent += SleepOneTick();
                }
                source.Cancel();
            }
        }
    }
}
