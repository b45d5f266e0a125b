using System.Numerics;
using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>
/// The terms of an information set: for each of its sites, the nonzero sums of the rows whose columns are there. A word
/// is the sum of one term for each site on which it has ones of the set. The terms of a site are numbered together.
/// </summary>
internal sealed class SetTerms
{
    private readonly int[] first, next;

    /// <param name="set">Its rows are words, and the identity on its columns. So a site has at most two.</param>
    /// <param name="sites">What its depth counts.</param>
    public SetTerms(InformationSet set, Sites sites)
    {
        var rowsAt = Enumerable.Range(0, set.Columns.Length).ToLookup(row => sites.Of(set.Columns[row]));
        List<int[]> terms = [];
        List<int> firsts = [], nexts = [];
        foreach (int[] rows in rowsAt.Select(site => site.ToArray()))
        {
            int count = (1 << rows.Length) - 1;
            firsts.AddRange(Enumerable.Repeat(terms.Count, count));
            nexts.AddRange(Enumerable.Repeat(terms.Count + count, count));
            for (int subset = 1; subset <= count; subset++)
            {
                terms.Add(set.Rows.SumOfRows([.. rows.Where((_, place) => (subset >> place & 1) != 0)]));
            }
        }
        (first, next) = ([.. firsts], [.. nexts]);
        Words = SparseMatrix.FromRows(set.Rows.ColumnCount, terms);
        Sites = sites;
        Depth = Math.Min(set.Depth, rowsAt.Count);
        OtherSites = [.. Enumerable.Range(0, sites.Count).Where(site => !rowsAt.Contains(site))];
    }

    /// <summary>A row for each term.</summary>
    public SparseMatrix Words { get; }

    public Sites Sites { get; }

    public int Depth { get; }

    /// <summary>Those that hold no column of the set.</summary>
    public int[] OtherSites { get; }

    public int Count => first.Length;

    /// <summary>The first term of the same site.</summary>
    public int First(int term) => first[term];

    /// <summary>The first term of the next site.</summary>
    public int Next(int term) => next[term];

    /// <summary>
    /// By size and term: how many sums take so many terms, each of its own site, from below that term.
    /// </summary>
    public BigInteger[][] Ways(int greatestSize)
    {
        var ways = new BigInteger[greatestSize + 1][];
        ways[0] = [.. Enumerable.Repeat(BigInteger.One, Count + 1)];
        for (int size = 1; size <= greatestSize; size++)
        {
            ways[size] = new BigInteger[Count + 1];
            for (int term = 0; term < Count; term++)
            {
                ways[size][term + 1] = ways[size][term] + ways[size - 1][first[term]];
            }
        }
        return ways;
    }

    /// <summary>
    /// For each term, its bits in these columns, added into fewer: the i-th into bit i modulo their number.
    /// </summary>
    public ulong[] Folds(int[] columns, int bits)
    {
        ulong[] folds = new ulong[Count];
        for (int place = 0; place < columns.Length; place++)
        {
            foreach (int term in Words.Transpose[columns[place]])
            {
                folds[term] ^= 1UL << (place % bits);
            }
        }
        return folds;
    }
}
