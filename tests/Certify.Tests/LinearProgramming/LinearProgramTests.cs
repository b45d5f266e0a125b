using System.Numerics;
using Certify.Algebra;
using Certify.Algebra.LinearProgramming;
using Fractions;
using Rationals;

namespace Certify.Tests.LinearProgramming;

public sealed class LinearProgramTests
{
    // Small entries make many pivots degenerate; large ones overflow 64 bits.
    [Theory]
    [InlineData(1)]
    [InlineData(1_000_000)]
    public void Every_answer_is_a_solution_or_a_Farkas_vector(int size)
    {
        SeededRandom random = new(1);
        Fraction Entry() => new(random.Next(2 * size + 1) - size, 1 + random.Next(2));
        int solved = 0;
        for (int round = 0; round < 200; round++)
        {
            int columns = 1 + random.Next(9);
            Fraction[][] rows = [.. Enumerable.Range(0, 1 + random.Next(5)).Select(_ => Enumerable.Range(0, columns).Select(_ => Entry()).ToArray())];
            Fraction[] right = [.. rows.Select(_ => Entry())];

            var (solution, farkas) = LinearProgram.Solve(rows, right);

            if (solution is not null)
            {
                solved++;
                Assert.DoesNotContain(solution, value => value.IsNegative);
                Assert.All(rows.Zip(right), row => Assert.Equal(0, SignOfDot([.. row.First, row.Second], [.. solution, Fraction.MinusOne])));
                continue;
            }
            Fraction[] multipliers = [.. farkas!.Select(value => new Fraction(value))];
            Assert.All(Enumerable.Range(0, columns), column => Assert.InRange(SignOfDot([.. rows.Select(row => row[column])], multipliers), 0, 1));
            Assert.Equal(-1, SignOfDot(right, multipliers));
        }
        Assert.InRange(solved, 20, 180);
    }

    private static int SignOfDot(Fraction[] left, Fraction[] right)
    {
        var sum = left.Zip(right).Aggregate(Rational.Zero, (total, pair) =>
            total + new Rational(pair.First.Numerator, pair.First.Denominator) * new Rational(pair.Second.Numerator, pair.Second.Denominator));
        return BigInteger.Multiply(sum.Numerator, sum.Denominator).Sign;
    }
}
