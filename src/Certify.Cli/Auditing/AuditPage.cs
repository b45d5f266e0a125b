using Certify.Auditing;
using Certify.Checker.Directional;
using Certify.Cli.Output;
using Certify.Cli.Reports;

namespace Certify.Cli.Auditing;

internal static class AuditPage
{
    public static HtmlPage Of(AuditReport report)
    {
        HtmlPage page = new($"Audit of {report.Name}");
        page.Paragraph(report.HasCertificates ? $"{report.Summary} {AuditReport.CheckedBy}" : report.Summary);
        page.List(report.Omissions());
        page.Table(report.Grid());
        page.List(report.Details());
        ProofPage.AddCommands(page, report.Command, report.HasCertificates ? [report.Folder] : []);
        if (report.HasCertificates)
        {
            ProofPage.AddCodes(page, [.. report.Rows.Where(row => row.Proof is not null).OrderBy(row => row.Verdict != Verdict.Refuted)
                .Select(row => ($"Row {row.Row.Number}, {row.Verdict.Word()}: the code is {row.Proof!.Certificate.Headline}", CheckReport.OfNewProof(row.Proof.Certificate)))]);
        }
        return page;
    }
}
