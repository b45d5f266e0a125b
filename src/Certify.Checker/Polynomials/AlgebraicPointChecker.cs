using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Certificates;
using Fractions;

namespace Certify.Checker.Polynomials;

/// <summary>
/// A constraint holds if the roots' polynomials reduce it to zero, or if interval arithmetic shows that it is positive.
/// </summary>
internal static class AlgebraicPointChecker
{
    public static void Check(AlgebraicPointCertificate certificate, CancellationToken cancellation)
    {
        var (system, roots, values) = certificate;
        RejectedException.Unless(
            values.Count == system.Variables.Count
                && values.SelectMany(value => value.Variables).All(root => root < roots.Count),
            "the point must have one value for each unknown, made of the listed roots");
        Fraction[] lower = [.. roots.Select(root => root.Lower)], upper = [.. roots.Select(root => root.Upper)];
        foreach (var (number, root) in roots.Index())
        {
            RejectedException.Unless(
                root.Polynomial.Variables.SequenceEqual([number])
                    && root.Lower < root.Upper
                    && (root.Polynomial.ValueAt(lower) * root.Polynomial.ValueAt(upper)).IsNegative,
                $"root {number} needs a polynomial in variable {number} that changes sign between its bounds");
        }
        BoundedProducts products = new(cancellation);
        foreach (var (number, (polynomial, relation)) in system.Constraints.Index())
        {
            var value = Polynomial.Sum(
                polynomial.Terms.Select(term =>
                    term.Monomial.Variables.Aggregate(Polynomial.Constant(term.Coefficient), (product, variable) =>
                        Reduce(products.Multiply(product, values[variable]), roots, products))));
            RejectedException.Unless(
                value.IsZero
                    ? relation != Relation.Positive
                    : relation != Relation.Zero && LowerBound(value, roots).IsPositive,
                $"the point is not shown to meet constraint {number}");
        }
    }

    private static Polynomial Reduce(Polynomial value, IReadOnlyList<RealRoot> roots, BoundedProducts products)
    {
        foreach (int root in value.Variables.ToArray())
        {
            var zero = roots[root].Polynomial.Monic();
            var leading = zero.Terms[0].Monomial;
            while (value
                    .Terms.Where(term => leading.Divides(term.Monomial))
                    .Select(term => term with { Monomial = term.Monomial.Without(leading) })
                    .ToArray()
                    is [_, ..] quotient)
            {
                value -= products.Multiply(Polynomial.Of(quotient), zero);
            }
        }
        return value;
    }

    private static Fraction LowerBound(Polynomial value, IReadOnlyList<RealRoot> roots) =>
        value.Terms.Aggregate(Fraction.Zero, (sum, term) =>
            sum + term.Monomial.Variables.Aggregate((Low: term.Coefficient, High: term.Coefficient), (range, root) =>
            {
                Fraction[] corners =
                [
                    range.Low * roots[root].Lower,
                    range.Low * roots[root].Upper,
                    range.High * roots[root].Lower,
                    range.High * roots[root].Upper,
                ];
                return (corners.Min(), corners.Max());
            }).Low);
}
