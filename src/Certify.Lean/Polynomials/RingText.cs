using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Polynomials;
using Fractions;

namespace Certify.Lean.Polynomials;

/// <summary>
/// Polynomials as terms of the library under Library/Certify/Amplitudes, whose coefficients are integers.
/// </summary>
internal static class RingText
{
    /// <summary>The start of a statement about every ordered ring.</summary>
    public const string ForEveryRing = "∀ (R : Type) [OrderedRing R]";

    // The library's order of monomials, in which it reads a list of terms in one pass.
    private static readonly Comparer<int[]> LibraryOrder = Comparer<int[]>.Create(
        (left, right) =>
            left.Append(int.MaxValue)
                .Zip(right.Append(int.MaxValue), (one, other) => one.CompareTo(other))
                .FirstOrDefault(order => order != 0));

    /// <summary>What a theorem about every ordered ring takes as given.</summary>
    public const string RealsAreARing = "the real numbers are an ordered commutative ring";

    /// <summary>
    /// Imports a module of Library/Certify/Amplitudes, and lets the script use the library's names unqualified.
    /// </summary>
    public static void OpenRings(this LeanScript script, string module)
    {
        script.ImportRings(module);
        script.Write("open Certify.Amplitudes\nopen Certify.Amplitudes.Term (plus minus)");
    }

    public static void ImportRings(this LeanScript script, string module) =>
        script.Import($"Certify.Amplitudes.{module}");

    /// <summary>The least positive number that makes every coefficient an integer.</summary>
    public static BigInteger Denominator(this Polynomial polynomial) =>
        Integers.CommonDenominator(polynomial.Terms.Select(term => term.Coefficient));

    /// <summary>A <c>List Term</c> for the polynomial times the scale, which must clear its denominators.</summary>
    public static string Terms(Polynomial polynomial, Fraction scale, Func<int, int>? rename = null) =>
        LeanText.List(
            polynomial
                .Terms.Select(term =>
                    (
                        Coefficient: Whole(term.Coefficient * scale),
                        Unknowns: term.Monomial.Variables.Select(rename ?? (same => same)).Order().ToArray()))
                .OrderBy(term => term.Unknowns, LibraryOrder)
                .Select(term =>
                    $"{(term.Coefficient.Sign < 0 ? "minus" : "plus")} "
                    + $"{LeanText.Number(BigInteger.Abs(term.Coefficient))} {LeanText.List(term.Unknowns)}"));

    /// <summary>A <c>List Constraint</c>, with each polynomial times its <see cref="Denominator"/>.</summary>
    public static string Constraints(IEnumerable<Constraint> constraints) =>
        LeanText.List(
            constraints.Select(item =>
                $"⟨Relation.is{item.Relation}, {Terms(item.Polynomial, item.Polynomial.Denominator())}⟩"));

    public static BigInteger Whole(Fraction value)
    {
        if (!value.Denominator.IsOne)
        {
            throw new ArgumentException($"{value} is not an integer.", nameof(value));
        }
        return value.Numerator;
    }
}
