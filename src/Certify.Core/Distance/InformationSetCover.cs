using System.Collections;
using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>A sequence of information sets, each from the sites that those before it use least.</summary>
internal sealed class InformationSetCover
{
    public const int MaxSets = 12;

    private readonly List<(int[] Columns, BitArray[] Rows)> sets = [];
    private readonly Sites sites;
    private readonly IReadOnlyList<int[]> symmetries;

    /// <param name="normalizer">The words.</param>
    /// <param name="sites">A set takes all that it can of one site before the next.</param>
    /// <param name="symmetries">Of the sites. The sets take about the same share of each orbit.</param>
    /// <param name="random">Breaks ties.</param>
    /// <param name="cancellation">Looked at before each set.</param>
    public InformationSetCover(
        Normalizer normalizer, Sites sites, IReadOnlyList<int[]> symmetries, SeededRandom random,
        CancellationToken cancellation = default)
    {
        (this.sites, this.symmetries) = (sites, symmetries);
        int length = normalizer.Length;
        var checks = Elimination.Of(normalizer.Checks).Span;
        var free = Enumerable.Range(0, length).Where(column => !checks.IsPivot(column));
        BitArray[] rows = [.. free.Select(column => Packed(checks.OrthogonalVector(column), length))];
        var orbits = Permutation.Orbits(sites.Count, symmetries);
        int[] uses = new int[sites.Count];
        while (sets.Count < MaxSets)
        {
            cancellation.ThrowIfCancellationRequested();
            rows = Array.ConvertAll(rows, row => new BitArray(row));
            int[] columns = SolveFor(rows, sites.Deciding(LeastUsedFirst(orbits, uses, random)));
            foreach (int site in columns.Select(sites.Of).Distinct())
            {
                uses[site]++;
            }
            sets.Add((columns, rows));
        }
    }

    /// <summary>
    /// The least depths, as even as can be, with which the first sets rule out every word on so many sites.
    /// </summary>
    public int[] Depths(int count, int mostSites)
    {
        int needed = sites.MostMeetings(sets.Take(count).Select(set => set.Columns), symmetries, mostSites) + 1;
        return [.. Enumerable.Range(0, count).Select(index => Math.Max(0, (needed + count - 1 - index) / count - 1))];
    }

    public InformationSet[] Sets(int[] depths) => [.. depths.Zip(sets, (depth, set) =>
    {
        int length = set.Rows[0].Length;
        var rows = set.Rows.Select(row => Enumerable.Range(0, length).Where(row.Get));
        return new InformationSet(set.Columns, SparseMatrix.FromRows(length, rows), depth);
    })];

    /// <summary>
    /// By the load that an orbit would have once the site, and those of the orbit before it, were taken.
    /// </summary>
    private static IEnumerable<int> LeastUsedFirst(List<int[]> orbits, int[] uses, SeededRandom random)
    {
        int[] shuffled = random.NextPermutation(uses.Length), places = Permutation.Inverse(shuffled);
        double[] loads = new double[uses.Length];
        foreach (int[] orbit in orbits)
        {
            double held = orbit.Sum(site => uses[site]);
            foreach (int site in orbit.OrderBy(site => places[site]))
            {
                loads[site] = ++held / orbit.Length;
            }
        }
        return shuffled.OrderBy(site => loads[site]);
    }

    private static BitArray Packed(int[] support, int length)
    {
        BitArray bits = new(length);
        Array.ForEach(support, column => bits[column] = true);
        return bits;
    }

    /// <summary>
    /// Makes the rows the identity on the earliest columns that allow it, and returns those in ascending order.
    /// </summary>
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
