using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Distance;

namespace Certify.Checker.Directional;

/// <summary>
/// A check of the row layout as two polynomials, where u and v are the shifts by (2,0) and (0,2): its qubits
/// with both coordinates even, and those with both odd. The other checks of its type are its multiples by monomials.
/// </summary>
internal sealed record QuasiCyclicForm(LaurentPolynomial Even, LaurentPolynomial Odd)
{
    /// <summary>The X check at (1,0), or the Z check at (0,1).</summary>
    public static QuasiCyclicForm Of(Word word, Sector sector)
    {
        GridVector ancilla = sector == Sector.X ? new(1, 0) : new(0, 1);
        var sites = word.Offsets()
            .Select(offset => ancilla + offset)
            .ToLookup(site => site.X % 2 == 0, site => site.Half);
        return new(new(sites[true]), new(sites[false]));
    }

    /// <summary>Whether the checks commute in the plane, and so on every torus that has the row layout.</summary>
    public static bool CommutesInThePlane(Word word)
    {
        var (x, z) = (Of(word, Sector.X), Of(word, Sector.Z));
        return (x.Even * z.Even.Reflected + x.Odd * z.Odd.Reflected).IsZero;
    }

    /// <summary>
    /// One row for each monomial modulo the lattice, holding its products with the polynomials side by side.
    /// The relations among the rows are the common annihilator of the polynomials.
    /// </summary>
    public static SparseMatrix Circulant(IReadOnlyList<LaurentPolynomial> polynomials, GridLattice lattice)
    {
        int size = lattice.Index!.Value;
        return SparseMatrix.FromRows(
            size * polynomials.Count,
            lattice.Cosets.Select(monomial =>
                polynomials.SelectMany(
                    (polynomial, block) =>
                        polynomial.Terms.Select(term => block * size + lattice.CosetOf(monomial + term)))));
    }

    public override string ToString() => $"({Even}, {Odd})";
}
