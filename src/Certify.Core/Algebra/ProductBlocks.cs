using Certify.Checker.Algebra;

namespace Certify.Algebra;

/// <summary>
/// Recognises the two blocks of qubits of a hypergraph product, in whatever order they come. On one block the checks
/// fall apart into copies of a factor, so pivots there cause no more fill-in than the factor's own elimination.
/// </summary>
internal static class ProductBlocks
{
    /// <summary>A smaller matrix is quick in any order, and a block with fewer copies gains too little.</summary>
    private const int LeastEntries = 20_000, LeastCopies = 8;

    /// <summary>
    /// For each column, whether it is in the larger block; null if the code is no product, or nothing is gained.
    /// </summary>
    /// <param name="checks">Those of one type.</param>
    /// <param name="opposite">Those of the other type.</param>
    public static bool[]? Larger(SparseMatrix checks, SparseMatrix opposite)
    {
        // With at most two checks on a qubit, no order fills in.
        if (checks.EntryCount < LeastEntries || checks.Transpose.MaxRowWeight <= 2
            || Sides(checks, opposite) is not { } sides)
        {
            return null;
        }
        int n = checks.ColumnCount;
        var sizes = Enumerable.Range(0, n).CountBy(sides.Find).ToDictionary();
        bool[] block = [.. Enumerable.Range(0, n).Select(column => Rank(column).CompareTo(Rank(n + column)) > 0)];
        return FallsApart(checks, block) ? block : null;

        (int Size, int Root) Rank(int item) => (sizes.GetValueOrDefault(sides.Find(item)), sides.Find(item));
    }

    /// <summary>
    /// An X check and a Z check of a product share no qubit, or one of each block. Item q stands for the block of qubit
    /// q, and n + q for the other. Null if the two are ever the same.
    /// </summary>
    private static Partition? Sides(SparseMatrix checks, SparseMatrix opposite)
    {
        int n = checks.ColumnCount;
        Partition sides = new(2 * n);
        var lastShared = new (int Check, int Column)?[opposite.RowCount];
        for (int check = 0; check < checks.RowCount; check++)
        {
            foreach (int column in checks[check])
            {
                foreach (int other in opposite.Transpose[column])
                {
                    if (lastShared[other] is { } last && last.Check == check)
                    {
                        sides.Join(column, n + last.Column);
                        sides.Join(n + column, last.Column);
                    }
                    lastShared[other] = (check, column);
                }
                if (sides.Find(column) == sides.Find(n + column))
                {
                    return null;
                }
            }
        }
        return sides;
    }

    private static bool FallsApart(SparseMatrix checks, bool[] block)
    {
        Partition copies = new(checks.RowCount);
        foreach (int column in Enumerable.Range(0, block.Length).Where(column => block[column]))
        {
            var holders = checks.Transpose[column];
            foreach (int check in holders)
            {
                copies.Join(check, holders[0]);
            }
        }
        var sizes = Enumerable.Range(0, checks.RowCount).CountBy(copies.Find);
        return sizes.All(size => size.Value * LeastCopies <= checks.RowCount);
    }
}
