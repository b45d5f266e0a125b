using Certify.Checker.Distance;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Stabilizer;

/// <summary>Accepts the claims about a stabilizer code if they follow from evidence that holds.</summary>
internal static class CodeChecker
{
    public static void Check(CodeCertificate certificate, EvidenceKinds kinds, CheckSession session)
    {
        var (code, claims) = (certificate.Code, certificate.Claims);
        Unless(claims.N == code.Qubits, $"n = {claims.N} is claimed of a code on {code.Qubits} qubits");

        // The cheap part first: a false claim need not wait for a long search.
        CodeFacts facts = new(code, certificate.Evidence);
        foreach (var (claim, fact) in claims.Itemized())
        {
            Unless(facts.Imply(fact), $"the evidence does not show {claim.Statement}");
        }
        var distances = CodeClaims.Distances(code);
        Unless(
            claims.Bounded.All(fact => facts.Quantities.Contains(fact.Quantity)),
            "a claim is about a quantity that has no evidence");
        Unless(
            distances.All(name => claims[name] is null == (claims.K == 0)),
            "the distances must be null exactly when k = 0");
        Unless(
            claims.K > 0 || !claims.Bounded.Any(fact => fact.Quantity.NeedsALogical),
            "a barrier is claimed of a code with k = 0");

        EvidenceLedger ledger = new(code, kinds, session);
        foreach (var evidence in certificate.Evidence)
        {
            ledger.Require(evidence);
        }
    }
}
