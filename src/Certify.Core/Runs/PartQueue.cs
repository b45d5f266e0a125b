using Certify.Checker.Distance;

namespace Certify.Runs;

/// <summary>
/// Hands the parts of a plan to threads, in order. Of those that hold a logical, the first in that order gives the
/// result, so the result does not depend on the number of threads or shards.
/// </summary>
/// <param name="parts">The numbers of the parts to check.</param>
/// <param name="newWorker">Called once on each thread.</param>
/// <param name="context">The threads.</param>
/// <param name="finished">Told each part that has passed, from any thread.</param>
internal sealed class PartQueue(int[] parts, Func<PartCheck> newWorker, CheckContext context, Action<int>? finished)
{
    private readonly Lock gate = new();

    /// <summary>Each thread's means to stop, and its place in the order.</summary>
    private readonly Dictionary<CancellationTokenSource, int> places = [];
    private int drawn, passed, end = parts.Length;
    private int[]? lighter;

    /// <summary>The first logical that a part holds; null if all have passed.</summary>
    public int[]? Drain()
    {
        context.Progress?.Report((0, parts.Length));
        Workers.Run(Math.Clamp(parts.Length, 1, context.Threads), Work, onFailure: () => EndAt(-1, null));
        return lighter;
    }

    private void Work()
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.Cancellation);
        var check = newWorker();
        try
        {
            while (Take(stop) is { } place)
            {
                if (check(parts[place], stop.Token) is { } logical)
                {
                    EndAt(place, logical);
                    return;
                }
                finished?.Invoke(parts[place]);
                int done = Interlocked.Increment(ref passed);
                context.Progress?.Report((done, parts.Length));
            }
        }
        catch (OperationCanceledException) when (Volatile.Read(ref end) < parts.Length)
        {
            // What another thread has met is the result.
        }
        finally
        {
            lock (gate)
            {
                places.Remove(stop);
            }
        }
    }

    private int? Take(CancellationTokenSource thread)
    {
        lock (gate)
        {
            if (drawn >= end)
            {
                return null;
            }
            places[thread] = drawn;
            return drawn++;
        }
    }

    /// <summary>Earlier parts run on, since one of them may hold the first logical.</summary>
    private void EndAt(int place, int[]? logical)
    {
        lock (gate)
        {
            if (place >= end)
            {
                return;
            }
            (end, lighter) = (place, logical);
            foreach (var thread in places.Keys.Where(thread => places[thread] > place))
            {
                thread.Cancel();
            }
        }
    }
}
