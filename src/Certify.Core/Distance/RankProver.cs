using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>Finds rank evidence by elimination.</summary>
internal static class RankProver
{
    /// <summary>Up to here a rank takes moments, so even a run that is stopped at once leaves a certificate.</summary>
    private const int AlwaysEliminatedEntries = 50_000;

    public static RankEvidence Of(SparseMatrix matrix, Sector sector, CancellationToken cancellation = default) =>
        Of(matrix, sector, opposite: null, cancellation);

    /// <param name="matrix">Its rows are of the sector.</param>
    /// <param name="sector">Named in the evidence.</param>
    /// <param name="opposite">The other checks of a CSS code, which may show a better order.</param>
    /// <param name="cancellation">Heeded only if the matrix is large.</param>
    public static RankEvidence Of(
        SparseMatrix matrix, Sector sector, SparseMatrix? opposite, CancellationToken cancellation)
    {
        var heeded = matrix.EntryCount > AlwaysEliminatedEntries ? cancellation : CancellationToken.None;
        var elimination = opposite is null
            ? Elimination.Interruptible(matrix, heeded)
            : Elimination.OfChecks(matrix, opposite, heeded);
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
