using Certify.Checker.Algebra;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Distance;

/// <summary>
/// Checks the parity, the symmetries and the top levels of a search. Each part is a subtree below those levels, and the
/// cut depends on the evidence and the problem alone.
/// </summary>
internal sealed class SearchPlan : Plan
{
    private const int EnoughSubtrees = 2000, EnoughForShards = 30_000, MaxLevels = 10;

    /// <summary>Numbers of nodes from which a search takes a second, and a minute.</summary>
    private const long LongNodes = 1_000_000, VeryLongNodes = 50_000_000;

    private const int SweepsOfLongSearch = 16;

    private readonly SearchTree tree;
    private readonly Subtree[] subtrees;
    private readonly bool[] metListed;

    private SearchPlan(
        LowerBoundEvidence evidence, RankedProblem ranked, SearchTree tree, CancellationToken cancellation)
        : base(evidence, ranked)
    {
        this.tree = tree;
        subtrees = Cut(tree, cancellation);
        Passed = new bool[subtrees.Length];
        metListed = new bool[subtrees.Length];
    }

    protected override bool[] Passed { get; }

    public static Plan Of(SearchEvidence evidence, RankedProblem ranked, CancellationToken cancellation) =>
        new SearchPlan(evidence, ranked, CheckedTree(evidence, ranked, cancellation), cancellation);

    public static Plan OfKernel(KernelSearchEvidence evidence, RankedProblem ranked, CancellationToken cancellation)
    {
        Unless(evidence.Sector != Sector.Pauli, "a kernel search needs a CSS code");
        var tree = CheckedTree(evidence.Search, ranked.WithNothingTrivial(), cancellation);
        return new SearchPlan(evidence, ranked, tree, cancellation);
    }

    public static Plan OfListing(ListingEvidence evidence, RankedProblem ranked, CancellationToken cancellation)
    {
        Unless(evidence.Sector != Sector.Pauli, "a listing needs a CSS code");
        HashSet<int[]> listed = new(evidence.Logicals.Rows, SupportComparer.Instance);
        var tree = CheckedTree(evidence.Unlisted with { Lower = evidence.Lower + 1 }, ranked, cancellation, listed);
        foreach (int[] logical in listed)
        {
            cancellation.ThrowIfCancellationRequested();
            Unless(logical.Length == evidence.Lower, "a listed logical has another weight");
            Unless(
                ListingEvidence.Neighbours(logical, ranked.Problem.Trivial, evidence.Symmetries).All(listed.Contains),
                "a symmetry or a stabilizer leads out of the list");
        }
        return new SearchPlan(evidence, ranked, tree, cancellation);
    }

    public override bool RestsOnList(int part) => metListed[part];

    protected override PartCheck NewPartCheck()
    {
        SearchReplay? spare = null;
        return (part, cancellation) =>
        {
            // A replay only moves on to later cases, and one that is stopped half-way is of no further use.
            var subtree = subtrees[part];
            var replay = spare is not null && spare.CaseNumber <= subtree.CaseNumber ? spare : new(tree);
            spare = null;
            int[]? lighter = replay.Search(subtree, cancellation);
            metListed[part] = replay.MetListed;
            spare = lighter is null ? replay : null;
            return lighter;
        };
    }

    private static SearchTree CheckedTree(
        SearchEvidence evidence, RankedProblem ranked, CancellationToken cancellation, HashSet<int[]>? listed = null)
    {
        string name = $"search {evidence.Sector}";
        var problem = ranked.Problem;
        Unless(
            evidence.Lower is >= 1 and <= SearchEvidence.MaxLower,
            $"{name}: the bound must be from 1 to {SearchEvidence.MaxLower}");
        if (evidence.Even is { } even)
        {
            Unless(
                Support.IsValid(even, problem.Checks.RowCount)
                    && problem.Checks.SumOfRows(even).Length == problem.Columns,
                $"{name}: the checks listed as \"even\" do not sum to the all-ones vector");
        }
        foreach (int[] images in evidence.Symmetries)
        {
            cancellation.ThrowIfCancellationRequested();
            Unless(
                Permutation.IsValid(images, problem.Columns),
                $"{name}: a symmetry is not a permutation of the columns");
            Unless(ranked.IsKeptBy(images), $"{name}: a symmetry does not keep the code");
        }
        return new(new(problem), ranked.TrivialSpan, evidence.Symmetries, evidence.MaxWeight)
        {
            IsListed = (listed ?? []).Contains,
        };
    }

    /// <summary>Splits every subtree, level after level, until there are enough.</summary>
    private static Subtree[] Cut(SearchTree tree, CancellationToken cancellation)
    {
        // Most branches end before half of the weight is spent, and most cases hold two columns.
        int levels = tree.MaxWeight / 2 - 2;
        List<Subtree> found = [.. tree.Roots];
        long nodes = found.Count;
        for (int level = 1; level <= Math.Min(levels, MaxLevels); level++)
        {
            if (found.Count == 0 || found.Count >= (nodes < VeryLongNodes ? EnoughSubtrees : EnoughForShards))
            {
                break;
            }
            int before = found.Count;
            SearchReplay replay = new(tree);
            found = [.. found.SelectMany(subtree => replay.Split(subtree, cancellation))];
            nodes = Extrapolate(before, found.Count, levels - level);
        }

        // Early branches are larger than late ones. Each sweep samples the whole tree, so that the pace so far
        // predicts the rest.
        int sweeps = nodes < LongNodes ? 1 : SweepsOfLongSearch;
        var swept = found.Index().OrderBy(each => each.Index * 40503L % 65536 * sweeps / 65536);
        return [.. swept.Select(each => each.Item)];
    }

    /// <summary>The number of nodes so many levels further down, if each grows as the last did.</summary>
    private static long Extrapolate(int before, int after, int levels)
    {
        long nodes = after;
        for (int level = 0; level < levels && nodes < VeryLongNodes; level++)
        {
            nodes = nodes * after / before;
        }
        return nodes;
    }
}
