using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>What a search reads and never changes. All its replays share one.</summary>
internal sealed class SearchTree
{
    /// <summary>A search with fewer than 2 to this power paths, before any pruning, is not worth arranging.</summary>
    private const int LongBits = 26;

    /// <param name="matrices">The problem.</param>
    /// <param name="trivial">The span of its stabilizers.</param>
    /// <param name="symmetries">They must keep both spans.</param>
    /// <param name="maxWeight">The largest weight to rule out.</param>
    public SearchTree(SearchMatrices matrices, RowSpace trivial, IReadOnlyList<int[]> symmetries, int maxWeight)
    {
        Matrices = matrices;
        Trivial = trivial;
        MaxWeight = maxWeight;
        long pathsOfTwoLevels = (long)matrices.MostColumnsOfCheck * matrices.MostColumnsOfCheck;
        IsLong = long.Log2(pathsOfTwoLevels) * maxWeight / 2 >= LongBits;
        BranchesOfCheck = IsLong ? Array.ConvertAll(matrices.ColumnsOfCheck, HeaviestFirst) : matrices.ColumnsOfCheck;
        Cases = new SearchCases(this, symmetries).All();
    }

    public SearchMatrices Matrices { get; }

    public RowSpace Trivial { get; }

    public int MaxWeight { get; }

    /// <summary>
    /// Says which logicals the search passes over. It is complete for the others if these have the largest weight, and
    /// include their own <see cref="ListingEvidence.Neighbours"/>.
    /// </summary>
    public Predicate<int[]> IsListed { get; init; } = _ => false;

    /// <summary>
    /// A long search takes first the columns that are in most checks. Their branches are short, since they violate
    /// many, and the later branches are short without them. Any order is sound.
    /// </summary>
    public bool IsLong { get; }

    /// <summary>The columns of each check, in the order in which to branch on them.</summary>
    public int[][] BranchesOfCheck { get; }

    public IReadOnlyList<SearchCase> Cases { get; }

    /// <summary>The whole tree of each case. A search of weight 0 has nothing to show.</summary>
    public IEnumerable<Subtree> Roots =>
        Enumerable.Range(0, MaxWeight == 0 ? 0 : Cases.Count).Select(number => new Subtree(number, []));

    private int[] HeaviestFirst(int[] columns) =>
        [.. columns.OrderByDescending(column => Matrices.ChecksOfColumn[column].Length)];
}

/// <summary>A node of the search, by its case and the steps that lead on from the case's columns.</summary>
internal sealed record Subtree(int CaseNumber, SearchStep[] Path);

/// <summary>
/// One branch of a node: the columns that it blocks, those of them that it excludes, and the one it chooses.
/// </summary>
internal sealed record SearchStep(int Column, int[] Blocked, int[] Excluded);
