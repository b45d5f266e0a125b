using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Barrier;

internal static class ClosedSetChecker
{
    public static void Check(ClosedSetEvidence evidence, EvidenceLedger ledger)
    {
        Unless(evidence.Fits(ledger.Code), "closed set: a matrix does not fit the code");
        var checks = ledger.Code.Stabilizers(evidence.Sector.Opposite());
        RequireEveryLogicalDetected(evidence, ledger);
        HashSet<int[]> states = new(evidence.States.Rows, SupportComparer.Instance);
        Unless(states.Contains([]), "closed set: it lacks the state of the identity");

        var flips = ClosedSetEvidence.Flips(checks, evidence.Detectors);
        int[] byWeight = [.. Enumerable.Range(0, checks.ColumnCount).OrderBy(qubit => checks.Transpose[qubit].Length)];
        foreach (int[] state in states)
        {
            ledger.Session.Cancellation.ThrowIfCancellationRequested();
            int[] violated = Violated(state);
            Unless(violated.Length > 0 || state.Length == 0, "closed set: it holds the state of a logical operator");
            // A flip that touches no violated check adds all of its own checks.
            var apart = byWeight.TakeWhile(qubit => violated.Length + checks.Transpose[qubit].Length < evidence.Lower);
            foreach (int qubit in violated.SelectMany(check => checks[check].ToArray()).Concat(apart))
            {
                int[] next = Support.Add(state, flips[qubit]);
                Unless(
                    Violated(next).Length >= evidence.Lower || states.Contains(next),
                    "closed set: a flip leads out of it");
            }
        }

        int[] Violated(int[] state) => Array.FindAll(state, row => row < checks.RowCount);
    }

    /// <summary>
    /// The duals show the detectors to be independent logicals, and the ranks that there are no more.
    /// </summary>
    private static void RequireEveryLogicalDetected(ClosedSetEvidence evidence, EvidenceLedger ledger)
    {
        var (sector, code) = (evidence.Sector, ledger.Code);
        Unless(
            evidence.Detectors.RowCount == code.Qubits - Sectors.Of(code).Sum(each => ledger.Span(each).Rank),
            "closed set: the number of detectors is not k");
        Unless(
            evidence.Detectors.Times(code.Stabilizers(sector).Transpose).EntryCount == 0
                && evidence.Duals.Times(code.Stabilizers(sector.Opposite()).Transpose).EntryCount == 0,
            "closed set: a detector or a dual anticommutes with a check");
        Unless(
            evidence
                .Duals.Rows.Index()
                .All(dual => evidence.Detectors.Syndrome(dual.Item) is [int only] && only == dual.Index),
            "closed set: the detectors and their duals do not pair up");
    }
}
