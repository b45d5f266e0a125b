using System.Numerics;
using Certify.Algebra.LinearProgramming;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Sslp;
using Fractions;

namespace Certify.Families.Sslp;

/// <summary>
/// The conditions that are linear in the squared moduli: each state has norm 1, and each product of Zs below the
/// distance has one mean in all states.
/// </summary>
internal static class MarginalProgram
{
    private const int MaxCells = 12_000_000;

    /// <summary>The size of the tableau.</summary>
    public static BigInteger Cells(int length, int distance, long[][] supports)
    {
        var rows =
            supports.Length
            + (supports.Length - 1)
                * Enumerable
                    .Range(1, distance - 1)
                    .Aggregate(BigInteger.Zero, (sum, weight) => sum + Integers.Binomial(length, weight));
        return rows * (rows + supports.Sum(support => (long)support.Length));
    }

    public static bool Fits(int length, int distance, long[][] supports) =>
        Cells(length, distance, supports) <= MaxCells;

    /// <summary>Exactly one of the two results is present.</summary>
    public static (ProbabilityTable? Table, FarkasTerm[]? Farkas) Solve(
        int length,
        int distance,
        long[][] supports,
        CancellationToken cancellation)
    {
        (int State, long Bits)[] columns =
        [
            .. supports.SelectMany((support, state) => support.Select(bits => (state, bits))),
        ];
        (int State, long Z)[] rows =
        [
            .. from z in Enumerable.Range(0, distance).SelectMany(weight => BitString.OfWeight(length, weight))
               from state in Enumerable.Range(0, supports.Length)
               where z == 0 || state > 0
               select (state, z),
        ];
        var (solution, farkas) = LinearProgram.Solve(
            [.. rows.Select(row => Array.ConvertAll(columns, column => (Fraction)Entry(row, column)))],
            [.. rows.Select(row => row.Z == 0 ? Fraction.One : Fraction.Zero)],
            cancellation);
        if (solution is not null)
        {
            var positive = columns
                .Zip(solution)
                .Where(pair => pair.Second.IsPositive)
                .ToLookup(pair => pair.First.State);
            return (
                new([
                    .. supports.Select(
                        (_, state) => positive[state].ToDictionary(pair => pair.First.Bits, pair => pair.Second)),
                ]),
                null);
        }
        List<FarkasTerm> terms =
        [
            .. rows.Zip(farkas!, (row, multiplier) => new FarkasTerm(row.State, row.Z, multiplier)),
        ];
        terms.AddRange([
            .. terms
                .Where(term => term.Z != 0)
                .GroupBy(term => term.Z)
                .Select(same => new FarkasTerm(
                    0,
                    same.Key,
                    same.Aggregate(BigInteger.Zero, (sum, term) => sum - term.Multiplier))),
        ]);
        return (null, [.. terms.Where(term => !term.Multiplier.IsZero).OrderBy(term => term.State)]);
    }

    // A row with Zs says that its state's mean, less state 0's, is zero.
    private static int Entry((int State, long Z) row, (int State, long Bits) column) =>
        (
            column.State == row.State ? 1
            : column.State == 0 && row.Z != 0 ? -1
            : 0) * (BitString.IsOdd(row.Z & column.Bits) ? -1 : 1);
}
