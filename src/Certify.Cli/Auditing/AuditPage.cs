using Certify.Auditing;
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
            var proved = report.Rows.Where(row => row.Proof is not null).OrderBy(row => row.Verdict != Verdict.Refuted);
            ProofPage.AddCodes(page, [.. proved.Select(Section)]);
        }
        return page;
    }

    private static (string Caption, CheckReport Report) Section(RowResult row)
    {
        var certificate = row.Proof!.Certificate;
        string caption = $"Row {AuditReport.Place(row)}, {AuditReport.Word(row)}: the code is {certificate.Headline}";
        return (caption, CheckReport.OfNewProof(certificate));
    }
}
