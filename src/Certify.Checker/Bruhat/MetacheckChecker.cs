using Certify.Checker.Algebra;
using Certify.Checker.Stabilizer;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Bruhat;

internal static class MetacheckChecker
{
    public static void Check(MetacheckEvidence evidence, EvidenceLedger ledger)
    {
        var checks = ledger.Code.Stabilizers(evidence.Sector);
        Unless(evidence.Relations.ColumnCount == checks.RowCount, "metachecks: they need one column for each check");
        HashSet<int[]> seen = new(SupportComparer.Instance) { Array.Empty<int>() };
        foreach (var (row, relation) in evidence.Relations.Rows.Index())
        {
            Unless(seen.Add(relation), $"metacheck {row + 1} is empty or repeats an earlier one");
            Unless(
                checks.SumOfRows(relation).Length == 0,
                $"metacheck {row + 1}: its checks do not multiply to the identity");
        }
    }
}
