namespace Certify.Checker.Algebra;

/// <summary>The span of a triangular basis: pivot i is in row i and in no later row.</summary>
internal sealed class RowSpace
{
    private readonly int[] rowOfPivot;

    /// <summary>The basis must pass <see cref="IsTriangular"/>.</summary>
    public RowSpace(SparseMatrix basis, int[] pivots)
    {
        Basis = basis;
        Pivots = pivots;
        rowOfPivot = new int[basis.ColumnCount];
        Array.Fill(rowOfPivot, -1);
        for (int row = 0; row < pivots.Length; row++)
        {
            rowOfPivot[pivots[row]] = row;
        }
    }

    public SparseMatrix Basis { get; }

    public int[] Pivots { get; }

    public int Rank => Pivots.Length;

    public static bool IsTriangular(SparseMatrix basis, int[] pivots) =>
        pivots.Length == basis.RowCount
        && Enumerable
            .Range(0, pivots.Length)
            .All(row =>
                pivots[row] >= 0
                && pivots[row] < basis.ColumnCount
                && basis.Transpose[pivots[row]] is [.., int last]
                && last == row);

    public bool SameAs(RowSpace other) => Basis.SameAs(other.Basis) && Pivots.AsSpan().SequenceEqual(other.Pivots);

    public bool IsPivot(int column) => rowOfPivot[column] >= 0;

    public bool Contains(ReadOnlySpan<int> vector) => Reduce(vector).Remainder.Length == 0;

    /// <summary>Whether every row lands in the span when column c moves to map[c].</summary>
    public bool ContainsImages(SparseMatrix rows, int[] map) => rows.Rows.All(row => Contains(Support.Map(row, map)));

    /// <summary>
    /// As <see cref="ContainsImages"/>, for rows that are known to be in the span: an image that is one of them needs
    /// no reduction.
    /// </summary>
    public bool IsKeptBy(SparseMatrix ownRows, int[] map) =>
        ownRows
            .Rows.Select(row => Support.Map(row, map))
            .Except(ownRows.Rows, SupportComparer.Instance)
            .All(image => Contains(image));

    /// <summary>Writes the vector as a sum of basis rows plus a remainder that holds no pivot.</summary>
    public (int[] BasisRows, int[] Remainder) Reduce(ReadOnlySpan<int> vector)
    {
        HashSet<int> remainder = [];
        PriorityQueue<int, int> pending = new();
        List<int> used = [];
        Add(vector);
        while (pending.TryDequeue(out int column, out int row))
        {
            if (remainder.Contains(column))
            {
                used.Add(row);
                Add(Basis[row]);
            }
        }
        return ([.. used], Support.Of(remainder));

        void Add(ReadOnlySpan<int> columns)
        {
            foreach (int column in columns)
            {
                if (!remainder.Remove(column) && remainder.Add(column) && IsPivot(column))
                {
                    pending.Enqueue(column, rowOfPivot[column]);
                }
            }
        }
    }

    /// <summary>The vector orthogonal to the span whose only non-pivot position is the given one.</summary>
    public int[] OrthogonalVector(int freeColumn)
    {
        bool[] vector = new bool[Basis.ColumnCount];
        vector[freeColumn] = true;
        for (int row = Rank - 1; row >= 0; row--)
        {
            bool odd = false;
            foreach (int column in Basis[row])
            {
                odd ^= vector[column];
            }
            vector[Pivots[row]] = odd;
        }
        return [.. Enumerable.Range(0, vector.Length).Where(column => vector[column])];
    }
}
