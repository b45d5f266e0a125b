using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Stabilizer;

internal static class WitnessChecker
{
    public static void Check(WitnessEvidence evidence, EvidenceLedger ledger) =>
        Check(evidence, ledger.Code, ledger.Code);

    /// <summary>The operator commutes with the checks, and is no product of the trivial generators.</summary>
    public static void Check(WitnessEvidence evidence, StabilizerCode checks, StabilizerCode trivial)
    {
        Unless(checks.CommutesWith(evidence.Operator), "witness: the operator anticommutes with a check");
        Unless(trivial.CommutesWith(evidence.Partner), "witness: the partner anticommutes with a check");
        Unless(
            evidence.Operator.Anticommutes(evidence.Partner),
            "witness: the operator commutes with its partner, so it may be a stabilizer");
    }
}
