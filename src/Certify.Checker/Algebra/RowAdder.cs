using System.Numerics;
using Certify.Checker.Algebra.Numbers;

namespace Certify.Checker.Algebra;

/// <summary>Sums rows of one matrix in packed bits, for sums too long to sort. One thread at a time.</summary>
internal sealed class RowAdder(SparseMatrix matrix)
{
    private readonly ulong[] sum = new ulong[(matrix.ColumnCount + 63) / 64];

    // Only rows with more ones than words are packed, so this takes at most twice the room of the matrix.
    private readonly ulong[]?[] packed = new ulong[]?[matrix.RowCount];

    /// <summary>The same as <see cref="SparseMatrix.SumOfRows"/>.</summary>
    public int[] Sum(int[] rows)
    {
        if (rows.Sum(row => (long)matrix[row].Length) * 16 < sum.Length)
        {
            return matrix.SumOfRows(rows);
        }
        foreach (int row in rows)
        {
            if (matrix[row].Length <= sum.Length)
            {
                Flip(sum, matrix[row]);
                continue;
            }
            ulong[] bits = packed[row] ??= Flip(new ulong[sum.Length], matrix[row]);
            for (int word = 0; word < sum.Length; word++)
            {
                sum[word] ^= bits[word];
            }
        }
        List<int> support = [];
        for (int word = 0; word < sum.Length; word++)
        {
            for (; sum[word] != 0; sum[word] &= sum[word] - 1)
            {
                support.Add(64 * word + BitOperations.TrailingZeroCount(sum[word]));
            }
        }
        return [.. support];
    }

    private static ulong[] Flip(ulong[] bits, ReadOnlySpan<int> columns)
    {
        foreach (int column in columns)
        {
            bits[column >> 6] ^= 1UL << column;
        }
        return bits;
    }
}
