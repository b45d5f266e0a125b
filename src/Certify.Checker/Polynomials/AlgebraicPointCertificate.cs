using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Fractions;

namespace Certify.Checker.Polynomials;

/// <summary>
/// A zero of the polynomial between two rationals at which it has opposite signs. Root number k is a polynomial in
/// variable k.
/// </summary>
internal sealed record RealRoot(Polynomial Polynomial, Fraction Lower, Fraction Upper);

/// <summary>
/// The system has a solution in which the value of each unknown is a polynomial in some real algebraic numbers.
/// </summary>
internal sealed record AlgebraicPointCertificate(
    PolynomialSystem System,
    IReadOnlyList<RealRoot> Roots,
    IReadOnlyList<Polynomial> Values) : Certificate
{
    public const string Kind = "algebraic-point";

    public override Subject Subject => System;

    public override string Headline => "has a solution";

    public static AlgebraicPointCertificate Read(PolynomialSystem system, JsonField claims, JsonField evidence)
    {
        RealRoot[] roots = [.. evidence["roots"].Items.Select(ReadRoot)];
        Polynomial[] values = [.. evidence["values"].Items.Select(value => value.Polynomial())];
        return VerdictClaim.Matching(claims, new AlgebraicPointCertificate(system, roots, values));

        static RealRoot ReadRoot(JsonField root) =>
            new(root["polynomial"].Polynomial(), root["lower"].Rational(), root["upper"].Rational());
    }

    public override IReadOnlyList<Claim> ListClaims() =>
        [new(VerdictClaim.Possible, "the listed algebraic point solves the system")];

    public override Json ClaimsToJson() => VerdictClaim.ToJson(VerdictClaim.Possible);

    public override Json EvidenceToJson() =>
        Json.Object(
            ("kind", Kind),
            (
                "roots",
                Json.Array(Roots, root =>
                    Json.Object(
                        ("polynomial", root.Polynomial.ToJson()),
                        ("lower", root.Lower.ToString()),
                        ("upper", root.Upper.ToString())))),
            ("values", Json.Array(Values, value => value.ToJson())));
}
