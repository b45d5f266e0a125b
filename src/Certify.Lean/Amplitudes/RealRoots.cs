using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Polynomials;
using Certify.Lean.Polynomials;
using Fractions;
using Term = Certify.Checker.Algebra.Polynomials.Term;

namespace Certify.Lean.Amplitudes;

/// <summary>
/// The numbers of a ring by their real and imaginary parts. Unknown k is the square root of radicand k, and the next is
/// c = 2 cos(2 pi / Order). Since 4 divides the order, sines are polynomials in c too.
/// </summary>
internal sealed class RealRoots
{
    /// <summary>The largest degree of a root of unity that is written out.</summary>
    public const int MaxDegree = 64;

    private readonly NumberRing ring;

    // The minimal polynomial of c, and 2 cos(2 pi k / Order) reduced by it, for each k.
    private readonly Polynomial minimal;
    private readonly List<Polynomial> cosines;

    public RealRoots(NumberRing ring)
    {
        this.ring = ring;
        int half = ring.Degree / 2;
        var c = Polynomial.Variable(ring.Radicands.Count);
        cosines = [Polynomial.Constant(2), c];
        while (cosines.Count <= half)
        {
            cosines.Add(c * cosines[^1] - cosines[^2]);
        }
        // A cyclotomic polynomial reads the same from both ends, so over z^half it is a sum of cosines.
        minimal =
            Polynomial.Constant(ring.Cyclotomic[half])
            + Polynomial.Sum(
                Enumerable.Range(1, half).Select(k => new Fraction(ring.Cyclotomic[half + k]) * cosines[k]));
        cosines[half] = Reduced(cosines[half]);
        while (cosines.Count < ring.Order)
        {
            cosines.Add(Reduced(c * cosines[^1]) - cosines[^2]);
        }
    }

    /// <summary>
    /// The squares of the unknowns that are square roots. For orders 8 and 12, c is one. For order 4 it is 0, and is
    /// left out.
    /// </summary>
    public IReadOnlyList<BigInteger> Radicands =>
        ring.Order is 8 or 12 ? [.. ring.Radicands, ring.Order / 4] : ring.Radicands;

    /// <summary>
    /// c, unless it is a square root or 0. The next root of its polynomial is at most 2 cos(4 pi / Order), below these
    /// bounds.
    /// </summary>
    public RealRoot? Cosine => ring.Order <= 12 ? null : new(minimal, 2 - new Fraction(64, ring.Order * ring.Order), 2);

    /// <summary>Each relation, as a <c>List Term</c>.</summary>
    public IEnumerable<string> Relations =>
        Radicands
            .Select((radicand, k) => $"squareRoot {k} {LeanText.Number(radicand)}")
            .Concat(Cosine is null ? [] : [RingText.Terms(minimal, Fraction.One)]);

    /// <summary>The real numbers that the unknowns stand for.</summary>
    public IEnumerable<string> Meanings => ring.Radicands.Select((radicand, k) => $"x {k} = sqrt({radicand})")
        .Concat(ring.Order == 4 ? [] : [$"x {ring.Radicands.Count} = 2 cos(2 pi / {ring.Order})"]);

    public (Polynomial Re, Polynomial Im) Parts(ExactNumber number) => (Part(number, 0), Part(number, ring.Order / 4));

    // The real part of the number over z^turn.
    private Polynomial Part(ExactNumber number, int turn) =>
        Polynomial.Sum(
            number.Terms.Select(term =>
                Polynomial.Of(
                    new Term(
                        new(term.Coefficient, 2 * number.Denominator),
                        Monomial.Of(Enumerable.Range(0, ring.Radicands.Count).Where(k => (term.Radicals >> k & 1) == 1))
                    )) * cosines[Math.Abs(term.Power - turn)]));

    private Polynomial Reduced(Polynomial value) =>
        value.Degree < minimal.Degree ? value : value - value.Terms[0].Coefficient * minimal;
}
