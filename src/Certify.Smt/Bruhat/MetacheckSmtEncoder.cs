using Certify.Checker.Bruhat;
using Certify.Checker.Stabilizer;
using Certify.Smt.Distance;
using Certify.Smt.Stabilizer;
using static Certify.Smt.BitVectors;

namespace Certify.Smt.Bruhat;

internal sealed class MetacheckSmtEncoder : SmtEvidenceEncoder<MetacheckEvidence>
{
    public override bool TryEncode(MetacheckEvidence evidence, CodeCertificate certificate, SmtScript script)
    {
        var (sector, relations) = evidence;
        var checks = certificate.Code.Stabilizers(sector);
        if (relations.RowCount > ProblemQueries.MaxColumns)
        {
            return false;
        }
        script.Refute(
            $"The {sector} checks of each of the {relations.RowCount} metachecks multiply to the identity.",
            Logic,
            DefineRows("h", checks)
                + AssertNotAll(
                    relations.Rows.Select(relation =>
                        relations.ColumnCount == checks.RowCount
                            ? SumIs("h", relation, [], checks.ColumnCount)
                            : "false")));
        var sets = relations.Rows.Prepend([]).Select(relation => Literal(relation, relations.ColumnCount));
        script.Refute(
            "No metacheck is empty, and no two are the same.",
            Logic,
            AssertNotAll([relations.RowCount == 0 ? "true" : $"(distinct {string.Join("\n  ", sets)})"]));
        return true;
    }
}
