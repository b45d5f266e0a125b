using Certify.Checker.Algebra;
using Certify.Checker.Stabilizer;

namespace Certify.Formats.Matrices;

/// <summary>Collects the ones of a matrix in any order. A position given twice cancels.</summary>
internal sealed class MatrixEntries(string path)
{
    /// <summary>The most rows, and the most columns.</summary>
    public const int MaxSide = StabilizerCode.MaxQubits;
    public const int MaxOnes = 20_000_000;

    private readonly List<long> positions = [];
    private bool reduced;

    public void Add(int row, int column) => positions.Add(positions.Count < MaxOnes
        ? (long)row << 32 | (uint)column : throw new InputException($"{path}: the matrix has more than the limit of {MaxOnes} ones"));

    /// <summary>Adds a whole number mod 2.</summary>
    public void Add(int row, int column, long value)
    {
        reduced |= value is < -1 or > 1;
        if (value % 2 != 0)
        {
            Add(row, column);
        }
    }

    public StoredMatrix ToMatrix(int rows, int columns)
    {
        positions.Sort();
        var matrix = SparseMatrix.FromRows(columns, Rows(rows));
        return new(path, matrix) { Notes = reduced || matrix.EntryCount < positions.Count ? [$"{path}: values and repeated positions were added mod 2"] : [] };
    }

    private IEnumerable<List<int>> Rows(int count)
    {
        for (int row = 0, next = 0; row < count; row++)
        {
            List<int> columns = [];
            for (; next < positions.Count && positions[next] >> 32 == row; next++)
            {
                columns.Add((int)(positions[next] & uint.MaxValue));
            }
            yield return columns;
        }
    }
}
