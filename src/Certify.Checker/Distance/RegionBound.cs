using System.Runtime.CompilerServices;

namespace Certify.Checker.Distance;

/// <summary>Counts the free columns that a logical must still take, by finding disjoint regions that need one or two each.</summary>
/// <param name="columnsOfCheck">The checks.</param>
/// <param name="checksOfColumn">Their transpose.</param>
/// <param name="isViolated">The search's own array: whether the chosen columns meet a check oddly.</param>
/// <param name="blocked">The search's own array: zero for a free column.</param>
internal sealed class RegionBound(int[][] columnsOfCheck, int[][] checksOfColumn, bool[] isViolated, int[] blocked)
{
    /// <summary>The number of the last count in which the column was free and in a region.</summary>
    private readonly long[] takenAt = new long[blocked.Length];
    private readonly int[] packed = new int[isViolated.Length];
    private readonly int[] spills = new int[blocked.Length];
    private long now;

    /// <summary>True only if no set of at most <paramref name="spare"/> free columns mends the violated checks and breaks no other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Exceeds(ReadOnlySpan<int> violated, int spare)
    {
        now++;
        int count = 0;
        foreach (int check in violated)
        {
            // The free columns of a violated check are a region that needs one.
            if (IsClear(check))
            {
                if (--spare < 0)
                {
                    return true;
                }
                Take(packed[count++] = check, now);
            }
        }
        while (--count >= spare)
        {
            Take(packed[count], 0);
            spare -= TryDouble(packed[count]) ? 1 : 0;
            Take(packed[count], now);
            if (spare < 0)
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>If each column that could mend the check breaks a check that is clear of other regions, these checks together need two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryDouble(int check)
    {
        int count = 0;
        foreach (int column in columnsOfCheck[check])
        {
            if (blocked[column] == 0 && (spills[count++] = ClearCheckBrokenBy(column)) < 0)
            {
                return false;
            }
        }
        foreach (int spill in spills.AsSpan(0, count))
        {
            Take(spill, now);
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ClearCheckBrokenBy(int column)
    {
        foreach (int check in checksOfColumn[column])
        {
            if (!isViolated[check] && IsClear(check))
            {
                return check;
            }
        }
        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsClear(int check)
    {
        var (stamps, stamp) = (takenAt, now);
        bool clear = true;
        foreach (int column in columnsOfCheck[check])
        {
            clear &= stamps[column] != stamp;
        }
        return clear;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Take(int check, long stamp)
    {
        var (stamps, reasons) = (takenAt, blocked);
        foreach (int column in columnsOfCheck[check])
        {
            // A mask, because a branch here is unpredictable.
            stamps[column] = stamp & unchecked(reasons[column] - 1) >> 31;
        }
    }
}
