using System.Runtime.CompilerServices;
using Certify.Algebra;
using Certify.Checker.Algebra;

namespace Certify.Distance;

/// <summary>
/// Orders the columns by luck, so that a light word is likely to lie within the first ones. It removes all the columns
/// of a check that has the fewest left, again and again.
/// </summary>
/// <remarks>
/// A word misses a check or meets it twice, so it avoids the columns of whole checks far more often than as many
/// random ones, and most often if the checks have few columns left. The last columns to go are a dense core.
/// </remarks>
internal sealed class CheckPeeling(SparseMatrix checks, SeededRandom random)
{
    private readonly int[] order = new int[checks.ColumnCount], columnsLeft = new int[checks.RowCount];
    private readonly bool[] isRemoved = new bool[checks.ColumnCount];

    /// <summary>
    /// The checks by the number of columns that they have left. One that has lost more since is skipped.
    /// </summary>
    private readonly List<int>[] waiting =
        [.. Enumerable.Range(0, checks.MaxRowWeight + 1).Select(_ => new List<int>())];
    private int fewest, remaining;

    /// <summary>All columns, the last to be removed first. The next call overwrites them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> NextOrder()
    {
        Array.Clear(isRemoved);
        (fewest, remaining) = (1, order.Length);
        for (int check = 0; check < columnsLeft.Length; check++)
        {
            Enter(check, checks[check].Length);
        }
        for (int check = TakeLightest(); check >= 0; check = TakeLightest())
        {
            RemoveColumns(check);
        }

        // What remains is in no check.
        for (int column = 0; remaining > 0; column++)
        {
            if (!isRemoved[column])
            {
                order[--remaining] = column;
            }
        }
        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(int check, int left)
    {
        columnsLeft[check] = left;
        if (left > 0)
        {
            waiting[left].Add(check);
            fewest = Math.Min(fewest, left);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TakeLightest()
    {
        for (; fewest < waiting.Length; fewest++)
        {
            var candidates = waiting[fewest];
            while (candidates.Count > 0 && remaining > 0)
            {
                int place = random.Next(candidates.Count), check = candidates[place];
                candidates[place] = candidates[^1];
                candidates.RemoveAt(candidates.Count - 1);
                if (columnsLeft[check] == fewest)
                {
                    return check;
                }
            }
            candidates.Clear();
        }
        return -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveColumns(int check)
    {
        var syndromes = checks.Transpose;
        int before = remaining;
        foreach (int column in checks[check])
        {
            if (isRemoved[column])
            {
                continue;
            }
            isRemoved[column] = true;
            order[--remaining] = column;
            foreach (int other in syndromes[column])
            {
                Enter(other, columnsLeft[other] - 1);
            }
        }
        random.Shuffle(order.AsSpan(remaining..before));
    }
}
