using Certify.Checker.Certificates;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Distance;

/// <summary>
/// Checks that the conjugates detect every logical. Each part looks for short cycles through some of them.
/// </summary>
internal sealed class PathPlan : Plan
{
    private readonly CheckGraph graph;
    private readonly int[][][] groups;

    private PathPlan(PathEvidence evidence, RankedProblem ranked, CancellationToken cancellation)
        : base(evidence, ranked)
    {
        var (sector, _, logicals, conjugates) = evidence;
        var problem = ranked.Problem;
        string name = $"paths {sector}";
        Unless(sector != Sector.Pauli, $"{name}: the code must be a CSS code");
        graph = CheckGraph.Of(problem.Checks)
            ?? throw new RejectedException($"{name}: a qubit is in more than two checks");

        // The pairing makes the k conjugates independent of each other and of the checks. So every logical meets one
        // of them oddly.
        int k = problem.Columns - ranked.GivenChecks.Rank - ranked.GivenTrivial.Rank;
        Unless(
            logicals.RowCount == k && conjugates.RowCount == k,
            $"{name}: there must be {k} logicals and as many conjugates");
        foreach (var (row, logical) in logicals.Rows.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            Unless(
                problem.Checks.Syndrome(logical).Length == 0 && problem.Trivial.Syndrome(conjugates[row]).Length == 0,
                $"{name}: a logical or a conjugate anticommutes with a check");
            Unless(
                conjugates.Syndrome(logical) is [int only] && only == row,
                $"{name}: a logical must meet its own conjugate oddly, and no other");
        }
        groups = [.. conjugates.Rows.Chunk(CycleSearch.ConjugatesAtOnce)];
        Passed = new bool[groups.Length];
    }

    protected override bool[] Passed { get; }

    public static Plan Of(PathEvidence evidence, RankedProblem ranked, CancellationToken cancellation) =>
        new PathPlan(evidence, ranked, cancellation);

    protected override PartCheck NewPartCheck()
    {
        CycleSearch search = new(graph);
        return (part, cancellation) => search.Shortest(groups[part], Evidence.Lower, cancellation);
    }
}
