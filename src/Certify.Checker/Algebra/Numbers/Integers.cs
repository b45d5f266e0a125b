using System.Numerics;
using Fractions;

namespace Certify.Checker.Algebra.Numbers;

internal static class Integers
{
    public static int Mod(long value, int modulus) => (int)((value % modulus + modulus) % modulus);

    public static int Gcd(int left, int right) => right == 0 ? Math.Abs(left) : Gcd(right, left % right);

    public static BigInteger Lcm(BigInteger left, BigInteger right) =>
        left / BigInteger.GreatestCommonDivisor(left, right) * right;

    public static BigInteger CommonDenominator(IEnumerable<Fraction> values) =>
        values.Aggregate(BigInteger.One, (common, value) => Lcm(common, value.Denominator));

    public static Fraction Sum(this IEnumerable<Fraction> values) =>
        values.Aggregate(Fraction.Zero, (sum, value) => sum + value);

    public static BigInteger Binomial(int count, int chosen) => chosen < 0 || chosen > count ? 0
        : Enumerable.Range(0, chosen).Aggregate(BigInteger.One, (ways, taken) => ways * (count - taken) / (taken + 1));

    /// <summary>The square root of a positive number, rounded down.</summary>
    public static BigInteger SquareRoot(BigInteger value)
    {
        var root = BigInteger.One << (int)((value.GetBitLength() + 1) / 2);
        for (var next = (root + value / root) / 2; next < root; next = (root + value / root) / 2)
        {
            root = next;
        }
        return root;
    }
}
