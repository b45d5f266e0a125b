namespace Certify.Distance;

/// <summary>Shares a long look for light logicals among independent walks. Their number depends on the work alone, so the threads do not change the result.</summary>
internal sealed class WalkTeam(SearchSpace space, ulong seed)
{
    private const long LeastWorkOfWalk = 100_000_000;
    private const int LeastSetUpsOfWalk = 64, MaxWalks = 1024;

    /// <summary>It goes on from where it stopped, so that short looks need no new set-up.</summary>
    private readonly Lazy<InformationSetWalk?> lasting = new(() => InformationSetWalk.Start(space, seed));
    private ulong started;

    /// <summary>As <see cref="InformationSetWalk.Improve"/>; null too if the code is too large to walk.</summary>
    public int[]? Improve(int bound, long work, int threads, CancellationToken cancellation)
    {
        if (lasting.Value is not { } first)
        {
            return null;
        }
        int count = (int)Math.Clamp(work / Math.Max(LeastWorkOfWalk, LeastSetUpsOfWalk * InformationSetWalk.SetUpWork(space)), 1, MaxWalks), drawn = -1;
        int[]?[] found = new int[count][];
        Workers.Run(Math.Min(threads, count), () =>
        {
            for (int index; (index = Interlocked.Increment(ref drawn)) < count && !cancellation.IsCancellationRequested;)
            {
                var walk = index == 0 ? first : InformationSetWalk.Start(space, unchecked(seed + started + (ulong)index));
                found[index] = walk?.Improve(bound, work / count, cancellation);
            }
        });
        started += (ulong)count - 1;
        return found.OfType<int[]>().MinBy(logical => logical.Length);
    }
}
