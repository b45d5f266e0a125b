using System.Numerics;
using Certify.Algebra.LinearProgramming;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.EnumeratorBound;
using Fractions;

namespace Certify.Families.EnumeratorBound;

/// <summary>The quantum linear-programming bound, solved exactly.</summary>
internal static class EnumeratorProgram
{
    /// <summary>Null if some enumerator meets the constraints.</summary>
    /// <exception cref="OperationCanceledException">It was stopped.</exception>
    public static EnumeratorBoundCertificate? TryRefute(CodeParameters code, CancellationToken cancellation = default)
    {
        EnumeratorConstraints constraints = new(code);
        int count = code.Qubits + 1, equations = Math.Min(code.Distance, count);
        int[] weights = [.. Enumerable.Range(0, count).Where(weight => !constraints.Vanishes(weight))];

        // The unknowns are the multipliers, those of the equations a second time with the sign changed, and slacks.
        // The enumerators are bounded, so if there is a Farkas vector, there is one that makes every coefficient
        // negative.
        var rows = weights.Select(i => (Fraction[])[
            .. Enumerable.Range(0, count).Select(j => new Fraction(constraints.Dual(j, i))),
            .. Enumerable.Range(0, count).Select(j => new Fraction(constraints.Shadow(j, i))),
            .. Enumerable.Range(0, equations).Select(j => new Fraction(-constraints.Dual(j, i))),
            .. weights.Select(slack => slack == i ? Fraction.One : Fraction.Zero)]);
        if (LinearProgram.Solve([.. rows], [.. weights.Select(_ => Fraction.MinusOne)], cancellation).Solution
            is not { } solution)
        {
            return null;
        }
        Fraction[] multipliers =
        [
            .. solution[..(2 * count)].Select((value, j) => j < equations ? value - solution[2 * count + j] : value),
        ];
        var denominator = Integers.CommonDenominator(multipliers);
        BigInteger[] whole = [.. multipliers.Select(value => (value * denominator).ToBigInteger())];
        return new(code, whole[..count], whole[count..]);
    }
}
