using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;

namespace Certify.Checker.Sslp;

/// <summary>
/// A code with these parameters exists. At least one of the two kinds of evidence is present; each shows it alone.
/// </summary>
/// <param name="Sslp">The parameters.</param>
/// <param name="Probabilities">
/// Only for d = 2. Under the complementary ansatz, state 1 is state 0 with every bit flipped.
/// </param>
/// <param name="Example">A code, whose own claims are the claims of this certificate too.</param>
internal sealed record SslpCodeCertificate(
    SslpSubject Sslp,
    ProbabilityTable? Probabilities,
    AmplitudeCertificate? Example) : Certificate
{
    public const string EvidenceKind = "code", ProbabilitiesClaim = "probabilities", ExampleClaim = "example";

    public override Subject Subject => Sslp;

    public override IEnumerable<Certificate> Nested => Example is null ? [] : [Example];

    public override string Headline =>
        Example?.Headline ?? $"(({Sslp.Parameters.Length},{Sslp.Parameters.Dimension},>={Sslp.Parameters.Distance}))";

    public override bool IsSettled => Example is { IsSettled: true };

    public override IReadOnlyList<string> Remarks => Example?.Remarks ?? [];

    public override IReadOnlyList<Claim> ListClaims() =>
        [
            .. Probabilities is null
                ? []
                : new Claim[] { new(ProbabilitiesClaim, $"the rational probabilities give a {Sslp.Description}") },
            .. Example is null
                ? []
                : Example.ListClaims().Prepend(new(ExampleClaim, $"the amplitudes give a {Sslp.Description}")),
        ];

    public override IEnumerable<Fact> Facts => Example?.Facts ??
    [
        new(Quantity.N, Bounds.Exactly(Sslp.Parameters.Length)),
        new(Quantity.States, Bounds.Exactly(Sslp.Parameters.Dimension)),
        new(Quantity.D, Bounds.AtLeast(Sslp.Parameters.Distance)),
    ];

    public override Json ClaimsToJson() =>
        Example?.ClaimsToJson()
        ?? Json.Object(
            ("n", Sslp.Parameters.Length),
            ("K", Sslp.Parameters.Dimension),
            ("d", Bounds.AtLeast(Sslp.Parameters.Distance).ToJson()));

    public override Json EvidenceToJson() =>
        Json.Object([
            ("kind", EvidenceKind),
            ("probabilities", Probabilities?.ToJson(Sslp.Parameters.Length)),
            ("example", Example?.Subject.ToJson()),
            .. Example?.EvidenceToJson().Members ?? [],
        ]);

    public static SslpCodeCertificate Read(SslpSubject subject, JsonField claims, JsonField evidence)
    {
        var parameters = subject.Parameters;
        var table = evidence.Optional("probabilities") is { } probabilities
            ? ProbabilityTable.Read(probabilities, parameters)
            : null;
        if (evidence.Optional("example") is { } example)
        {
            return new SslpCodeCertificate(
                subject,
                table,
                AmplitudeReader.Read(AmplitudeSubject.Read(example), claims, evidence));
        }
        claims.RequireOnly("n", "K", "d");
        claims["n"].Integer(parameters.Length, parameters.Length);
        claims["K"].Integer(parameters.Dimension, parameters.Dimension);
        if (Bounds.Read(claims["d"]) != Bounds.AtLeast(parameters.Distance))
        {
            throw claims["d"].Error("must be the subject's d, with no upper end");
        }
        return new SslpCodeCertificate(
            subject,
            table ?? throw evidence.Error("has neither probabilities nor an example"),
            null);
    }
}
