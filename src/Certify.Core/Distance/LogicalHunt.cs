using Certify.Algebra;

namespace Certify.Distance;

/// <summary>
/// A long search for light logicals: many short looks, at the whole problem and at random subcodes. They run in batches
/// that depend on the work alone, so the threads do not change the result.
/// </summary>
/// <remarks>
/// A look removes the columns of a check with the fewest left, again and again, and tries sums among the rest, since
/// light logicals avoid whole checks. Subcodes are the vectors that a random subgroup of the symmetries fixes, or those
/// within some orbits of a larger one.
/// </remarks>
internal sealed class LogicalHunt
{
    private const double LeastBatchNodes = 2e5, DrawNodesPerColumn = 1;
    private const int MaxBatch = 1024;

    private readonly SearchSpace space;
    private readonly SeededRandom random;
    private readonly RandomSubcodes subcodes;

    public LogicalHunt(SearchSpace space, ulong seed)
    {
        this.space = space;
        random = new(seed);
        subcodes = new(space, random);
    }

    /// <summary>The work done so far, in the nodes of <see cref="ILowerBoundArgument"/>.</summary>
    public double Spent { get; private set; }

    /// <summary>
    /// Hunts until <see cref="Spent"/> reaches the total, or a batch meets a logical that weighs less than the bound.
    /// Returns the lightest of that batch.
    /// </summary>
    public int[]? Improve(int bound, double total, int threads, CancellationToken cancellation)
    {
        while (Spent < total && !cancellation.IsCancellationRequested)
        {
            if (Run(DrawBatch(total, cancellation), bound, threads, cancellation) is { } lighter)
            {
                return lighter;
            }
        }
        return null;
    }

    private List<Look> DrawBatch(double total, CancellationToken cancellation)
    {
        // Batches grow with the hunt, so that a long one can fill many threads.
        double end = Math.Min(total, Spent + Math.Max(LeastBatchNodes, Spent / 8)), planned = 0;
        List<Look> batch = [];
        while (Spent + planned < end && batch.Count < MaxBatch && !cancellation.IsCancellationRequested)
        {
            var subcode = subcodes.Next();
            Spent += DrawNodesPerColumn * space.Problem.Columns;
            if (subcode.LikelyNodes <= total)
            {
                batch.Add(new(subcode, random.NextBits()));
                planned += subcode.LikelyNodes;
            }
        }
        return batch;
    }

    private int[]? Run(List<Look> batch, int bound, int threads, CancellationToken cancellation)
    {
        var results = new (int[]? Logical, double Nodes)[batch.Count];
        int drawn = -1;
        Workers.Run(Math.Clamp(batch.Count, 1, threads), () =>
        {
            for (int index = Next(); index < batch.Count && !cancellation.IsCancellationRequested; index = Next())
            {
                results[index] = batch[index].Subcode.Look(bound, new(batch[index].Seed), cancellation);
            }
        });
        Spent += results.Sum(result => result.Nodes);
        return results.Select(result => result.Logical).OfType<int[]>().MinBy(logical => logical.Length);

        int Next() => Interlocked.Increment(ref drawn);
    }

    private sealed record Look(Subcode Subcode, ulong Seed);
}
