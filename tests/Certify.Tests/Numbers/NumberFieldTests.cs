using System.Numerics;
using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Families.Amplitudes;
using Fractions;
using Rationals;

namespace Certify.Tests.Numbers;

public sealed class NumberFieldTests
{
    private static readonly Fraction[] SmallSquares = [2, 3, 5, 7, 11];

    [Fact]
    public void Fractions_agrees_with_Rationals_on_long_numbers()
    {
        SeededRandom random = new(1);
        BigInteger Next() => (BigInteger)random.NextBits() * random.NextBits() >> random.Next(128);
        NumberRing ring = new(4, []);
        var (ours, theirs) = (ring.One, Rational.One);
        for (int step = 0; step < 150; step++)
        {
            BigInteger numerator = (1 + Next()) * (random.Next(2) == 0 ? 1 : -1), denominator = 1 + Next();
            var (a, b) = (ring.Rational(new Fraction(numerator, denominator)), new Rational(numerator, denominator));
            (ours, theirs) = random.Next(4) switch { 0 => (ours + a, theirs + b), 1 => (ours - a, theirs - b), 2 => (ours * a, theirs * b), _ => (ours * a.TryInvert()!, theirs / b) };
            theirs = theirs.CanonicalForm;

            Assert.Equal((theirs.Numerator, theirs.Denominator), (ours.AsRational!.Value.Numerator, ours.AsRational.Value.Denominator));
        }
    }

    // With a larger order, some of the roots become sums of roots of unity.
    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    [InlineData(7)]
    [InlineData(120)]
    public void Sums_products_and_conjugates_of_roots_agree_with_the_oracle(int order)
    {
        var ring = NumberField.Containing([order], SmallSquares);
        SeededRandom random = new((ulong)order);
        (ExactNumber Ours, SurdOracle Theirs) Expression(int depth)
        {
            if (depth == 0)
            {
                int top = random.Next(7) - 3, bottom = 1 + random.Next(3), above = random.Next(25) - 12, below = 1 + random.Next(4);
                return (ring.Sqrt(new Fraction(above, below)) * new Fraction(top, bottom), SurdOracle.Root(new Rational(top, bottom), above, below));
            }
            var (left, right) = (Expression(depth - 1), Expression(depth - 1));
            return random.Next(3) switch
            {
                0 => (left.Ours + right.Ours, left.Theirs + right.Theirs),
                1 => (left.Ours * right.Ours, left.Theirs * right.Theirs),
                _ => (left.Ours.Conjugate() + right.Ours, left.Theirs.Conjugate() + right.Theirs),
            };
        }

        foreach (var (ours, theirs) in Enumerable.Range(0, 100).Select(round => Expression(1 + round % 3)))
        {
            Assert.Equal(theirs.Terms.Count == 0, ours.IsZero);
            Assert.Equal(theirs.Terms.Aggregate(ring.Zero, (sum, term) => sum + ring.Sqrt(term.Radicand) * new Fraction(term.Coefficient.Numerator, term.Coefficient.Denominator)), ours);
            Assert.Equal(ours, NumberText.TryParse(ring, ours.ToString()));
            Assert.InRange((Approximation.Of(ours) - theirs.Terms.Aggregate(Complex.Zero, (sum, term) => sum + (double)term.Coefficient * Complex.Sqrt(term.Radicand))).Magnitude, 0, 1e-6);
        }
    }

    // For a prime p, a polynomial modulo z^p - 1 vanishes at zeta(p) exactly when its coefficients are all equal.
    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    [InlineData(7)]
    public void A_product_of_sums_of_roots_of_unity_is_zero_when_the_oracle_says_so(int prime)
    {
        var ring = NumberField.Containing([prime], []);
        SeededRandom random = new(1);
        int[] powers = [.. Enumerable.Range(0, prime)];
        ExactNumber Value(IEnumerable<Rational> coefficients) => coefficients.Index().Aggregate(ring.Zero, (sum, term) =>
            sum + ring.Zeta(term.Index * (ring.Order / prime)) * new Fraction(term.Item.Numerator, term.Item.Denominator));
        int zeros = 0;
        for (int round = 0; round < 300; round++)
        {
            Rational[] left = [.. powers.Select(_ => new Rational(random.Next(2), 3))], right = [.. powers.Select(_ => new Rational(random.Next(9) - 4, 2))];
            Rational[] product = [.. powers.Select(power => powers.Aggregate(Rational.Zero, (sum, at) => sum + left[at] * right[(power - at + prime) % prime]).CanonicalForm)];
            var ours = Value(left) * Value(right);
            zeros += ours.IsZero ? 1 : 0;

            Assert.Equal((Value(product), product.All(coefficient => coefficient == product[0])), (ours, ours.IsZero));
        }
        Assert.InRange(zeros, 1, 299);
    }

    [Theory]
    [InlineData("sqrt(2) - zeta(8) - zeta(8)^7")]
    [InlineData("sqrt(-3) - 2*zeta(3) - 1")]
    [InlineData("sqrt(5) - 1 - 2*(zeta(5) + zeta(5)^4)")]
    [InlineData("i*sqrt(7) - 1 - 2*(zeta(7) + zeta(7)^2 + zeta(7)^4)")]
    [InlineData("sqrt(6) + sqrt(2) - 2*(zeta(24) + zeta(24)^-1)")]
    [InlineData("sqrt(6)*sqrt(10) - 2*sqrt(15)")]
    [InlineData("sqrt(1000003*1000033)*sqrt(1000033*1000037) - 1000033*sqrt(1000003*1000037)")]
    [InlineData("sqrt(1000003^2*(2^127 - 1)) - 1000003*sqrt(2^127 - 1)")]
    [InlineData("1/(sqrt(2) + sqrt(3)) - sqrt(3) + sqrt(2)")]
    [InlineData("zeta(105)^35 - zeta(3)")]
    public void Zero_is_recognised_in_any_form_and_a_tiny_number_is_not_zero(string zero)
    {
        Assert.Equal(0, KetsParser.ParseStates($"({zero})|0>", "zero.kets").Code.AmplitudeCount);
        Assert.Equal(1, KetsParser.ParseStates($"({zero} + 1/10^30)|0>", "tiny.kets").Code.AmplitudeCount);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(20)]
    [InlineData(24)]
    public void Every_number_but_zero_has_an_inverse(int order)
    {
        var ring = NumberField.Containing([order], SmallSquares[..3]);
        SeededRandom random = new(3);
        var numbers = Enumerable.Range(0, 20).Select(_ => SmallSquares[..3].Aggregate(ring.One, (sum, square) => sum + ring.Sqrt(square) * ring.Zeta(random.Next(order)) * (random.Next(5) - 2)));

        Assert.All(numbers.Where(number => !number.IsZero), number => Assert.Equal(ring.One, number * number.TryInvert()!));
        Assert.Null(ring.Zero.TryInvert());
    }

    [Fact]
    public void A_number_keeps_its_value_in_a_larger_field()
    {
        var small = NumberField.Containing([3], [10, 7]);
        var number = small.Sqrt(10) * small.Zeta(1) - small.Sqrt(70);

        Assert.InRange((Approximation.Of(NumberField.Containing([12, 40], [10, 7]).Embed(number)) - Approximation.Of(number)).Magnitude, 0, 1e-9);
    }

    [Theory]
    [InlineData("1*sqrt(3)")]
    [InlineData("1*sqrt(4)")]
    [InlineData("1*sqrt(0)")]
    [InlineData("1*zeta(8)^1")]
    [InlineData("1/0")]
    [InlineData("0.5")]
    [InlineData("")]
    public void A_certificates_number_must_be_in_its_own_ring(string text) => Assert.Null(NumberText.TryParse(new(4, [2]), text));

    [Theory]
    [InlineData(6, 2, 3)]
    [InlineData(8192, 2, 3)]
    [InlineData(4, 2, 6)]
    [InlineData(4, -1, 3)]
    public void A_ring_needs_i_and_positive_coprime_radicands(int order, int one, int other) => Assert.NotNull(NumberRing.DescribeFault(order, [one, other]));
}
