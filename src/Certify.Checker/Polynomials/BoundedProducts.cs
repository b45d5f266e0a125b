using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Certificates;

namespace Certify.Checker.Polynomials;

/// <summary>Multiplies polynomials, and rejects a certificate that asks for too much of it.</summary>
internal sealed class BoundedProducts(CancellationToken cancellation)
{
    public const long MaxProducts = 5_000_000;

    private const int MaxDegree = 4 * PolynomialJson.MaxDegree;

    private long products;

    public Polynomial Multiply(Polynomial left, Polynomial right)
    {
        cancellation.ThrowIfCancellationRequested();
        products += Size(left) * Size(right);
        RejectedException.Unless(
            products <= MaxProducts && left.Degree + right.Degree <= MaxDegree,
            $"the certificate is beyond the limits of {MaxProducts} products of terms and degree {MaxDegree}");
        return left * right;
    }

    // A term with a long coefficient counts as several.
    private static long Size(Polynomial polynomial) =>
        polynomial.Terms.Sum(term =>
            1 + (term.Coefficient.Numerator.GetBitLength() + term.Coefficient.Denominator.GetBitLength()) / 1024);
}
