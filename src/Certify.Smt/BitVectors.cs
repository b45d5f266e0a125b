using System.Text;
using Certify.Checker.Algebra;

namespace Certify.Smt;

/// <summary>Linear algebra over GF(2) as bit-vector terms. Position 0 is the lowest bit.</summary>
internal static class BitVectors
{
    public const string Logic = "QF_BV";

    /// <summary>Rounds the width up to whole hexadecimal digits, at least one.</summary>
    public static string Literal(ReadOnlySpan<int> support, int length)
    {
        int[] digits = new int[Width(length) / 4];
        foreach (int position in support)
        {
            digits[^(1 + position / 4)] ^= 1 << position % 4;
        }
        return "#x" + new string(Array.ConvertAll(digits, digit => "0123456789abcdef"[digit]));
    }

    /// <summary>Defines name0, name1, ... as the rows.</summary>
    public static string DefineRows(string name, SparseMatrix matrix)
    {
        StringBuilder text = new();
        for (int row = 0; row < matrix.RowCount; row++)
        {
            text.Append(
                Terms.Define(
                    $"{name}{row}",
                    $"(_ BitVec {Width(matrix.ColumnCount)})",
                    Literal(matrix[row], matrix.ColumnCount)));
        }
        return text.ToString();
    }

    /// <summary>Says that the listed rows, of the given length, sum to the vector.</summary>
    public static string SumIs(string name, IEnumerable<int> rows, ReadOnlySpan<int> vector, int length) =>
        $"(= {Terms.Apply("bvxor", Zero(length), rows.Select(row => $"{name}{row}"))} "
        + $"{(vector.IsEmpty ? Zero(length) : Literal(vector, length))})";

    /// <summary>Says that the highest one of a vector of the given length is at the position.</summary>
    public static string EndsAt(string vector, int position, int length) =>
        $"(= (bvlshr {vector} (_ bv{position} {Width(length)})) (_ bv1 {Width(length)}))";

    /// <summary>Asserts that some statement fails, one statement a line.</summary>
    public static string AssertNotAll(IEnumerable<string> statements) =>
        Terms
            .Assert(Terms.Not(Terms.And(statements.Select(statement => "\n " + statement))))
            .Replace(" \n", "\n", StringComparison.Ordinal);

    private static string Zero(int length) => $"(_ bv0 {Width(length)})";

    private static int Width(int length) => Math.Max(4, (length + 3) / 4 * 4);
}
