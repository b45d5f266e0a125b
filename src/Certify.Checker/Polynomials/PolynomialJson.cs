using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;

namespace Certify.Checker.Polynomials;

/// <summary>
/// A polynomial is a list of terms such as <c>{"c": "-3/8", "v": [0,0,5]}</c>, which is -3/8 times v0 squared times v5.
/// </summary>
internal static class PolynomialJson
{
    public const int MaxDegree = 64;

    public static Json ToJson(this Polynomial polynomial) =>
        Json.Array(polynomial.Terms, term =>
            Json.Object(("c", term.Coefficient.ToString()), ("v", term.Monomial.Variables)));

    public static Polynomial Polynomial(this JsonField json, int variables = Monomial.MaxVariables) =>
        Algebra.Polynomials.Polynomial.Of(
            json.Items.Select(term => new Term(
                term["c"].Rational(),
                term["v"].Integers() is { Length: <= MaxDegree } factors
                && factors.All(factor => factor >= 0 && factor < variables)
                    ? Monomial.Of(factors)
                    : throw term["v"].Error($"must list at most {MaxDegree} variables, each below {variables}"))));
}
