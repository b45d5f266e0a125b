using Certify.Checker.Algebra.Numbers;

namespace Certify.Checker.Algebra;

/// <summary>An immutable matrix over GF(2). A row is its support: the ascending list of its nonzero columns.</summary>
internal sealed class SparseMatrix
{
    private readonly int[] starts;
    private readonly int[] entries;
    private SparseMatrix? transpose;

    private SparseMatrix(int columnCount, int[] starts, int[] entries)
    {
        ColumnCount = columnCount;
        this.starts = starts;
        this.entries = entries;
    }

    public int RowCount => starts.Length - 1;

    public int ColumnCount { get; }

    /// <summary>The number of ones.</summary>
    public int EntryCount => entries.Length;

    public int MaxRowWeight => RowCount == 0 ? 0 : Enumerable.Range(0, RowCount).Max(row => this[row].Length);

    public ReadOnlySpan<int> this[int row] => entries.AsSpan(starts[row], starts[row + 1] - starts[row]);

    /// <summary>A copy of each row.</summary>
    public IEnumerable<int[]> Rows => Enumerable.Range(0, RowCount).Select(row => this[row].ToArray());

    /// <summary>Computed once and kept.</summary>
    public SparseMatrix Transpose => transpose ??= ComputeTranspose();

    /// <summary>Each row lists columns in any order; a column listed twice cancels.</summary>
    public static SparseMatrix FromRows(int columnCount, IEnumerable<IEnumerable<int>> rows)
    {
        List<int> starts = [0], entries = [];
        foreach (var row in rows)
        {
            int[] support = Support.Of(row);
            if (!Support.IsValid(support, columnCount))
            {
                throw new ArgumentOutOfRangeException(nameof(rows), $"A row leaves the {columnCount} columns.");
            }
            entries.AddRange(support);
            starts.Add(entries.Count);
        }
        return new(columnCount, [.. starts], [.. entries]);
    }

    public static SparseMatrix Identity(int size) =>
        FromRows(size, Enumerable.Range(0, size).Select(int[] (row) => [row]));

    /// <summary>The sum of the given rows.</summary>
    public int[] SumOfRows(ReadOnlySpan<int> rows)
    {
        List<int> terms = [];
        foreach (int row in rows)
        {
            terms.AddRange(this[row]);
        }
        return Support.Of(terms);
    }

    /// <summary>The rows that meet the vector an odd number of times.</summary>
    public int[] Syndrome(ReadOnlySpan<int> vector) => Transpose.SumOfRows(vector);

    public SparseMatrix Times(SparseMatrix right)
    {
        if (ColumnCount != right.RowCount)
        {
            throw new ArgumentException("The shapes do not fit.", nameof(right));
        }
        return FromRows(right.ColumnCount, Rows.Select(new RowAdder(right).Sum));
    }

    /// <summary>Moves column c to column map[c].</summary>
    public SparseMatrix MapColumns(int[] map) => FromRows(ColumnCount, Rows.Select(row => Support.Map(row, map)));

    public bool SameAs(SparseMatrix other) => ColumnCount == other.ColumnCount
        && starts.AsSpan().SequenceEqual(other.starts) && entries.AsSpan().SequenceEqual(other.entries);

    private SparseMatrix ComputeTranspose()
    {
        int[] columnStarts = new int[ColumnCount + 1];
        foreach (int column in entries)
        {
            columnStarts[column + 1]++;
        }
        for (int column = 0; column < ColumnCount; column++)
        {
            columnStarts[column + 1] += columnStarts[column];
        }
        int[] next = [.. columnStarts], rows = new int[entries.Length];
        for (int row = 0; row < RowCount; row++)
        {
            foreach (int column in this[row])
            {
                rows[next[column]++] = row;
            }
        }
        return new(RowCount, columnStarts, rows) { transpose = this };
    }
}
