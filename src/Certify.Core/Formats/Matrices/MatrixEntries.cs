using Certify.Checker.Algebra;
using Certify.Checker.Stabilizer;

namespace Certify.Formats.Matrices;

/// <summary>Collects the ones of a matrix in any order. A position given twice cancels.</summary>
internal sealed class MatrixEntries(string path, CancellationToken cancellation)
{
    /// <summary>The most rows, and the most columns.</summary>
    public const int MaxSide = StabilizerCode.MaxQubits;
    public const int MaxOnes = 20_000_000;

    private readonly List<long> positions = [];
    private bool reduced;

    /// <summary>Whether a position given twice counts once, as in a Boolean matrix of SciPy.</summary>
    public bool RepeatsJoin { get; init; }

    public void Add(int row, int column)
    {
        if (positions.Count == MaxOnes)
        {
            throw new InputException($"{path}: the matrix has more than the limit of {MaxOnes} ones");
        }
        positions.Add((long)row << 32 | (uint)column);
    }

    /// <summary>Adds a whole number mod 2.</summary>
    public void Add(int row, int column, long value)
    {
        cancellation.ThrowIfCancellationRequested();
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
        if (!reduced && (RepeatsJoin || matrix.EntryCount == positions.Count))
        {
            return new(path, matrix);
        }
        string warning = reduced
            ? "; it holds values above 1, and a code over another field than GF(2) would be misread" : "";
        return new(path, matrix) { Notes = [$"{path}: values and repeated positions were added mod 2{warning}"] };
    }

    private IEnumerable<List<int>> Rows(int count)
    {
        for (int row = 0, next = 0; row < count; row++)
        {
            cancellation.ThrowIfCancellationRequested();
            List<int> columns = [];
            for (; next < positions.Count && positions[next] >> 32 == row; next++)
            {
                if (!RepeatsJoin || columns.Count == 0 || positions[next] != positions[next - 1])
                {
                    columns.Add((int)(positions[next] & uint.MaxValue));
                }
            }
            yield return columns;
        }
    }
}
