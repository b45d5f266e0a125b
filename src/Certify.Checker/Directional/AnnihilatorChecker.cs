using Certify.Checker.Algebra;
using Certify.Checker.Stabilizer;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Directional;

internal static class AnnihilatorChecker
{
    public static void Check(AnnihilatorEvidence evidence, EvidenceLedger ledger) =>
        RequireBasis(ledger.Code.Stabilizers(evidence.Sector), evidence.Basis, $"annihilator {evidence.Sector}");

    /// <summary>Returns only if the relations among the rows have the dimension of the basis.</summary>
    public static void RequireBasis(SparseMatrix matrix, RelationBasis basis, string label)
    {
        Unless(basis.Relations.Count == basis.Pivots.Length, $"{label}: each relation needs one pivot");
        HashSet<int> settled = [];
        foreach (var (relation, pivot) in basis.Relations.Zip(basis.Pivots))
        {
            Unless(
                Support.IsValid(relation, matrix.RowCount) && matrix.SumOfRows(relation).Length == 0,
                $"{label}: the rows of a relation do not sum to zero");
            Unless(
                relation.Contains(pivot) && !settled.Overlaps(relation),
                $"{label}: a relation lacks its pivot or holds an earlier one");
            settled.Add(pivot);
        }
        // A relation meets every sum of columns evenly. So if it avoids the settled rows, it avoids the step's row too.
        foreach (var (row, columns) in basis.Steps)
        {
            Unless(
                Support.IsValid(columns, matrix.ColumnCount)
                    && matrix.Syndrome(columns).Where(other => !settled.Contains(other)).SequenceEqual([row]),
                $"{label}: the columns of a step do not single out row {row}");
            settled.Add(row);
        }
        Unless(settled.Count == matrix.RowCount, $"{label}: the steps leave room for another relation");
    }
}
