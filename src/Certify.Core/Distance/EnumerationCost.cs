using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>How many words an enumeration visits.</summary>
internal static class EnumerationCost
{
    public static double Words(this EnumerationEvidence evidence) =>
        evidence.Sets.Sum(set => Sums(set.Rows.RowCount, set.Depth));

    /// <summary>The number of sums of at most <paramref name="depth"/> rows.</summary>
    public static double Sums(int rows, int depth) =>
        Enumerable.Range(0, Math.Min(depth, rows) + 1).Sum(size => Ways(rows, size));

    public static double Ways(int rows, int size)
    {
        double ways = 1;
        for (int taken = 1; taken <= size; taken++)
        {
            ways = ways * Math.Max(rows - taken + 1, 0) / taken;
        }
        return ways;
    }
}
