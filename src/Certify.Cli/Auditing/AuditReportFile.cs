using System.Globalization;
using System.Security.Cryptography;
using Certify.Auditing;
using Certify.Checker.Directional;
using Certify.Formats;
using Certify.Saving;
using CsvHelper;
using CsvHelper.Configuration;

namespace Certify.Cli.Auditing;

/// <summary>A file named by <c>--report</c>. Its name is checked before the audit starts.</summary>
internal sealed class AuditReportFile
{
    private readonly Func<AuditReport, OutputFile> make;

    public AuditReportFile(string path, string table)
    {
        make = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".md" or ".markdown" => report => SealedText.Page(path, Markdown(report)),
            ".csv" => report => OutputFile.Text(path, writer => WriteCsv(report, writer)),
            ".html" or ".htm" => report => SealedText.Page(path, AuditPage.Of(report).ToString()),
            _ => throw new InputException($"--report takes a file that ends in .md, .csv or .html, not '{path}'"),
        };
        if (table.Length > 0 && RealPath(path).Equals(RealPath(table), StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"the report would overwrite the table {table}; give it another name");
        }
        Destination.RequireFile(path);
    }

    public OutputFile Of(AuditReport report) => make(report);

    private static string RealPath(string path)
    {
        FileInfo file = new(path);
        return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    private static string Markdown(AuditReport report)
    {
        using StringWriter writer = new() { NewLine = "\n" };
        var grid = report.Grid();
        writer.WriteLine($"# Audit of {Escaped(report.Name)}\n\n{report.Summary}\n");
        foreach (string omission in report.Omissions())
        {
            writer.WriteLine($"{Escaped(omission)}\n");
        }
        writer.WriteLine($"    {SourceLine.Printable(report.Command)}\n");
        WriteTable(grid[0], grid.Skip(1));
        if (report.Details().ToList() is { Count: > 0 } details)
        {
            writer.WriteLine();
            details.ForEach(detail => writer.WriteLine($"- {Escaped(detail)}"));
        }
        if (report.HasCertificates)
        {
            writer.WriteLine($"\n## Certificates\n\n{AuditReport.CheckedBy} {AuditReport.ToReplay}\n");
            writer.WriteLine($"    {SourceLine.Printable(report.CheckCommand)}\n");
            WriteTable(["row", "proved", "file", "SHA-256"], report.Rows.SelectMany(CertificateLines));
        }
        return writer.ToString();

        void WriteTable(string[] header, IEnumerable<string[]> rows)
        {
            foreach (string[] row in rows.Prepend([.. header.Select(_ => "---")]).Prepend(header))
            {
                writer.WriteLine($"| {string.Join(" | ", row.Select(Escaped))} |");
            }
        }
    }

    private static IEnumerable<string[]> CertificateLines(RowResult row) =>
        from proof in new[] { row.Proof, row.StateProof }
        where proof?.Path is not null
        select new[] { $"{row.Row.Number}", proof.Certificate.Headline, Path.GetFileName(proof.Path!), Sha256(proof)! };

    private static void WriteCsv(AuditReport report, TextWriter writer)
    {
        CsvConfiguration form = new(CultureInfo.InvariantCulture)
        {
            NewLine = "\n",
            InjectionOptions = InjectionOptions.Escape,
        };
        using CsvWriter csv = new(writer, form, leaveOpen: true);
        string[] header =
        [
            "row", "verdict", "code", "quantity", "claimed", "found", "cell_verdict", "witness", "remark",
            "certificate", "sha256", "label", "not_judged", "dropped",
        ];
        string dropped = string.Join("; ", report.Dropped.Select(AuditReport.Describe));
        var records = report.Rows.SelectMany(Records)
            .Select(string?[] (record, index) => [.. record, index == 0 ? dropped : null]);
        foreach (string?[] record in records.Prepend(header))
        {
            Array.ForEach(record, field => csv.WriteField(SourceLine.Printable(field ?? "").Trim()));
            csv.NextRecord();
        }

        static IEnumerable<string?[]> Records(RowResult row)
        {
            string? hash = Sha256(row.Proof);
            string notJudged = string.Join("; ", row.NotJudged.Select(column => column.Name));
            return row.Cells.DefaultIfEmpty().Select(string?[] (cell) => [
                $"{row.Row.Number}", row.Verdict.Word(), row.Label, cell?.Quantity, cell?.Claimed, cell?.Found,
                cell?.Verdict.Word(), cell?.Witness, cell?.Remark ?? AuditReport.Outcome(row),
                Path.GetFileName(row.Proof?.Path), hash, row.Row.Title, notJudged]);
        }
    }

    private static string? Sha256(StoredCertificate? proof)
    {
        if (proof?.Path is null)
        {
            return null;
        }
        using var stream = File.OpenRead(proof.Path);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    // Only what Markdown would act on, so that the source stays readable: <= and [[n,k,d]] are inert, <b and ]( are
    // not.
    private static string Escaped(string cell)
    {
        string text = $" {SourceLine.Printable(cell)} ";
        return string.Concat(Enumerable.Range(1, text.Length - 2).Select(at => text[at] switch
        {
            '\\' or '|' or '*' or '`' or '$' or '~' or '&' => $"\\{text[at]}",
            '_' when !char.IsLetterOrDigit(text[at - 1]) || !char.IsLetterOrDigit(text[at + 1]) => "\\_",
            '<' when text[at + 1] is not ('=' or ' ' or (>= '0' and <= '9')) => "&lt;",
            '(' when text[at - 1] == ']' => "\\(",
            _ => $"{text[at]}",
        }));
    }
}
