using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Barrier;

internal static class WalkChecker
{
    public static void Check(WalkEvidence evidence, EvidenceLedger ledger)
    {
        Unless(evidence.Fits(ledger.Code), "walk: it names a qubit that the code lacks");
        var (checks, end) = (ledger.Code.Stabilizers(evidence.Sector.Opposite()), Support.Of(evidence.Flips));
        foreach (int[] violated in Syndromes(checks, evidence.Flips))
        {
            ledger.Session.Cancellation.ThrowIfCancellationRequested();
            Unless(violated.Length <= evidence.Cost, $"walk: it violates more than {evidence.Cost} checks");
        }
        Unless(checks.Syndrome(end).Length == 0, "walk: it ends on an operator that violates a check");
        Unless(
            ledger.Code.Stabilizers(evidence.Sector).Syndrome(evidence.Partner).Length == 0,
            "walk: the partner anticommutes with a check");
        Unless(
            Support.MeetOddly(end, evidence.Partner),
            "walk: its end commutes with the partner, so it may be a stabilizer");
    }

    /// <summary>The violated checks after each flip.</summary>
    public static IEnumerable<int[]> Syndromes(SparseMatrix checks, IEnumerable<int> flips)
    {
        int[] syndrome = [];
        foreach (int qubit in flips)
        {
            yield return syndrome = Support.Add(syndrome, checks.Transpose[qubit]);
        }
    }
}
