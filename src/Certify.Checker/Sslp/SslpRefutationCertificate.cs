using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;

namespace Certify.Checker.Sslp;

/// <summary>
/// No code has these parameters: the listed conditions, which are the hypotheses of the refutation, have no solution.
/// </summary>
internal sealed record SslpRefutationCertificate(
    SslpSubject Sslp,
    IReadOnlyList<KnillLaflammeCondition> Conditions,
    Refutation Refutation) : Certificate
{
    public SslpParameters Parameters => Sslp.Parameters;

    public override Subject Subject => Sslp;

    public override string Headline => VerdictClaim.Impossible;

    public override bool Refutes => true;

    public override IReadOnlyList<Claim> ListClaims() =>
        [new(VerdictClaim.Impossible, $"there is no {Sslp.Description}")];

    public override Json ClaimsToJson() => VerdictClaim.ToJson(VerdictClaim.Impossible);

    public override Json EvidenceToJson() =>
        Json.Object([
            ("kind", "refutation"),
            (
                "conditions",
                Json.Array(Conditions, condition =>
                    Json.Object(
                        ("pauli", condition.Pauli.Text(Parameters.Length)),
                        ("states", new[] { condition.Bra, condition.Ket }),
                        ("part", condition.Imaginary ? "im" : "re")))),
            .. Refutation.ToJson().Members,
        ]);

    public static SslpRefutationCertificate Read(SslpSubject subject, JsonField claims, JsonField evidence) =>
        VerdictClaim.Matching(
            claims,
            new SslpRefutationCertificate(
                subject,
                [.. evidence["conditions"].Items.Select(item => ReadCondition(item, subject.Parameters))],
                Refutation.Read(evidence)));

    private static KnillLaflammeCondition ReadCondition(JsonField json, SslpParameters code)
    {
        if (json["states"].Items.Select(state => state.Integer(0, code.Dimension - 1)).ToArray()
            is not [int bra, int ket])
        {
            throw json["states"].Error("must be two states");
        }
        if (json["part"].Text() is not ("re" or "im"))
        {
            throw json["part"].Error("must be re or im");
        }
        return new(json["pauli"].Mask(code.Length), bra, ket, json["part"].Text() == "im");
    }
}
