using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Stabilizer;

internal static class WitnessChecker
{
    public static void Check(WitnessEvidence evidence, EvidenceLedger ledger)
    {
        Unless(ledger.Code.CommutesWith(evidence.Operator), "witness: the operator anticommutes with a check");
        Unless(ledger.Code.CommutesWith(evidence.Partner), "witness: the partner anticommutes with a check");
        Unless(evidence.Operator.Anticommutes(evidence.Partner), "witness: the operator commutes with its partner, so it may be a stabilizer");
    }
}
