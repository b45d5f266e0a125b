using Certify.Algebra;
using Certify.Checker.Algebra;

namespace Certify.Distance;

/// <summary>One short look for light logicals, in the cores that <see cref="CheckPeeling"/> leaves.</summary>
/// <param name="checks">Of a problem or of a subcode.</param>
/// <param name="signatures">For each column. They sum to zero over just the trivial vectors.</param>
/// <param name="random">Fixes the whole look.</param>
internal sealed class CoreSampler(SparseMatrix checks, ulong[] signatures, SeededRandom random)
{
    /// <summary>One random probe in 120 is this light, and nearly every probe of a word that luck can find.</summary>
    private const int HeaviestProbe = 22;

    private const int Cores = 32, LeastDimension = 64, FoursOfCore = 2, MaxColumns = 8192;

    /// <summary>A look at large cores ends early, once it has cost this much.</summary>
    private const double EnoughNodes = 2e5;

    private const double NodesPerEntry = 0.08, NodesPerPivotWord = 0.003, NodesPerPair = 0.05, WalkWorkPerNode = 600;

    private readonly CheckPeeling peeling = new(checks, random);

    /// <summary>The work done so far.</summary>
    public double Nodes { get; private set; }

    /// <summary>What a look at a problem of this size is likely to cost.</summary>
    public static double LikelyNodes(int columns, double entries)
    {
        int core = Math.Min(columns, MaxColumns) / 2;
        double nodes = CoreNodes(entries, core, rank: core / 2, half: Math.Min(core / 2, LeastDimension));
        return Math.Min(Cores * nodes, EnoughNodes + nodes);
    }

    /// <summary>The lightest logical seen that has fewer columns than the bound.</summary>
    public int[]? Look(int bound, CancellationToken cancellation)
    {
        // Dense checks leave few different cores, so there a walk must move on from the first. Elsewhere it is a hedge.
        bool isDense = 8L * checks.EntryCount > (long)checks.RowCount * checks.ColumnCount;
        return (isDense ? random.Next(4) > 0 : random.Next(8) == 0) && checks.ColumnCount <= MaxColumns
            ? Walk(bound, cancellation)
            : Sample(bound, cancellation);
    }

    private static double CoreNodes(double entries, int columns, int rank, int half) =>
        NodesPerEntry * entries + NodesPerPivotWord * columns * rank * (rank / 64 + 2) + NodesPerPair * half * half;

    private int[]? Walk(int bound, CancellationToken cancellation)
    {
        int[] order = [.. peeling.NextOrder()];
        var solved = SolvedChecks.ForEarliest(checks, signatures, order);
        Nodes += CoreNodes(checks.EntryCount, solved.Columns, solved.Rank, half: 0);
        if (!solved.HasLogical)
        {
            return null;
        }
        double nodes = LikelyNodes(checks.ColumnCount, checks.EntryCount);
        Nodes += nodes;
        InformationSetWalk walk = new(solved, random, HeaviestProbe);
        int[]? found = walk.Improve(bound, (long)(nodes * WalkWorkPerNode), cancellation);
        return found is null ? null : Support.Map(found, order);
    }

    private int[]? Sample(int bound, CancellationToken cancellation)
    {
        // A core is cut so that its kernel has about this dimension. Which is best depends on the code.
        int dimension = LeastDimension << random.Next(3);
        int widest = Math.Min(checks.ColumnCount, MaxColumns), columns = widest / 2 + 1;
        int[]? lightest = null;
        for (int core = 0; core < Cores && Nodes < EnoughNodes && !cancellation.IsCancellationRequested; core++)
        {
            var kept = peeling.NextOrder()[..columns];
            var solved = SolvedChecks.ForEarliest(checks, signatures, kept);
            LightSums sums = new(solved, random) { HeaviestProbe = HeaviestProbe };
            Nodes += CoreNodes(checks.EntryCount, columns, solved.Rank, sums.Half);
            if (solved.HasLogical)
            {
                sums.Restart(lightest?.Length ?? bound);
                TryAll(sums);
                lightest = sums.Lightest is { } found ? Support.Map(found, [.. kept]) : lightest;
            }
            else if (columns == widest)
            {
                break;
            }
            else
            {
                // Stabilizers fill this core's kernel.
                dimension = Math.Max(dimension, 2 * (columns - solved.Rank));
            }
            columns = Math.Clamp(solved.Rank + dimension, 1, widest);
        }
        return lightest;
    }

    private static void TryAll(LightSums sums)
    {
        sums.TryTwos();
        for (int round = 0; round < FoursOfCore; round++)
        {
            sums.TryFours();
        }
    }
}
