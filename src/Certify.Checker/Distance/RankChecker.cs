using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Distance;

internal static class RankChecker
{
    /// <summary>Returns the span of the matrix, or throws <see cref="RejectedException"/>.</summary>
    public static RowSpace Check(RankEvidence evidence, SparseMatrix matrix)
    {
        var (sector, basis, pivots, factors) = evidence;
        Unless(RowSpace.IsTriangular(basis, pivots), $"rank {sector}: the basis is not triangular in its pivots");
        Unless(
            factors.ColumnCount == basis.RowCount && factors.Times(basis).SameAs(matrix),
            $"rank {sector}: the factors times the basis are not the checks");
        Unless(
            factors.Rows.Where(row => row.Length > 0).Select(row => row[^1]).Distinct().Count() == basis.RowCount,
            $"rank {sector}: a basis row is not shown to be a sum of checks");
        return new(basis, pivots);
    }
}
