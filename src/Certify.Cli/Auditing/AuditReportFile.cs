using System.Globalization;
using System.Security.Cryptography;
using Certify.Auditing;
using Certify.Checker.Directional;
using Certify.Formats;
using CsvHelper;
using CsvHelper.Configuration;

namespace Certify.Cli.Auditing;

/// <summary>A file named by <c>--report</c>. Its name is checked before the audit starts.</summary>
internal sealed class AuditReportFile
{
    private readonly string path;
    private readonly Action<AuditReport, TextWriter> write;

    public AuditReportFile(string path, string table)
    {
        write = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".md" or ".markdown" => WriteMarkdown,
            ".csv" => WriteCsv,
            ".html" or ".htm" => (report, writer) => writer.Write(AuditPage.Of(report)),
            _ => throw new InputException($"--report takes a file that ends in .md, .csv or .html, not '{path}'"),
        };
        this.path = table.Length == 0 || !Path.GetFullPath(path).Equals(Path.GetFullPath(table), StringComparison.OrdinalIgnoreCase)
            ? path : throw new InputException($"the report would overwrite the table {table}; give it another name");
    }

    public void Write(AuditReport report) => AtomicFile.WriteText(path, writer => write(report, writer));

    private static void WriteMarkdown(AuditReport report, TextWriter writer)
    {
        var grid = report.Grid();
        writer.WriteLine($"# Audit of {Escaped(Path.GetFileName(report.Table))}\n\n{report.Summary}\n\n    {SourceLine.Printable(report.Command)}\n");
        WriteTable(grid[0], grid.Skip(1));
        if (report.Details().ToList() is { Count: > 0 } details)
        {
            writer.WriteLine();
            details.ForEach(detail => writer.WriteLine($"- {Escaped(detail)}"));
        }
        if (report.HasCertificates)
        {
            writer.WriteLine($"\n## Certificates\n\n{AuditReport.CheckedBy} To replay them in Z3 and Lean:\n\n    {SourceLine.Printable(report.CheckCommand)}\n");
            WriteTable(["row", "proved", "file", "SHA-256"], report.Rows.SelectMany(row => new[] { row.Proof, row.StateProof }.OfType<StoredCertificate>()
                .Select(string[] (proof) => [$"{row.Row.Number}", proof.Certificate.Headline, Path.GetFileName(proof.Path), Sha256(proof)])));
        }

        void WriteTable(string[] header, IEnumerable<string[]> rows)
        {
            foreach (string[] row in rows.Prepend([.. header.Select(_ => "---")]).Prepend(header))
            {
                writer.WriteLine($"| {string.Join(" | ", row.Select(Escaped))} |");
            }
        }
    }

    private static void WriteCsv(AuditReport report, TextWriter writer)
    {
        using CsvWriter csv = new(writer, new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n", InjectionOptions = InjectionOptions.Escape }, leaveOpen: true);
        string[] header = ["row", "verdict", "code", "quantity", "claimed", "found", "cell_verdict", "witness", "remark", "certificate", "sha256"];
        foreach (string?[] record in report.Rows.SelectMany(Records).Prepend(header))
        {
            Array.ForEach(record, field => csv.WriteField(SourceLine.Printable(field ?? "").Trim()));
            csv.NextRecord();
        }

        static IEnumerable<string?[]> Records(RowResult row)
        {
            string? hash = row.Proof is null ? null : Sha256(row.Proof);
            return row.Cells.DefaultIfEmpty().Select(string?[] (cell) => [
                $"{row.Row.Number}", row.Verdict.Word(), row.Label, cell?.Quantity, cell?.Claimed, cell?.Found, cell?.Verdict.Word(), cell?.Witness,
                cell?.Remark ?? AuditReport.Outcome(row), Path.GetFileName(row.Proof?.Path), hash]);
        }
    }

    private static string Sha256(StoredCertificate proof)
    {
        using var stream = File.OpenRead(proof.Path);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    // Only what Markdown would act on, so that the source stays readable: <= and [[n,k,d]] are inert, <b and ]( are not.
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
