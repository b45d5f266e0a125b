using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Checker.Sslp;
using Certify.Families.Sslp;
using Fractions;

namespace Certify.Tests.NoGo;

public sealed class KnillLaflammeSystemTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Each_polynomial_is_the_defect_of_the_amplitudes_put_into_it(bool complementary)
    {
        SslpParameters parameters = complementary ? new(3, [0, 1, 1, 2], [0, 1], 5, true) : new(3, [0, 1, 1, 2], [0, 1, 0], 5);
        KnillLaflammeSystem system = new(parameters);
        SeededRandom random = new(2);
        Fraction[] point = [.. Enumerable.Range(0, 2 * system.Unknowns.Count).Select(_ => new Fraction(random.Next(201) - 100))];
        NumberRing ring = new(4, []);
        var states = system.Unknowns.Index().GroupBy(unknown => unknown.Item.State, unknown =>
            KeyValuePair.Create(unknown.Item.Bits, ring.Rational(point[2 * unknown.Index]) + ring.I * point[2 * unknown.Index + 1])).ToArray();
        AmplitudeCode code = new(4, ring, complementary ? [states[0], states[0].Select(entry => KeyValuePair.Create(15 - entry.Key, entry.Value))] : states);

        foreach (var condition in SslpRefuter.Conditions(parameters))
        {
            Assert.Equal(
                condition.IsNorm ? code.Element(condition.Bra, condition.Pauli, condition.Ket) - ring.One : code.Defect(condition.Bra, condition.Pauli, condition.Ket),
                ring.Rational(system.Polynomial(condition with { Imaginary = false }).ValueAt(point)) + ring.I * system.Polynomial(condition with { Imaginary = true }).ValueAt(point));
        }
    }

    // The code of He, Lu and Zeng (arXiv:2510.20728) for w = 1122234: each amplitude is a power of i, over 4.
    [Fact]
    public void A_true_code_meets_every_condition_and_the_zero_vector_does_not()
    {
        const string Powers = "0000000:0 0001101:3 0010101:1 0011001:3 0100011:3 0101110:2 0110110:0 0111010:0 "
            + "1000011:3 1001110:0 1010110:0 1011010:2 1100101:2 1101001:2 1110001:2 1111100:3";
        var powers = Powers.Split(' ').ToDictionary(entry => Convert.ToInt64(entry[..7], 2), entry => entry[8] - '0');
        var parameters = SslpRefuterTests.Complementary("1122234");
        KnillLaflammeSystem system = new(parameters);
        int[][] parts = [[1, 0], [0, 1], [-1, 0], [0, -1]];
        Fraction[] point = [.. system.Unknowns.SelectMany(unknown => powers.TryGetValue(unknown.Bits, out int power) ? parts[power] : [0, 0]).Select(part => new Fraction(part, 4))];
        bool Meets(int distance, Fraction[] values) =>
            SslpRefuter.Conditions(parameters with { Distance = distance }).All(condition => system.Polynomial(condition).ValueAt(values).IsZero);

        Assert.True(Meets(3, point));
        Assert.False(Meets(4, point));
        Assert.False(Meets(3, [.. point.Select(_ => Fraction.Zero)]));
    }
}
