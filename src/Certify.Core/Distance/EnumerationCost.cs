using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>How many words an enumeration visits.</summary>
internal static class EnumerationCost
{
    public static double Words(this EnumerationEvidence evidence) =>
        evidence.Sets.Sum(set => Sums(set.Rows.RowCount, set.Depth));

    /// <summary>The number of sums of at most <paramref name="depth"/> rows.</summary>
    public static double Sums(int rows, int depth)
    {
        double sums = 1, ways = 1;
        for (int size = 1; size <= Math.Min(depth, rows); size++)
        {
            ways = ways * (rows - size + 1) / size;
            sums += ways;
        }
        return sums;
    }
}
