using System.Numerics;
using Certify.Checker.Algebra.Numbers;

namespace Certify.Families.Amplitudes;

/// <summary>Floating point, for drawing only.</summary>
internal static class Approximation
{
    // By logarithms, since a coefficient or a radicand alone can be beyond the range of a double.
    public static Complex Of(ExactNumber number) =>
        number.Terms.Aggregate(Complex.Zero, (sum, term) =>
            sum
            + Complex.FromPolarCoordinates(
                term.Coefficient.Sign
                    * Math.Exp(
                        BigInteger.Log(BigInteger.Abs(term.Coefficient))
                            + BigInteger.Log(number.Ring.Radicand(term.Radicals)) / 2
                            - BigInteger.Log(number.Denominator)),
                2 * Math.PI * term.Power / number.Ring.Order));
}
