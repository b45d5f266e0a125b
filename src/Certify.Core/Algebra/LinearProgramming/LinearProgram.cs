using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Fractions;

namespace Certify.Algebra.LinearProgramming;

/// <summary>Exactly one of the two is present.</summary>
/// <param name="Solution">A vertex: x >= 0 with Ax = b.</param>
/// <param name="Farkas">Coprime integers y, one for each row, with yA >= 0 and yb negative.</param>
internal sealed record Feasibility(Fraction[]? Solution, BigInteger[]? Farkas);

internal static class LinearProgram
{
    /// <summary>
    /// Decides Ax = b, x >= 0 exactly. Write an inequality with a slack column, and a free variable as two columns.
    /// </summary>
    public static Feasibility Solve(
        IReadOnlyList<Fraction[]> rows,
        IReadOnlyList<Fraction> rightSide,
        CancellationToken cancellation = default)
    {
        BigInteger[] scales =
        [
            .. rows.Select(
                (row, at) => Integers.CommonDenominator(row.Append(rightSide[at])) * (rightSide[at].IsNegative ? -1 : 1)
            ),
        ];
        try
        {
            return Solve<long>(rows, rightSide, scales, cancellation);
        }
        catch (OverflowException)
        {
            return Solve<BigInteger>(rows, rightSide, scales, cancellation);
        }
    }

    private static Feasibility Solve<T>(
        IReadOnlyList<Fraction[]> rows,
        IReadOnlyList<Fraction> rightSide,
        BigInteger[] scales,
        CancellationToken cancellation)
        where T : struct, IBinaryInteger<T>
    {
        IntegerSimplex<T> simplex = new();
        simplex.Reset(rows.Count, rows.Count == 0 ? 0 : rows[0].Length, keepMultipliers: true);
        for (int row = 0; row < rows.Count; row++)
        {
            rows[row]
                .Append(rightSide[row])
                .Select(entry => T.CreateChecked(entry.Numerator * scales[row] / entry.Denominator))
                .ToArray()
                .CopyTo(simplex.Equation(row));
        }
        if (simplex.Solve(cancellation))
        {
            return new(
                [
                    .. simplex
                        .Solution()
                        .Select(value => new Fraction(
                            BigInteger.CreateChecked(value),
                            BigInteger.CreateChecked(simplex.Denominator))),
                ],
                null);
        }
        BigInteger[] multipliers =
        [
            .. simplex.Farkas().Select((value, row) => BigInteger.CreateChecked(value) * scales[row]),
        ];
        var common = multipliers.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        return new(null, [.. multipliers.Select(value => value / common)]);
    }
}
