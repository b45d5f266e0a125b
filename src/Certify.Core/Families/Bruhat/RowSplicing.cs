using Certify.Checker.Algebra;

namespace Certify.Families.Bruhat;

/// <summary>Replaces sets of rows by their sums.</summary>
internal static class RowSplicing
{
    /// <summary>Sums in place feed on one another, so they can fill the rows.</summary>
    public const int MaxInPlaceEntries = 30_000_000;

    public static List<int[]> Apply(SparseMatrix checks, List<int[]> sets, SharedRows shared) => shared switch
    {
        SharedRows.InPlace => InPlace(checks, sets),
        SharedRows.Merged => Separately(checks, Components(checks.RowCount, sets)),
        _ => Separately(checks, sets),
    };

    /// <summary>The rows that are in no set.</summary>
    public static List<int[]> Without(SparseMatrix checks, IEnumerable<int[]> sets)
    {
        bool[] used = new bool[checks.RowCount];
        foreach (int[] set in sets)
        {
            foreach (int row in set)
            {
                used[row] = true;
            }
        }
        return [.. Enumerable.Range(0, checks.RowCount).Where(row => !used[row]).Select(row => checks[row].ToArray())];
    }

    private static List<int[]> Separately(SparseMatrix checks, List<int[]> sets) =>
        [.. Without(checks, sets), .. sets.Select(set => checks.SumOfRows(set))];

    private static List<int[]> InPlace(SparseMatrix checks, List<int[]> sets)
    {
        List<int[]> rows = [.. checks.Rows];
        long entries = 0;
        foreach (int[] set in sets)
        {
            int[] sum = set.Aggregate(Array.Empty<int>(), (partial, row) => Support.Add(partial, rows[row]));
            Array.ForEach(set, row => rows[row] = sum);
            entries += (long)sum.Length * set.Length;
            if (entries > MaxInPlaceEntries)
            {
                throw new InputException(
                    $"splice: the sums in place write more than the limit of {MaxInPlaceEntries:N0} entries; "
                        + "splice fewer, or with less overlap");
            }
        }
        return rows;
    }

    /// <summary>The unions of overlapping sets, by least row.</summary>
    private static List<int[]> Components(int rowCount, List<int[]> sets)
    {
        int[] parents = [.. Enumerable.Range(0, rowCount)];
        foreach (int[] set in sets)
        {
            Array.ForEach(set, row => parents[Root(row)] = Root(set[0]));
        }
        return
        [
            .. sets.SelectMany(set => set).Distinct().Order().GroupBy(Root).Select(component => component.ToArray()),
        ];

        int Root(int row)
        {
            while (parents[row] != row)
            {
                row = parents[row] = parents[parents[row]];
            }
            return row;
        }
    }
}
