using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Stabilizer;

/// <remarks>Each span goes into the other, so they have one dimension and the permutation exchanges them.</remarks>
internal static class DualityChecker
{
    public static void Check(DualityEvidence evidence, EvidenceLedger ledger)
    {
        Unless(
            ledger.Code is CssCode && Permutation.IsValid(evidence.Permutation, ledger.Code.Qubits),
            "duality: not a permutation of the qubits of a CSS code");
        foreach (var sector in Sectors.Of(ledger.Code))
        {
            Unless(
                ledger.Span(sector.Opposite()).ContainsImages(ledger.Code.Stabilizers(sector), evidence.Permutation),
                $"duality: the image of some {sector} check is no sum of {sector.Opposite()} checks");
        }
    }
}
