using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;

namespace Certify.Algebra;

/// <summary>
/// Structured Gaussian elimination: matrix = <see cref="Factors"/> times the basis of <see cref="Span"/>.
/// The checker never runs it; it multiplies the factors out instead.
/// </summary>
/// <remarks>
/// Each round takes rows that are triangular as they stand, so they cause no fill-in, and reduces the others by them.
/// What is left once the rows are dense is finished in packed bits.
/// </remarks>
internal sealed class Elimination
{
    // From one entry in 32, packed bits take less room than lists of positions.
    private const int DenseFrom = 32;
    private static readonly ConditionalWeakTable<SparseMatrix, Elimination> Known = [];

    private readonly List<int[]> basis = [];
    private readonly List<int> pivots = [], sources = [];
    private readonly List<int>[] factors;

    private Elimination(SparseMatrix matrix, bool[]? block, CancellationToken cancellation)
    {
        factors = [.. Enumerable.Range(0, matrix.RowCount).Select(_ => new List<int>())];
        List<Row> left =
            [.. matrix.Rows.Select((columns, source) => new Row(source, columns)).Where(row => row.Columns.Length > 0)];
        while (block is not null && left.Exists(row => row.Columns.Any(column => block[column])))
        {
            var inBlock = left.Select(row => Array.FindAll(row.Columns, column => block[column]));
            left = SparseRound(left, SparseMatrix.FromRows(matrix.ColumnCount, inBlock), cancellation);
        }
        while (left.Count > 0)
        {
            left = SparseRound(
                left, SparseMatrix.FromRows(matrix.ColumnCount, left.Select(row => row.Columns)), cancellation);
            if (left.Sum(row => (long)row.Columns.Length) * DenseFrom
                >= (long)left.Count * (matrix.ColumnCount - basis.Count))
            {
                FinishDense(left, matrix.ColumnCount, cancellation);
            }
        }
        Span = new(SparseMatrix.FromRows(matrix.ColumnCount, basis), [.. pivots]);
        Factors = SparseMatrix.FromRows(basis.Count, factors);
        IndependentRows = [.. sources];
        // The result is kept as long as the matrix is; the working lists need not be.
        (basis, factors) = ([], []);
    }

    public RowSpace Span { get; }

    /// <summary>Row r lists the basis rows that sum to row r of the matrix.</summary>
    public SparseMatrix Factors { get; }

    /// <summary>For each basis row, the row of the matrix that it came from.</summary>
    public int[] IndependentRows { get; }

    public int Rank => Span.Rank;

    /// <summary>Computed once for each matrix object.</summary>
    public static Elimination Of(SparseMatrix matrix) => Interruptible(matrix, CancellationToken.None);

    /// <summary>As <see cref="Of"/>, for matrices that may fill in and take long.</summary>
    public static Elimination Interruptible(SparseMatrix matrix, CancellationToken cancellation) =>
        Known.GetValue(matrix, key => new(key, block: null, cancellation));

    /// <summary>
    /// As <see cref="Interruptible"/>, for one type of checks of a CSS code. The other type may show a better order.
    /// </summary>
    public static Elimination OfChecks(SparseMatrix checks, SparseMatrix opposite, CancellationToken cancellation) =>
        Known.GetValue(checks, key => new(key, ProductBlocks.Larger(key, opposite), cancellation));

    /// <summary>Rows of the matrix that sum to the vector, or null if it is outside their span.</summary>
    public int[]? RowsSummingTo(ReadOnlySpan<int> vector)
    {
        var (basisRows, remainder) = Span.Reduce(vector);
        if (remainder.Length > 0)
        {
            return null;
        }
        bool[] wanted = new bool[Rank];
        Array.ForEach(basisRows, row => wanted[row] = true);
        List<int> rows = [];
        for (int last = Rank - 1; last >= 0; last--)
        {
            if (wanted[last])
            {
                rows.Add(IndependentRows[last]);
                foreach (int row in Factors[IndependentRows[last]])
                {
                    wanted[row] ^= true;
                }
            }
        }
        return Support.Of(rows);
    }

    private static void Flip(ulong[] bits, int[] columns, int[] places)
    {
        foreach (int column in columns)
        {
            bits[places[column] >> 6] ^= 1UL << places[column];
        }
    }

    /// <summary>The first set bit from that word on, or -1.</summary>
    private static int FirstBit(ulong[] bits, int word) =>
        bits.AsSpan(word).IndexOfAnyExcept(0UL) is >= 0 and int skipped
        ? 64 * (word + skipped) + BitOperations.TrailingZeroCount(bits[word + skipped]) : -1;

    /// <summary>Adds the second to the first, and returns the new weight.</summary>
    private static int AddTo(ulong[] target, ulong[] other)
    {
        int weight = 0;
        for (int word = 0; word < target.Length; word++)
        {
            weight += BitOperations.PopCount(target[word] ^= other[word]);
        }
        return weight;
    }

    /// <summary>Clears the bits from that word on, and returns their columns.</summary>
    private static int[] Drain(ulong[] bits, int word, int[] columnAt)
    {
        List<int> columns = [];
        for (; word < bits.Length; word++)
        {
            for (; bits[word] != 0; bits[word] &= bits[word] - 1)
            {
                columns.Add(columnAt[64 * word + BitOperations.TrailingZeroCount(bits[word])]);
            }
        }
        return [.. columns];
    }

    /// <summary>The pivots from that one on, then the columns that are not pivots, ascending.</summary>
    private int[] LiveColumns(int firstPivot, int columnCount, out int[] places)
    {
        places = new int[columnCount];
        foreach (int pivot in pivots)
        {
            places[pivot] = -1;
        }
        int[] marks = places, columnAt = [.. CollectionsMarshal.AsSpan(pivots)[firstPivot..],
            .. Enumerable.Range(0, columnCount).Where(column => marks[column] == 0)];
        for (int place = 0; place < columnAt.Length; place++)
        {
            places[columnAt[place]] = place;
        }
        return columnAt;
    }

    private void AddToBasis(Row row, int pivot)
    {
        factors[row.Source].Add(basis.Count);
        basis.Add(row.Columns);
        pivots.Add(pivot);
        sources.Add(row.Source);
    }

    /// <summary>
    /// Takes its pivots from <paramref name="eligible"/>, which holds some or all of the columns of the rows.
    /// </summary>
    private List<Row> SparseRound(List<Row> rows, SparseMatrix eligible, CancellationToken cancellation)
    {
        int first = basis.Count, columnCount = eligible.ColumnCount;
        bool[] taken = new bool[rows.Count];
        foreach (var (row, pivot) in TriangularRows.Choose(eligible))
        {
            taken[row] = true;
            AddToBasis(rows[row], pivot);
        }
        // With this round's pivots first and in order, adding a basis row changes only later bits.
        int[] columnAt = LiveColumns(first, columnCount, out int[] places);
        ulong[] bits = new ulong[(columnAt.Length + 63) / 64];
        List<Row> left = [];
        foreach (var row in rows.Where((_, index) => !taken[index]))
        {
            cancellation.ThrowIfCancellationRequested();
            Flip(bits, row.Columns, places);
            int place = FirstBit(bits, 0);
            for (; place >= 0 && first + place < basis.Count; place = FirstBit(bits, place >> 6))
            {
                factors[row.Source].Add(first + place);
                Flip(bits, basis[first + place], places);
            }
            if (place >= 0)
            {
                left.Add(row with { Columns = Drain(bits, place >> 6, columnAt) });
            }
        }
        return left;
    }

    /// <summary>Empties the list. The lightest row goes first, which delays the fill-in.</summary>
    private void FinishDense(List<Row> rows, int columnCount, CancellationToken cancellation)
    {
        int[] columnAt = LiveColumns(pivots.Count, columnCount, out int[] places);
        var packed = rows.ConvertAll(
            row => (row.Source, Bits: new ulong[(columnAt.Length + 63) / 64], Weight: row.Columns.Length));
        for (int index = 0; index < rows.Count; index++)
        {
            Flip(packed[index].Bits, rows[index].Columns, places);
        }
        rows.Clear();
        while (packed.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var lightest = packed.MinBy(row => row.Weight);
            int place = FirstBit(lightest.Bits, 0);
            foreach (ref var row in CollectionsMarshal.AsSpan(packed))
            {
                if (row.Source != lightest.Source && (row.Bits[place >> 6] >> place & 1) != 0)
                {
                    row.Weight = AddTo(row.Bits, lightest.Bits);
                    factors[row.Source].Add(basis.Count);
                }
            }
            AddToBasis(new(lightest.Source, Drain(lightest.Bits, 0, columnAt)), columnAt[place]);
            packed.RemoveAll(row => row.Weight == 0 || row.Source == lightest.Source);
        }
    }

    /// <summary>What is left of a row of the matrix.</summary>
    private readonly record struct Row(int Source, int[] Columns);
}
