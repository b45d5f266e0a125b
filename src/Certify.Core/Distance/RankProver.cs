using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>Finds rank evidence by elimination.</summary>
internal static class RankProver
{
    /// <summary>Up to here a rank takes moments, so even a run that is stopped at once leaves a certificate.</summary>
    private const int AlwaysEliminatedEntries = 50_000;

    public static RankEvidence Of(SparseMatrix matrix, Sector sector, CancellationToken cancellation = default)
    {
        bool isLarge = matrix.EntryCount > AlwaysEliminatedEntries;
        var elimination = Elimination.Interruptible(matrix, isLarge ? cancellation : CancellationToken.None);
        return new(sector, elimination.Span.Basis, elimination.Span.Pivots, elimination.Factors);
    }

    /// <summary>The two ranks of a problem, with no argument yet.</summary>
    public static LowerBoundProof Of(DistanceProblem problem, CancellationToken cancellation) => new(
        Of(problem.GivenTrivial, problem.Sector, cancellation),
        Of(problem.GivenChecks, problem.Sector.Opposite(), cancellation),
        null);

    /// <summary>The dimension of the vectors that pass the checks, less that of the trivial ones.</summary>
    public static int Logicals(this LowerBoundProof ranks) =>
        ranks.Checks.Basis.ColumnCount - ranks.Checks.Basis.RowCount - ranks.Trivial.Basis.RowCount;
}
