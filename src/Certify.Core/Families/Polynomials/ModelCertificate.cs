using System.Numerics;
using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;
using Fractions;

namespace Certify.Families.Polynomials;

/// <summary>
/// Restates a solver's model so that the checker can see the relations between its values: quadratic irrationals
/// in terms of independent square roots, and any other number as a root of its own, shared with its negative.
/// </summary>
internal static class ModelCertificate
{
    private static readonly BigInteger Precision = BigInteger.Pow(10, 40);

    /// <summary>The checker may still reject it.</summary>
    public static Certificate Of(PolynomialSystem system, IReadOnlyList<RealRoot> model)
    {
        if (model.All(value => value.Lower == value.Upper))
        {
            return new SolvedSystemCertificate(system, [.. model.Select(value => value.Lower)]);
        }
        var ring = NumberField.Containing(
            [],
            model.Where(value => value.Polynomial.Degree == 2).Select(value => Quadratic(value).Square));
        List<RealRoot> roots = [.. ring.Radicands.Select(SquareRoot)];
        Polynomial[] values = [.. model.Select(value => value.Polynomial.Degree switch
        {
            < 2 => Polynomial.Constant(value.Lower),
            2 => InSquareRoots(value, ring),
            _ => AsRoot(value, roots),
        })];
        return new AlgebraicPointCertificate(system, roots, values);
    }

    // The value is the centre plus or minus the root of the square.
    private static (Fraction Centre, Fraction Square) Quadratic(RealRoot value)
    {
        var monic = value.Polynomial.Monic();
        var centre = (monic.ValueAt([-1]) - monic.ValueAt([1])) / 4;
        return (centre, -monic.ValueAt([centre]));
    }

    private static RealRoot SquareRoot(BigInteger radicand, int number)
    {
        var scaled = Integers.SquareRoot(radicand * Precision * Precision);
        return new(
            Polynomial.Of(new(1, Monomial.Of(number, number)), new(-radicand, Monomial.One)),
            new(scaled, Precision),
            new(scaled + 1, Precision));
    }

    private static Polynomial InSquareRoots(RealRoot value, NumberRing ring)
    {
        var (centre, square) = Quadratic(value);
        var root = ring.Sqrt(square);
        return Polynomial.Of([
            new(centre, Monomial.One),
            .. root
                .Terms.ToArray()
                .Select(term => new Term(
                    new(value.Upper > centre ? term.Coefficient : -term.Coefficient, root.Denominator),
                    Monomial.Of(Enumerable.Range(0, ring.Radicands.Count).Where(bit => (term.Radicals >> bit & 1) == 1))
                )),
        ]);
    }

    private static Polynomial AsRoot(RealRoot value, List<RealRoot> roots)
    {
        int known = roots.FindIndex(root => root.Lower == value.Lower || root.Upper == -value.Lower);
        if (known >= 0)
        {
            return (roots[known].Lower == value.Lower ? 1 : -1) * Polynomial.Variable(known);
        }
        roots.Add(
            value with
            {
                Polynomial = Polynomial.Of(
                    value.Polynomial.Terms.Select(term =>
                        term with
                        {
                            Monomial = Monomial.Of(Enumerable.Repeat(roots.Count, term.Monomial.Degree)),
                        })),
            });
        return Polynomial.Variable(roots.Count - 1);
    }
}
