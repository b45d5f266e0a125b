using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Sslp;
using Fractions;

namespace Certify.Families.Sslp;

/// <summary>
/// The two families of distance-2 codes of He, Lu and Zeng (arXiv:2510.20728). Each gives null for parameters outside
/// it.
/// </summary>
internal static class ClosedFormFamilies
{
    /// <summary>
    /// Family I: w = (1, ..., 1, m - n + 1) and S = (0, s), with m >= n and m - n + 2 &lt;= s &lt;= n - 2. Every Z_i
    /// has mean 1 - 2s/m.
    /// </summary>
    public static ProbabilityTable? First(SslpParameters parameters)
    {
        int length = parameters.Length, modulus = parameters.Modulus;
        if (parameters.Residues is not [0, int residue]
            || modulus < length
            || residue < modulus - length + 2
            || residue > length - 2
            || !parameters.Weights.SequenceEqual([.. Enumerable.Repeat(1, length - 1), modulus - length + 1]))
        {
            return null;
        }
        Fraction ones = new(residue, modulus);
        return new(
        [
            new Dictionary<long, Fraction> { [0] = 1 - ones, [BitString.AllOnes(length)] = ones },
            Slice(residue, 0, 1 - ones).Concat(Slice(length - 1 + residue - modulus, 1, ones)).ToDictionary(),
        ]);

        IEnumerable<(long, Fraction)> Slice(int weight, long last, Fraction total)
        {
            var each = total / Integers.Binomial(length - 1, weight);
            return BitString.OfWeight(length - 1, weight).Select(head => (head << 1 | last, each));
        }
    }

    /// <summary>
    /// Family II: distinct residues whose strings of even weight have a 1 half the time at every place. Each state is
    /// uniform on those.
    /// </summary>
    public static ProbabilityTable? Second(SslpParameters parameters)
    {
        long[][] supports =
        [
            .. parameters.Classes().Select(strings => strings.Where(bits => !BitString.IsOdd(bits)).ToArray()),
        ];
        return
            parameters.Length % 2 == 0
            && parameters.Residues.Distinct().Count() == parameters.Dimension
            && supports.All(support =>
                support.Length > 0
                && BitString
                    .OfWeight(parameters.Length, 1)
                    .All(bit => 2 * support.Count(bits => (bits & bit) != 0) == support.Length))
            ? new([
                .. supports.Select(support => support.ToDictionary(bits => bits, _ => new Fraction(1, support.Length))),
            ])
            : null;
    }
}
