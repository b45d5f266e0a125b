using Certify.Algebra;
using Certify.Checker.Algebra;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Distance;

/// <summary>A permutation as Library/Certify/Permutation.lean takes it.</summary>
internal static class Relabelling
{
    /// <summary>
    /// With its inverse, and for each row of the two matrices, the rows of the target that sum to its image.
    /// </summary>
    public static string Term(
        int[] images,
        (SparseMatrix From, SparseMatrix To) same,
        (SparseMatrix From, SparseMatrix To) other) =>
        $"⟨{string.Join(",\n  ", List(images), List(Permutation.Inverse(images)), Sums(images, same.From, same.To), Sums(images, other.From, other.To))}⟩";

    // A row whose image is outside the span gets the empty sum, which Lean rejects.
    private static string Sums(int[] images, SparseMatrix from, SparseMatrix to) =>
        Matrix(
            from.Rows.Select(row => Support.Map(row, images))
                .Select(moved => EqualRow(to, moved) ?? Elimination.Of(to).RowsSummingTo(moved) ?? []));

    private static int[]? EqualRow(SparseMatrix matrix, int[] vector)
    {
        foreach (int row in vector.Length == 0 ? [] : matrix.Transpose[vector[0]])
        {
            if (matrix[row].SequenceEqual(vector))
            {
                return [row];
            }
        }
        return null;
    }
}
