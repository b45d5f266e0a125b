using System.Numerics;
using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Lean.Distance;

/// <summary>Advice for an enumeration: the light words that it meets, each as the checks whose product it is.</summary>
internal static class LightStabilizers
{
    /// <summary>
    /// Null if it meets more than <paramref name="limit"/>. A light logical ends the list, which Lean then rejects.
    /// </summary>
    public static List<int[]>? Of(IEnumerable<InformationSet> sets, Normalizer normalizer, int heaviest, int limit)
    {
        List<int[]> products = [];
        foreach (var set in sets)
        {
            BigInteger[] rows = [.. set.Rows.Rows.Select(Support.ToBits)];
            if (!Visit(BigInteger.Zero, rows.Length, set.Depth))
            {
                break;
            }

            bool Visit(BigInteger word, int below, int depth)
            {
                if (BigInteger.PopCount(word) <= heaviest)
                {
                    int[] columns =
                    [
                        .. Enumerable
                            .Range(0, normalizer.Stabilizers.ColumnCount)
                            .Where(column => !(word >> column).IsEven),
                    ];
                    if (products.Count > limit
                        || Elimination.Of(normalizer.Stabilizers).RowsSummingTo(columns) is not { } product)
                    {
                        return false;
                    }
                    products.Add(product);
                }
                for (int row = 0; depth > 0 && row < below; row++)
                {
                    if (!Visit(word ^ rows[row], row, depth - 1))
                    {
                        return false;
                    }
                }
                return true;
            }
        }
        return products.Count > limit ? null : [.. products.Distinct(SupportComparer.Instance)];
    }
}
