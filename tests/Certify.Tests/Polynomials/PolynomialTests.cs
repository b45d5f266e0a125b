using Certify.Algebra;
using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Certificates;
using Fractions;
using Rationals;

namespace Certify.Tests.Polynomials;

public sealed class PolynomialTests
{
    private readonly SeededRandom random = new(5);

    [Fact]
    public void Arithmetic_agrees_with_an_independent_library_at_random_points()
    {
        for (int round = 0; round < 200; round++)
        {
            Term[] left = Terms(), right = Terms();
            Fraction[] point = [Number(), Number(), Number()];
            Rational Oracle(Term[] terms) => terms.Aggregate(Rational.Zero, (sum, term) =>
                sum + term.Monomial.Variables.Aggregate(Convert(term.Coefficient), (product, variable) => product * Convert(point[variable])));
            Polynomial a = Polynomial.Of(left), b = Polynomial.Of(right);

            Assert.True(Oracle(left) * Oracle(right) == Convert((a * b).ValueAt(point)));
            Assert.True(Oracle(left) - Oracle(right) == Convert((a - b).ValueAt(point)));
            Assert.Equal(a * a - b * b, (a + b) * (a - b));
            Assert.NotEqual(a, a + Polynomial.Constant(Fraction.Pow(10, -30)));
        }
    }

    [Fact]
    public void Multiplying_keeps_the_order_of_monomials_and_dividing_undoes_it()
    {
        for (int round = 0; round < 500; round++)
        {
            Monomial a = NextMonomial(), b = NextMonomial(), c = NextMonomial();

            Assert.Equal(Math.Sign(a.CompareTo(b)), Math.Sign((a * c).CompareTo(b * c)));
            Assert.Equal(a, (a * c).Without(c));
            Assert.Equal(a.Divides(b), b.Without(a) * a == b);
        }
    }

    [Fact]
    public void A_coefficient_cannot_be_infinite() => Assert.Throws<ArgumentException>(() => Polynomial.Constant(Fraction.PositiveInfinity));

    private static Rational Convert(Fraction value) => new(value.Numerator, value.Denominator);

    private Fraction Number() => new(random.Next(19) - 9, 1 + random.Next(6));

    private Monomial NextMonomial() => Monomial.Of([.. Enumerable.Range(0, random.Next(4)).Select(_ => random.Next(3))]);

    private Term[] Terms() => [.. Enumerable.Range(0, random.Next(7)).Select(_ => new Term(Number(), NextMonomial()))];
}
