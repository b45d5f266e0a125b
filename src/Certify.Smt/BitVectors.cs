using System.Text;
using Certify.Checker.Algebra;

namespace Certify.Smt;

/// <summary>Linear algebra over GF(2) as bit-vector terms. Position 0 is the lowest bit.</summary>
internal static class BitVectors
{
    public const string Logic = "QF_BV";

    /// <summary>A vector that is this long, and has so many positions for each one, is written by its ones.</summary>
    private const int LeastSparseLength = 1024, LeastPositionsPerOne = 150;

    /// <summary>Rounds the width up to whole hexadecimal digits, at least one.</summary>
    public static string Literal(ReadOnlySpan<int> support, int length)
    {
        if (length >= Math.Max(LeastSparseLength, (long)LeastPositionsPerOne * support.Length)
            && Support.IsValid(support, length))
        {
            return SparseLiteral(support, length);
        }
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
    public static string AssertNotAll(IEnumerable<string> statements) => statements.ToArray() switch
    {
        [] => "(assert (not true))\n",
        [string only] => $"(assert (not\n {only}))\n",
        [.. var others, string last] => string.Join("\n ", ["(assert (not (and", .. others, $"{last})))\n"]),
    };

    /// <summary>From the top, each one with the zeros above it, and then the lowest zeros.</summary>
    private static string SparseLiteral(ReadOnlySpan<int> support, int length)
    {
        List<string> pieces = [];
        int top = Width(length);
        for (int place = support.Length - 1; place >= 0; top = support[place--])
        {
            pieces.Add($"(_ bv1 {top - support[place]})");
        }
        pieces.AddRange(top > 0 ? [$"(_ bv0 {top})"] : []);
        return pieces.Aggregate((high, low) => $"(concat {high} {low})");
    }

    private static string Zero(int length) => $"(_ bv0 {Width(length)})";

    private static int Width(int length) => Math.Max(4, (length + 3) / 4 * 4);
}
