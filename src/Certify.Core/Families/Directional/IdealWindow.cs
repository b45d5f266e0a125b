using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;

namespace Certify.Families.Directional;

/// <summary>
/// The part of a check's ideal that stays near a segment from the origin. Membership in it is linear algebra.
/// </summary>
internal sealed class IdealWindow
{
    private readonly GridLattice numbering;
    private readonly (bool IsEven, GridVector Monomial)[] multiples;
    private readonly Elimination elimination;

    /// <summary>
    /// Takes every multiple of either polynomial whose terms all lie within the margin of the segment.
    /// </summary>
    public IdealWindow(QuasiCyclicForm check, GridVector end, int margin)
    {
        numbering = GridLattice.Of(end.X + 2 * margin + 1, end.Y + 2 * margin + 1);
        multiples =
        [
            .. Inside(check.Even).Select(monomial => (true, monomial)),
            .. Inside(check.Odd).Select(monomial => (false, monomial)),
        ];
        elimination = Elimination.Of(
            SparseMatrix.FromRows(
                numbering.Index!.Value,
                multiples.Select(multiple =>
                    (multiple.IsEven ? check.Even : check.Odd).Terms.Select(term =>
                        numbering.CosetOf(term + multiple.Monomial)))));

        IEnumerable<GridVector> Inside(LaurentPolynomial polynomial) =>
            polynomial.IsZero
                ? []
                : numbering
                    .Cosets.Select(site => site - new GridVector(margin, margin) - polynomial.Terms[0])
                    .Where(monomial =>
                        polynomial
                            .Terms.Select(term => term + monomial)
                            .All(term =>
                                term.X >= -margin
                                && term.X <= end.X + margin
                                && term.Y >= -margin
                                && term.Y <= end.Y + margin));
    }

    /// <summary>
    /// Cofactors that give 1 + u^i v^j for a point (i, j) of the segment; null if the window has none.
    /// </summary>
    public Cofactors? Express(GridVector period)
    {
        var used = elimination
            .RowsSummingTo(Support.Of([numbering.CosetOf(GridVector.Zero), numbering.CosetOf(period)]))
            ?.ToLookup(row => multiples[row].IsEven, row => multiples[row].Monomial);
        return used is null ? null : new(new(used[true]), new(used[false]));
    }
}
