using System.Text;
using Certify.Checker.Algebra;
using Certify.Checker.Directional;
using Certify.Checker.Stabilizer;
using Certify.Smt.Stabilizer;
using static Certify.Smt.BitVectors;
using static Certify.Smt.Terms;

namespace Certify.Smt.Directional;

internal sealed class AnnihilatorSmtEncoder : SmtEvidenceEncoder<AnnihilatorEvidence>
{
    public const string Legend =
        "; r<i> are the rows and c<j> the columns. Each relation sums to zero, "
        + "and of the rows settled so far holds only its pivot.\n"
        + "; Each step's sum of columns has one unsettled row, which it settles. In the end s<i> holds every row.\n";

    public override bool TryEncode(AnnihilatorEvidence evidence, CodeCertificate certificate, SmtScript script)
    {
        StringBuilder text = new(Legend);
        var statements = Statements(certificate.Code.Stabilizers(evidence.Sector), evidence.Basis, "", text);
        script.Refute(
            $"The relations among the {evidence.Sector} checks have dimension {evidence.Basis.Dimension}.",
            Logic,
            text + AssertNotAll(statements));
        script.TakeAsGiven("a basis of the relations among the checks gives their rank");
        return true;
    }

    /// <summary>
    /// What makes it a basis of the relations. The definitions that these need, named with the prefix, are added to the
    /// text.
    /// </summary>
    public static List<string> Statements(SparseMatrix matrix, RelationBasis basis, string prefix, StringBuilder text)
    {
        int rows = matrix.RowCount, width = 4 * (Literal([], rows).Length - "#x".Length), settledCount = 0;
        string sort = $"(_ BitVec {width})", none = $"(_ bv0 {width})", settled = none;
        List<string> statements = [];
        text.Append(DefineRows($"{prefix}r", matrix)).Append(DefineRows($"{prefix}c", matrix.Transpose));
        foreach (var (relation, pivot) in basis.Relations.Zip(basis.Pivots))
        {
            string earlier = Settle(pivot), vector = Literal(relation, rows);
            statements.Add(SumIs($"{prefix}r", relation, [], matrix.ColumnCount));
            statements.Add($"(= (bvand {vector} {earlier}) {none})");
            statements.Add($"(= (bvand {vector} {settled}) {Unit(pivot)})");
        }
        foreach (var (row, columns) in basis.Steps)
        {
            statements.Add(
                $"(= (bvand {Apply("bvxor", none, columns.Select(column => $"{prefix}c{column}"))} (bvnot "
                    + $"{Settle(row)})) {Unit(row)})");
        }
        statements.Add($"(= {settled} {Literal([.. Enumerable.Range(0, rows)], rows)})");
        return statements;

        string Unit(int row) => $"(bvshl (_ bv1 {width}) (_ bv{row} {width}))";

        // Returns the rows that were settled before this one.
        string Settle(int row)
        {
            string before = settled;
            settled = $"{prefix}s{settledCount++}";
            text.Append(Define(settled, sort, $"(bvor {before} {Unit(row)})"));
            return before;
        }
    }
}
