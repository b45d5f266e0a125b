using System.Runtime.CompilerServices;
using Certify.Algebra;

namespace Certify.Distance;

/// <summary>
/// Finds light logicals by luck. It keeps the checks solved for one set of columns and swaps one column of the set at
/// a time (Canteaut and Chabaud). Each step tries sums of two kernel vectors; half of the work goes to sums of four.
/// </summary>
internal sealed class InformationSetWalk(SolvedChecks solved, SeededRandom random, int heaviestProbe = 64)
{
    private const long MaxSetUpWork = 1L << 30;
    private const int WorkPerPair = 4;

    private readonly LightSums sums = new(solved, random) { HeaviestProbe = heaviestProbe };
    private long workSinceFours;

    /// <summary>Null if there are no checks, or the code is too large for dense elimination.</summary>
    public static InformationSetWalk? Start(SearchSpace space, ulong seed) =>
        space.CheckSpan.Rank == 0 || IsTooLarge(space)
            ? null
            : new(SolvedChecks.ForPivots(space.CheckSpan, space.Signatures), new(seed));

    public static bool IsTooLarge(SearchSpace space) =>
        (double)space.Problem.Columns * space.CheckSpan.Rank * (space.CheckSpan.Rank / 64 + 1) > MaxSetUpWork;

    /// <summary>Walks for about so many word operations. Returns the lightest logical seen below the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Improve(int bound, long work, CancellationToken cancellation)
    {
        long stepWork = 2L * solved.Columns * (solved.Words + 1), foursWork = WorkPerPair * sums.Half * sums.Half;
        sums.Restart(bound);
        for (; work > 0 && !cancellation.IsCancellationRequested; work -= stepWork)
        {
            int entering = random.Next(solved.Columns);
            if (solved.IsInSet(entering))
            {
                continue;
            }
            sums.TryTwosWith(entering);
            if (RandomRow(solved.Entry(entering)) is >= 0 and int row)
            {
                solved.Swap(row, entering);
            }
            workSinceFours += stepWork;
            if (workSinceFours >= foursWork && sums.Half > 1)
            {
                sums.TryFours();
                work -= foursWork;
                workSinceFours = 0;
            }
        }
        return sums.Lightest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int RandomRow(ReadOnlySpan<ulong> entry)
    {
        if (!entry[..solved.Words].ContainsAnyExcept(0UL))
        {
            return -1;
        }
        int row;
        do
        {
            row = random.Next(solved.Rows);
        }
        while ((entry[row >> 6] >> row & 1) == 0);
        return row;
    }
}
