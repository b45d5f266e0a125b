using Certify.Checker.Algebra;
using static Certify.Smt.BitVectors;
using static Certify.Smt.Terms;

namespace Certify.Smt.Layer;

/// <summary>Queries about matrices over GF(2). Each body is unsatisfiable exactly when its statement holds.</summary>
internal static class MatrixQueries
{
    public static string Sort(int length) => $"(_ BitVec {4 * (Literal([], length).Length - "#x".Length)})";

    /// <summary>left * p = right * q, where the shapes fit.</summary>
    public static string ProductsAgree(SparseMatrix left, SparseMatrix p, SparseMatrix right, SparseMatrix q)
    {
        string zero = Literal([], p.ColumnCount);
        return Rows("p", p)
            + Rows("q", q)
            + AssertNotAll(
                left.Rows.Zip(right.Rows, (some, others) => $"(= {Total("p", p, some)} {Total("q", q, others)})"));

        // Most rows of a chain map are zero, and are left out.
        static string Rows(string name, SparseMatrix matrix) =>
            string.Concat(
                matrix.Rows.Select(
                    (row, index) =>
                        row.Length == 0
                            ? ""
                            : Define($"{name}{index}", Sort(matrix.ColumnCount), Literal(row, matrix.ColumnCount))));

        string Total(string name, SparseMatrix matrix, int[] rows) =>
            Apply("bvxor", zero, rows.Where(row => !matrix[row].IsEmpty).Select(row => $"{name}{row}"));
    }

    /// <summary>left * right is the identity, where the shapes fit.</summary>
    public static string AreInverse(SparseMatrix left, SparseMatrix right)
    {
        var identity = SparseMatrix.Identity(left.RowCount);
        return ProductsAgree(left, right, identity, identity);
    }

    /// <summary>No row has more ones than that.</summary>
    public static string RowsWeighAtMost(SparseMatrix matrix, int weight) =>
        // A bound above every row's weight would only make the function longer.
        DefineLight(matrix.ColumnCount, Math.Min(weight, matrix.MaxRowWeight))
        + AssertNotAll(
            matrix.Rows.Where(row => row.Length > 0).Select(row => $"(light {Literal(row, matrix.ColumnCount)})"));

    /// <summary>Defines <c>light</c>: clearing the lowest one of a vector so many times leaves zero.</summary>
    public static string DefineLight(int length, int weight) =>
        $"(define-fun light ((v {Sort(length)})) Bool "
        + $"{string.Concat(Enumerable.Repeat("(let ((v (bvand v (bvnot (bvneg v))))) ", weight))}"
        + $"(= v {Literal([], length)}){new string(')', weight)})\n";
}
