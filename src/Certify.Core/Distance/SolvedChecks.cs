using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Certify.Checker.Algebra;

namespace Certify.Distance;

/// <summary>
/// The checks, solved for one set of columns. Each other column, with the set's columns that sum to it, is a kernel
/// vector. Its entry says which those are, with a bit for each row, and ends with the vector's signature.
/// </summary>
internal sealed class SolvedChecks
{
    /// <summary>A probe starts after so many rows, which <see cref="LightSums"/> sorts by.</summary>
    public const int KeyRows = 16;

    private readonly int stride;
    private readonly ulong[] table, probes;
    private readonly int[] setColumn, changed;
    private readonly bool[] inSet;

    private SolvedChecks(int rows, int columns)
    {
        Words = Math.Max((rows + 63) / 64, 1);
        stride = (Words / Vector<ulong>.Count + 1) * Vector<ulong>.Count;
        table = new ulong[columns * stride];
        probes = new ulong[columns];
        setColumn = new int[rows];
        changed = new int[columns];
        inSet = new bool[columns];
    }

    public int Rows => setColumn.Length;

    public int Columns => inSet.Length;

    public int Rank { get; private set; }

    /// <summary>The length of an entry before its signature.</summary>
    public int Words { get; }

    /// <summary>Sixty-four rows of each entry, side by side. A sum is light only if its probe is.</summary>
    public ReadOnlySpan<ulong> Probes => probes;

    public bool HasLogical => Enumerable.Range(0, Columns).Any(column => Entry(column)[Words] != 0);

    /// <summary>Solved for the pivots of the basis.</summary>
    public static SolvedChecks ForPivots(RowSpace checks, ulong[] signatures)
    {
        SolvedChecks solved = new(checks.Rank, signatures.Length);
        for (int column = 0; column < signatures.Length; column++)
        {
            solved.Fill(column, checks.Basis.Transpose[column], signatures[column]);
        }
        for (int row = checks.Rank - 1; row >= 0; row--)
        {
            solved.Pivot(row, checks.Pivots[row]);
        }
        solved.Rank = checks.Rank;
        return solved;
    }

    /// <summary>Only the listed columns, numbered by their places, and solved for the earliest that allow it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SolvedChecks ForEarliest(SparseMatrix checks, ulong[] signatures, ReadOnlySpan<int> columns)
    {
        // Numbering the checks as they are met leaves out those that hold none of the columns.
        var syndromes = checks.Transpose;
        int[] numbers = new int[checks.RowCount];
        List<int> rows = [], ends = [0];
        int count = 0;
        foreach (int column in columns)
        {
            foreach (int check in syndromes[column])
            {
                if (numbers[check] == 0)
                {
                    numbers[check] = ++count;
                }
                rows.Add(numbers[check] - 1);
            }
            ends.Add(rows.Count);
        }
        SolvedChecks solved = new(count, columns.Length);
        for (int place = 0; place < columns.Length; place++)
        {
            var held = CollectionsMarshal.AsSpan(rows)[ends[place]..ends[place + 1]];
            solved.Fill(place, held, signatures[columns[place]]);
        }
        solved.PivotInOrder();
        return solved;
    }

    public bool IsInSet(int column) => inSet[column];

    /// <summary>All zero for a column of the set.</summary>
    public Span<ulong> Entry(int column) => table.AsSpan(column * stride, stride);

    /// <summary>Empty for a column of the set.</summary>
    public int[] KernelVector(int column) => inSet[column] ? [] : Support.Of(Enumerable.Range(0, Rows)
        .Where(row => (Entry(column)[row >> 6] >> row & 1) != 0).Select(row => setColumn[row]).Append(column));

    /// <summary>The entering column must hold the row. It takes the place of that row's column in the set.</summary>
    public void Swap(int row, int entering)
    {
        int leaving = setColumn[row];
        inSet[leaving] = false;
        Fill(leaving, [row], signature: 0);
        Pivot(row, entering);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(int column, ReadOnlySpan<int> rows, ulong signature)
    {
        var entry = Entry(column);
        foreach (int row in rows)
        {
            entry[row >> 6] |= 1UL << row;
        }
        entry[Words] = signature;
        probes[column] = Probe(entry);
    }

    private ulong Probe(ReadOnlySpan<ulong> entry) =>
        entry[0] >> KeyRows | (Words > 1 ? entry[1] << (64 - KeyRows) : 0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PivotInOrder()
    {
        ulong[] taken = new ulong[Words];
        for (int column = 0; column < Columns; column++)
        {
            var entry = Entry(column);
            for (int word = 0; word < taken.Length && !inSet[column]; word++)
            {
                ulong open = entry[word] & ~taken[word];
                if (open != 0)
                {
                    int row = 64 * word + BitOperations.TrailingZeroCount(open);
                    taken[word] |= 1UL << row;
                    Pivot(row, column);
                    Rank++;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int row, int entering)
    {
        var change = Entry(entering);
        change[row >> 6] ^= 1UL << row;
        ulong probeChange = Probe(change);
        var vectors = MemoryMarshal.Cast<ulong, Vector<ulong>>(table.AsSpan());
        var changeVectors = MemoryMarshal.Cast<ulong, Vector<ulong>>(change);
        foreach (int column in ColumnsHolding(row))
        {
            probes[column] ^= probeChange;
            var entry = vectors.Slice(unchecked(column * changeVectors.Length), changeVectors.Length);
            for (int place = 0; place < entry.Length; place = unchecked(place + 1))
            {
                entry[place] ^= changeVectors[place];
            }
        }
        change.Clear();
        probes[entering] = 0;
        (setColumn[row], inSet[entering]) = (entering, true);
    }

    /// <summary>It does not branch on the bits, since no such branch could be predicted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private ReadOnlySpan<int> ColumnsHolding(int row)
    {
        var (entries, found, step) = (table, changed, stride);
        int count = 0;
        unchecked
        {
            for (int column = 0, place = row >> 6; column < found.Length; column++, place += step)
            {
                found[count] = column;
                count += (int)(entries[place] >> row & 1);
            }
        }
        return found.AsSpan(0, count);
    }
}
