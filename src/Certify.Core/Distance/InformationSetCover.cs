using System.Collections;
using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>A sequence of information sets, each from the columns that those before it use least.</summary>
internal sealed class InformationSetCover
{
    public const int MaxSets = 12;

    private readonly List<(int[] Columns, BitArray[] Rows)> sets = [];
    private readonly List<int[]> loads = [];

    public InformationSetCover(Normalizer normalizer, SeededRandom random, CancellationToken cancellation = default)
    {
        int length = normalizer.Length;
        var checks = Elimination.Of(normalizer.Checks).Span;
        BitArray[] rows = [.. Enumerable.Range(0, length).Where(column => !checks.IsPivot(column)).Select(column => Packed(checks.OrthogonalVector(column), length))];
        int[] uses = new int[length];
        while (sets.Count < MaxSets)
        {
            cancellation.ThrowIfCancellationRequested();
            rows = Array.ConvertAll(rows, row => new BitArray(row));
            int[] columns = SolveFor(rows, random.NextPermutation(length).OrderBy(column => uses[column]));
            Array.ForEach(columns, column => uses[column]++);
            sets.Add((columns, rows));
            loads.Add([.. uses.OrderDescending()]);
        }
    }

    /// <summary>The least depths, as even as can be, with which the first sets rule out every word up to a weight.</summary>
    public int[] Depths(int count, int heaviest)
    {
        int needed = loads[count - 1].Take(heaviest).Sum() + 1;
        return [.. Enumerable.Range(0, count).Select(index => Math.Max(0, (needed + count - 1 - index) / count - 1))];
    }

    public InformationSet[] Sets(int[] depths) => [.. depths.Zip(sets, (depth, set) =>
    {
        int length = set.Rows[0].Length;
        return new InformationSet(set.Columns, SparseMatrix.FromRows(length, set.Rows.Select(row => Enumerable.Range(0, length).Where(row.Get))), depth);
    })];

    private static BitArray Packed(int[] support, int length)
    {
        BitArray bits = new(length);
        Array.ForEach(support, column => bits[column] = true);
        return bits;
    }

    /// <summary>Makes the rows the identity on the earliest columns that allow it, and returns those in ascending order.</summary>
    private static int[] SolveFor(BitArray[] rows, IEnumerable<int> preferred)
    {
        int[] columns = new int[rows.Length];
        int solved = 0;
        foreach (int column in preferred)
        {
            if (Array.FindIndex(rows, solved, row => row[column]) is >= 0 and int pivot)
            {
                (rows[solved], rows[pivot], columns[solved]) = (rows[pivot], rows[solved], column);
                for (int row = 0; row < rows.Length; row++)
                {
                    if (row != solved && rows[row][column])
                    {
                        rows[row].Xor(rows[solved]);
                    }
                }
                solved++;
            }
        }
        Array.Sort(columns, rows);
        return columns;
    }
}
