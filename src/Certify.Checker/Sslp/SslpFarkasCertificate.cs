using System.Numerics;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;

namespace Certify.Checker.Sslp;

/// <summary>
/// The multiplier of the expectation of Z on these qubits in one logical state. With no qubits, that is the state's
/// squared norm.
/// </summary>
internal sealed record FarkasTerm(int State, long Z, BigInteger Multiplier);

/// <summary>
/// No code has these parameters, with or without the ansatz. Every Z has weight below d, and its multipliers add up to
/// 0, or to less than 0 for the identity: so in any code the weighted sum of the expectations is negative. But on each
/// string of a state's class, that state's operators add up to at least 0.
/// </summary>
internal sealed record SslpFarkasCertificate(SslpSubject Sslp, IReadOnlyList<FarkasTerm> Terms) : Certificate
{
    public const string EvidenceKind = "farkas", ImpossibleClaim = VerdictClaim.Impossible;

    public override Subject Subject => Sslp;

    public override string Headline => ImpossibleClaim;

    public override bool Refutes => true;

    public override IReadOnlyList<Claim> ListClaims() => [new(ImpossibleClaim, $"there is no {Sslp.Description}")];

    public override Json ClaimsToJson() => VerdictClaim.ToJson(ImpossibleClaim);

    public override Json EvidenceToJson() =>
        Json.Object(
            ("kind", EvidenceKind),
            (
                "terms",
                Json.Array(Terms, term =>
                    Json.Object(
                        ("state", term.State),
                        ("pauli", new PauliMask(0, term.Z).Text(Sslp.Parameters.Length)),
                        ("multiplier", term.Multiplier.ToString())))));

    public static SslpFarkasCertificate Read(SslpSubject subject, JsonField claims, JsonField evidence) =>
        VerdictClaim.Matching(
            claims,
            new SslpFarkasCertificate(
                subject,
                [
                    .. evidence["terms"]
                        .Items.Select(term => new FarkasTerm(
                            term["state"].Integer(0, subject.Parameters.Dimension - 1),
                            term["pauli"].Mask(subject.Parameters.Length) is { X: 0 } pauli
                                ? pauli.Z
                                : throw term["pauli"].Error("must be made of I and Z"),
                            term["multiplier"].WholeNumber())),
                ]));
}
