using Certify.Checker.Algebra;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Distance;

/// <summary>
/// Checks the parity, the symmetries and the top levels of a search. Each part is a subtree below those levels, and the
/// cut depends on the evidence and the problem alone.
/// </summary>
internal sealed class SearchPlan : Plan
{
    private const int EnoughSubtrees = 2000, EnoughForShards = 30_000, MaxCutDepth = 12;

    /// <summary>Sizes, as <see cref="SizeBits"/> gives them, from which a search takes seconds, and minutes.</summary>
    private const int LongBits = 34, VeryLongBits = 42;

    private const int SweepsOfLongSearch = 16;

    private readonly SearchTree tree;
    private readonly Subtree[] subtrees;

    private SearchPlan(
        LowerBoundEvidence evidence, RankedProblem ranked, SearchTree tree, CancellationToken cancellation)
        : base(evidence, ranked)
    {
        this.tree = tree;
        subtrees = Cut(tree, cancellation);
        Passed = new bool[subtrees.Length];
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
            spare = lighter is null ? replay : null;
            return lighter;
        };
    }

    private static SearchTree CheckedTree(SearchEvidence evidence, RankedProblem ranked, CancellationToken cancellation)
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
        var checks = problem.CheckSpan(ranked.GivenChecks);
        var trivial = problem.TrivialSpan(ranked.GivenTrivial);
        foreach (int[] images in evidence.Symmetries)
        {
            cancellation.ThrowIfCancellationRequested();
            Unless(
                Permutation.IsValid(images, problem.Columns),
                $"{name}: a symmetry is not a permutation of the columns");
            Unless(
                checks.IsKeptBy(problem.Checks, images) && trivial.IsKeptBy(problem.Trivial, images),
                $"{name}: a symmetry does not keep the code");
        }
        var cases = SearchCase.All(problem, evidence.Symmetries, evidence.MaxWeight);
        return new(problem, trivial, cases, evidence.MaxWeight);
    }

    /// <summary>Goes a level deeper until there are enough subtrees. The cut lies below the columns of every case.</summary>
    private static Subtree[] Cut(SearchTree tree, CancellationToken cancellation)
    {
        int depth = tree.Cases.Max(each => each.Held.Length);
        int deepest = Math.Min((tree.MaxWeight + 1) / 2, MaxCutDepth);
        var found = new SearchReplay(tree).SubtreesAt(depth, cancellation);
        while (depth < deepest && found.Count < (Bits() < VeryLongBits ? EnoughSubtrees : EnoughForShards))
        {
            depth++;
            found = new SearchReplay(tree).SubtreesAt(depth, cancellation);
        }

        // Early branches are larger than late ones. Each sweep samples the whole tree, so that the pace so far
        // predicts the rest.
        int sweeps = Bits() < LongBits ? 1 : SweepsOfLongSearch;
        return [.. found.Index().OrderBy(each => each.Index * 40503L % 65536 * sweeps / 65536).Select(each => each.Item)];

        int Bits() => SizeBits(found.Count, depth, tree.MaxWeight);
    }

    /// <summary>The logarithm of the number of leaves, if the tree went on branching as its top does.</summary>
    private static int SizeBits(int subtrees, int depth, int maxWeight) => int.Log2(subtrees) * maxWeight / depth;
}
