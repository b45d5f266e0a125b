using Certify.Formats;

namespace Certify.Cli.Auditing;

internal static class AuditTerminal
{
    private const int MaxPadding = 40;

    public static void Print(AuditReport report, TextWriter output)
    {
        var grid = report.Grid();
        int[] widths = [.. grid[0].Select((_, column) => Math.Min(MaxPadding, grid.Max(row => row[column].Length)))];
        string[] details = [.. report.Details()];
        int reused = report.Rows.Count(row => row.Proof is { Reused: true });
        string[] lines = [
            .. grid.Select(row => string.Join("  ", row.Zip(widths, (cell, width) => cell.PadRight(width))).TrimEnd()),
            "",
            .. details.Length > 0 ? details.Append("") : [],
            report.Summary,
            .. report.Omissions(),
            .. report.HasCertificates ? new[]
            {
                AuditReport.CheckedBy + (reused > 0 ? $" Reused from an earlier run: {reused}." : ""),
                $"{AuditReport.ToReplay} {report.CheckCommand}",
            } : []];
        foreach (string line in lines)
        {
            output.WriteLine(SourceLine.Printable(line));
        }
    }
}
