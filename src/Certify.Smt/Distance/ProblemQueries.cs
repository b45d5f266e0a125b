using Certify.Checker.Distance;
using static Certify.Smt.BitVectors;

namespace Certify.Smt.Distance;

/// <summary>The queries about a distance problem, whichever subject poses it.</summary>
internal static class ProblemQueries
{
    /// <summary>Rows are written out as bit vectors, so the text grows with the square of this.</summary>
    public const int MaxColumns = 3000;

    public const int MaxRows = 4 * MaxColumns;

    public static bool Fits(DistanceProblem problem) =>
        problem.Length <= MaxColumns && problem.GivenChecks.RowCount + problem.GivenTrivial.RowCount <= MaxRows;

    /// <summary>
    /// Adds queries that are all unsat only if the bound holds. False, with no query, if it is too large.
    /// </summary>
    /// <param name="evidence">The bound.</param>
    /// <param name="problem">Other queries must show that its trivial rows pass its checks.</param>
    /// <param name="ranks">The ranks of its two matrices, as other queries show them.</param>
    /// <param name="script">Takes the queries.</param>
    public static bool TryAdd(
        LowerBoundEvidence evidence, DistanceProblem problem, IEnumerable<int> ranks, SmtScript script) =>
        evidence switch
        {
            SearchEvidence search => SearchQueries.TryAdd(search, problem, script),
            KernelSearchEvidence kernel => SearchQueries.TryAdd(kernel.WithoutSymmetries, problem, script),
            ListingEvidence listing => SearchQueries.TryAdd(listing.Unlisted, problem, script),
            EnumerationEvidence enumeration => EnumerationQueries.TryAdd(enumeration, problem, script),
            PathEvidence paths => PathQueries.TryAdd(paths, problem, ranks, script),
            _ => false,
        };

    /// <summary>
    /// Adds the queries about the two ranks. Returns whether it could add those of the lower bound too.
    /// </summary>
    /// <param name="proof">Its ranks are always stated.</param>
    /// <param name="problem">One that <see cref="Fits"/>.</param>
    /// <param name="script">Takes the queries.</param>
    public static bool Add(LowerBoundProof proof, DistanceProblem problem, SmtScript script)
    {
        AddOrthogonality(problem, script);
        if (!RankQueries.TryAdd(proof.Trivial, problem.GivenTrivial, script)
            || !RankQueries.TryAdd(proof.Checks, problem.GivenChecks, script))
        {
            script.Fail("A basis has no more rows than columns.");
        }
        int[] ranks = [proof.Trivial.Basis.RowCount, proof.Checks.Basis.RowCount];
        return proof.Argument is null || TryAdd(proof.Argument, problem, ranks, script);
    }

    /// <summary>The same for a search, which needs no ranks.</summary>
    public static bool AddWithoutRanks(SearchEvidence search, DistanceProblem problem, SmtScript script)
    {
        AddOrthogonality(problem, script);
        return SearchQueries.TryAdd(search, problem, script);
    }

    private static void AddOrthogonality(DistanceProblem problem, SmtScript script) => script.Refute(
        "Every trivial row passes the checks.",
        Logic,
        "; c<q> is column q of the checks.\n"
            + DefineRows("c", problem.Checks.Transpose)
            + AssertNotAll(problem.Trivial.Rows.Select(row => SumIs("c", row, [], problem.Checks.RowCount))));
}
