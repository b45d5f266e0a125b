using Certify.Algebra;
using Certify.Checker.Algebra;
using static Certify.Smt.BitVectors;

namespace Certify.Smt.Distance;

/// <summary>What a symmetry or a duality must satisfy.</summary>
internal static class PermutationQueries
{
    /// <summary>
    /// Queries that the images are a permutation, and that it moves the rows of each first matrix into the span of the
    /// second.
    /// </summary>
    public static void Add(
        SmtScript script,
        string name,
        int[] images,
        params (SparseMatrix Rows, SparseMatrix Span)[] moves)
    {
        int length = moves[0].Rows.ColumnCount;
        string[] values = [.. images.Select(image => $"(_ bv{unchecked((uint)image)} 32)")];
        script.Refute(
            $"{name} is a permutation of {length} columns.",
            Logic,
            AssertNotAll([
                $"(= (_ bv{images.Length} 32) (_ bv{length} 32))",
                "(= "
                    + $"{Terms.Apply("bvor", $"(_ bv0 {length + 32})", values.Select(value => $"(bvshl (_ bv1 {length + 32}) ((_ zero_extend {length}) {value}))"))}"
                    + $" ((_ zero_extend 32) (bvnot (_ bv0 {length}))))",
            ]));
        if (!Permutation.IsValid(images, length))
        {
            return;
        }
        foreach (var (rows, span) in moves)
        {
            var known = span.Rows.Index().ToLookup(row => row.Item, row => row.Index, SupportComparer.Instance);
            script.Refute(
                $"{name} moves each of {rows.RowCount} rows to a sum of the rows r.",
                Logic,
                DefineRows("r", span)
                    + AssertNotAll(
                        rows.MapColumns(images).Rows.Select(image => SumIs("r", Summands(image), image, length))));

            // Only a suggestion: the solver does the sum.
            int[] Summands(int[] image) =>
                known[image].ToArray() is [int row, ..]
                    ? [row]
                    : Elimination.Of(span).RowsSummingTo(image) ?? [];
        }
    }
}
