using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Polynomials;
using Fractions;

namespace Certify.Lean.Polynomials;

/// <summary>Real algebraic numbers, each a zero of a polynomial in one unknown between two rationals.</summary>
internal static class LeanRoots
{
    public static Constraint[] Bounds(RealRoot root, int unknown) =>
    [
        new(Polynomial.Variable(unknown) - Polynomial.Constant(root.Lower), Relation.NonNegative),
        new(Polynomial.Constant(root.Upper) - Polynomial.Variable(unknown), Relation.NonNegative),
    ];

    /// <summary>
    /// Concludes that the polynomial takes both signs; if <paramref name="bounded"/>, within the root's bounds.
    /// </summary>
    public static void ProveSignChange(LeanScript script, string name, RealRoot root, int unknown, bool bounded)
    {
        Fraction[] lower = [.. Enumerable.Repeat(Fraction.Zero, unknown), root.Lower],
            upper = [.. lower[..^1], root.Upper];
        var (positive, negative) = root.Polynomial.ValueAt(upper).IsPositive ? (upper, lower) : (lower, upper);
        script.ImportRings("Algebraic");
        script.Conclude(
            name,
            $"ChangesSign {RingText.Terms(root.Polynomial, root.Polynomial.Denominator())} "
                + $"{RingText.Constraints(bounded ? Bounds(root, unknown) : [])}",
            $"⟨{LeanSystem.Solvable("_", positive)},\n    {LeanSystem.Solvable("_", negative)}⟩");
    }
}
