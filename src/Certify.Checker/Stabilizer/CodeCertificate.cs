using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>The parameters of a stabilizer code, and their evidence.</summary>
internal sealed record CodeCertificate(CodeSubject CodeSubject, CodeClaims Claims, IReadOnlyList<CodeEvidence> Evidence)
    : Certificate
{
    public const string CommutationClaim = "commutation";

    public StabilizerCode Code => CodeSubject.Code;

    public override Subject Subject => CodeSubject;

    public override IEnumerable<Certificate> Nested =>
        Evidence.OfType<StabilizerEvidence>().SelectMany(item => item.Nested);

    public override string Headline => Claims.Headline;

    /// <summary>A barrier is claimed only if it was asked for. dX and dZ may stay open.</summary>
    public override bool IsSettled =>
        new[] { Quantity.D, Quantity.BarrierX, Quantity.BarrierZ }.All(each => Claims[each] is not { IsExact: false });

    /// <summary>A certificate that claims all that the evidence supports.</summary>
    public static CodeCertificate From(CodeSubject subject, IReadOnlyList<CodeEvidence> evidence) =>
        new(subject, CodeClaims.From(subject.Code, evidence), evidence);

    public override IReadOnlyList<Claim> ListClaims() =>
        [
            new(CommutationClaim, $"the checks on n = {Claims.N} qubits commute"),
            .. Claims.Itemized().Select(item => item.Claim),
        ];

    public override IEnumerable<Fact> Facts => Claims.Facts().Concat(MaxWeight());

    /// <summary>
    /// The ids of the claims that an encoding must leave out if it holds only some of the evidence.
    /// A claim that the whole evidence does not support either is not among them: that one must be rejected.
    /// </summary>
    public IReadOnlyList<string> ClaimsBeyond(IReadOnlyList<CodeEvidence> encoded)
    {
        CodeFacts all = new(Code, Evidence), some = new(Code, encoded);
        return
        [
            .. Claims
                .Itemized()
                .Where(item => all.Imply(item.Fact) && !some.Imply(item.Fact))
                .Select(item => item.Claim.Id),
        ];
    }

    public override Json ClaimsToJson() => Claims.ToJson(CodeClaims.Distances(Code));

    public override Json EvidenceToJson() => Json.Array(Evidence, item => item.ToJson());

    public static CodeCertificate Read(JsonField subject, JsonField claims, JsonField evidence, EvidenceKinds kinds)
    {
        var read = CodeSubject.Read(subject);
        return new(read, CodeClaims.Read(claims), [.. evidence.Items.Select(item => kinds.Read(item, read.Code))]);
    }

    // Only worked out when it is asked for, since it reads the whole code.
    private IEnumerable<Fact> MaxWeight()
    {
        yield return new(Quantity.MaxWeight, Bounds.Exactly(Code.MaxCheckWeight));
    }
}
