using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Certify.Checker.Distance.FreeColumns;

namespace Certify.Checker.Distance;

/// <summary>Picks the weights for a <see cref="WeightBound"/>, and the check to branch on.</summary>
/// <remarks>
/// Nothing here is trusted: a poor choice only makes the search longer.
///
/// Weights on single checks alone take 4 to 13 times as many nodes, and whole weights alone 1.6 to 7 times as many on
/// checks heavier than 6. Sums that reach a check further save 40% of the nodes, and testing a child by the checks that
/// it breaks 20%, but little time. Rooms as bit planes in AVX2 registers are 1.1 to 2 times as fast, but only up to 512
/// columns. Meeting in the middle does not pay, since most branches end with half of the weight unspent.
/// </remarks>
internal sealed class WeightChooser(SearchMatrices matrices, bool[] isViolated, WeightBound bound)
{
    /// <summary>A column with less room than this is full: a smaller weight does not repay its cost.</summary>
    private const int LeastWeight = Unit / 12;

    private readonly int[][] columnsOfCheck = matrices.ColumnsOfCheck;
    private readonly int[][] checksOfColumn = matrices.ChecksOfColumn;
    private readonly int[] shares = new int[isViolated.Length];
    private readonly int[] growing = new int[isViolated.Length];
    private readonly int[] fullColumns = new int[matrices.MostColumnsOfCheck];
    private readonly int[] sum = new int[matrices.MostColumnsOfCheck + 1];

    /// <summary>
    /// Gives weights to a bound that has just started. Returns the place in the list of the check to branch on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Advise(ReadOnlySpan<int> violated)
    {
        int newest = violated.Length - 1;
        if (bound.Slack <= Unit)
        {
            // The last column is in every violated check, and few columns are even in two.
            bound.Weigh(violated[0], Unit / 2);
            bound.Weigh(violated[newest], Unit / 2);
            return newest;
        }
        Weigh(violated);
        return bound.Slack < 0 ? newest : Tightest(violated);
    }

    /// <summary>Makes the slack as small as a quick look can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Weigh(ReadOnlySpan<int> violated)
    {
        // A violated check and its sums seldom get more than two units. A unit has only so many shares.
        if (!IsWithinReach(2 * violated.Length) || violated.Length > Unit || !TryShare(violated))
        {
            return;
        }

        // Round after round, newest first. A check that cannot grow now never will, since rooms only shrink.
        Span<int> checks = growing.AsSpan(0, violated.Length);
        violated.CopyTo(checks);
        checks.Reverse();
        while (!checks.IsEmpty)
        {
            int grown = 0;
            for (int index = 0; index < checks.Length; index++)
            {
                if (bound.Slack < 0 || !IsWithinReach(checks.Length - index + grown))
                {
                    return;
                }
                if (TryGrow(checks[index]))
                {
                    checks[grown++] = checks[index];
                }
            }
            checks = checks[..grown];
        }
    }

    /// <summary>The place in the list of the newest check with the fewest columns that the bound leaves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Tightest(ReadOnlySpan<int> violated)
    {
        var room = bound.Room;
        int mostRoom = bound.MostRoom;
        int tightest = 0, fewest = int.MaxValue;
        for (int place = 0; place < violated.Length; place++)
        {
            int count = 0;
            foreach (int column in columnsOfCheck[violated[place]])
            {
                count = unchecked(count + (room[column] <= mostRoom ? 1 : 0));
            }
            if (count <= fewest)
            {
                tightest = place;
                fewest = count;
            }
        }
        return tightest;
    }

    /// <summary>
    /// Whether so many more units would take the slack below one unit, where it starts to rule out columns.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWithinReach(int units) => bound.Slack < (units + 1L) * Unit;

    /// <summary>
    /// Gives each check 1/k of a unit, where k is the most violated checks that one of its free columns is in.
    /// False if a check has no free column, which ends the branch without any weights.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryShare(ReadOnlySpan<int> violated)
    {
        // With a weight of 1 on each check, the room that a column lacks is its k.
        foreach (int check in violated)
        {
            bound.Weigh(check, 1);
        }
        for (int place = 0; place < violated.Length; place++)
        {
            int least = LeastRoom(bound.Room, columnsOfCheck[violated[place]]);
            if (least == Unit)
            {
                return false;
            }
            shares[place] = Unit / (Unit - least);
        }
        for (int place = 0; place < violated.Length && bound.Slack >= 0; place++)
        {
            bound.Weigh(violated[place], shares[place] - 1);
        }
        return true;
    }

    /// <summary>
    /// Adds to the check, for each of its full columns, a satisfied check that cancels it, and weighs the sum.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryGrow(int check)
    {
        var room = bound.Room;
        int[] full = fullColumns;
        int fullCount = 0;
        var least = Vector128.Create(Unit);
        foreach (int column in columnsOfCheck[check])
        {
            int isFull = room[column] < LeastWeight ? 1 : 0;
            full[fullCount] = column;
            fullCount = unchecked(fullCount + isFull);
            least = Lesser(least, room[column] | unchecked(isFull * Unlimited));
        }
        if (fullCount == 0)
        {
            bound.Weigh(check, least.ToScalar());
            return true;
        }
        for (int index = 0; index < fullCount; index++)
        {
            var (other, weight) = CheckThatCancels(room, full[index]);
            if (weight == 0)
            {
                return false;
            }
            sum[index] = other;
            least = Lesser(least, weight);
        }
        sum[fullCount] = check;
        bound.WeighSum(sum.AsSpan(0, fullCount + 1), least.ToScalar());
        return true;
    }

    /// <summary>
    /// A satisfied check whose only full column is this one, and the least room of its others; 0 if there is none.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Check, int Room) CheckThatCancels(ReadOnlySpan<int> room, int fullColumn)
    {
        foreach (int check in checksOfColumn[fullColumn])
        {
            if (isViolated[check])
            {
                continue;
            }
            var least = Vector128.Create(Unit);
            var secondLeast = least;
            foreach (int column in columnsOfCheck[check])
            {
                var next = Vector128.CreateScalarUnsafe(room[column]);
                secondLeast = Vector128.Min(secondLeast, Vector128.Max(least, next));
                least = Vector128.Min(least, next);
            }
            if (secondLeast.ToScalar() >= LeastWeight)
            {
                return (check, secondLeast.ToScalar());
            }
        }
        return (0, 0);
    }

    /// <summary>At most one unit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LeastRoom(ReadOnlySpan<int> room, int[] columns)
    {
        var least = Vector128.Create(Unit);
        foreach (int column in columns)
        {
            least = Lesser(least, room[column]);
        }
        return least.ToScalar();
    }

    /// <summary>
    /// A minimum in the first lane. In a loop, that of two integers compiles to a branch that is hard to predict.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> Lesser(Vector128<int> least, int value) =>
        Vector128.Min(least, Vector128.CreateScalarUnsafe(value));
}
