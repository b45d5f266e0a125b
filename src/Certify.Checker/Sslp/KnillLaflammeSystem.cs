using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Amplitudes;
using Fractions;

namespace Certify.Checker.Sslp;

/// <summary>
/// The Knill-Laflamme conditions of an SSLP code, as polynomials in the real and imaginary parts of its amplitudes.
/// </summary>
internal sealed class KnillLaflammeSystem
{
    public const int MaxAmplitudes = 1024;
    public const int MaxConditions = 1024;

    // For each state, the number of the unknown amplitude on each string of its support.
    private readonly Dictionary<long, int>[] amplitudes;

    public KnillLaflammeSystem(SslpParameters code)
    {
        Unknowns = [.. Enumerable.Range(0, code.Complementary ? 1 : code.Dimension)
            .SelectMany(code.Class, (state, bits) => (state, bits)).Take(MaxAmplitudes + 1)];
        amplitudes = [.. Enumerable.Range(0, code.Dimension).Select(_ => new Dictionary<long, int>())];
        foreach (var (number, (state, bits)) in Unknowns.Index())
        {
            amplitudes[state][bits] = number;
            if (code.Complementary)
            {
                amplitudes[1][bits ^ BitString.AllOnes(code.Length)] = number;
            }
        }
    }

    /// <summary>
    /// The amplitude at position k is v(2k) + i v(2k+1). Under the complementary ansatz only state 0 has unknowns.
    /// </summary>
    public IReadOnlyList<(int State, long Bits)> Unknowns { get; }

    /// <summary>If so, <see cref="Unknowns"/> is cut short and there are no polynomials.</summary>
    public bool IsTooLarge => Unknowns.Count > MaxAmplitudes;

    public Polynomial Polynomial(KnillLaflammeCondition condition)
    {
        if (IsTooLarge)
        {
            throw new InvalidOperationException("Too many amplitudes.");
        }
        return condition.Bra != condition.Ket ? Element(condition)
            : !condition.IsNorm ? Element(condition) - Element(condition with { Bra = 0, Ket = 0 })
            : condition.Imaginary ? Element(condition)
            : Element(condition) - Algebra.Polynomials.Polynomial.One;
    }

    private Polynomial Element(KnillLaflammeCondition condition)
    {
        var pauli = condition.Pauli;
        List<Term> terms = [];
        foreach (var (bits, ket) in amplitudes[condition.Ket])
        {
            if (amplitudes[condition.Bra].TryGetValue(bits ^ pauli.X, out int bra))
            {
                // The imaginary part of a number is the real part of i^3 times it.
                int power = pauli.YCount + (BitString.IsOdd(pauli.Z & bits) ? 2 : 0) + (condition.Imaginary ? 3 : 0);
                // (a - ib)(c + id) = ac + i ad + i^3 bc + bd.
                terms.Add(RealPart(power, 2 * bra, 2 * ket));
                terms.Add(RealPart(power + 1, 2 * bra, 2 * ket + 1));
                terms.Add(RealPart(power + 3, 2 * bra + 1, 2 * ket));
                terms.Add(RealPart(power, 2 * bra + 1, 2 * ket + 1));
            }
        }
        return Algebra.Polynomials.Polynomial.Of(terms);
    }

    private static Term RealPart(int powerOfI, int left, int right) =>
        new(
            (powerOfI % 4) switch
            {
                0 => Fraction.One,
                2 => Fraction.MinusOne,
                _ => Fraction.Zero,
            },
            Monomial.Of(left, right));
}
