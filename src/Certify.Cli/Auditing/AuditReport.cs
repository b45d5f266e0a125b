using Certify.Auditing;
using Certify.Checker.Directional;

namespace Certify.Cli.Auditing;

/// <summary>A finished audit, in the words that every form of output shares.</summary>
/// <param name="Table">The file audited.</param>
/// <param name="Command">The command that repeats the audit.</param>
/// <param name="Folder">Where the certificates are.</param>
/// <param name="Rows">The results, in the table's order.</param>
internal sealed record AuditReport(string Table, string Command, string Folder, IReadOnlyList<RowResult> Rows)
{
    public const string CheckedBy = "The C# checker has accepted every certificate.";

    /// <summary>As in "8 rows: 5 confirmed, 2 sharpened, 1 undecided."</summary>
    public string Summary => $"{Rows.Count} {(Rows.Count == 1 ? "row" : "rows")}: "
        + string.Join(", ", Rows.CountBy(row => row.Verdict).OrderBy(count => count.Key).Select(count => $"{count.Value} {count.Key.Word()}")) + ".";

    public bool HasCertificates => Rows.Any(row => row.Proof is not null);

    public string CheckCommand => Reports.CommandText.Check([Folder]);

    /// <summary>The row number, the verdict, a column for each quantity claimed anywhere, and the code.</summary>
    public IReadOnlyList<string[]> Grid()
    {
        string[] quantities = [.. Rows.SelectMany(row => row.Cells).Select(cell => cell.Quantity).Distinct()
            .OrderBy(quantity => CellClaim.Quantities.TakeWhile(known => known != quantity).Count())];
        return [
            ["row", "verdict", .. quantities, "code"],
            .. Rows.Select(string[] (row) => [
                $"{row.Row.Number}",
                row.Verdict.Word(),
                .. quantities.Select(quantity => string.Join("; ", row.Cells.Where(cell => cell.Quantity == quantity).Select(Brief))),
                row.Label])];
    }

    /// <summary>What the grid has no room for: witnesses, reasons and assumptions.</summary>
    public IEnumerable<string> Details() => Rows.SelectMany(row => Details(row)
        .Select(detail => detail.StartsWith($"row {row.Row.Number} (", StringComparison.Ordinal) ? detail : $"row {row.Row.Number}: {detail}"));

    public bool Has(Verdict verdict) => Rows.Any(row => row.Verdict == verdict);

    public static string? Outcome(RowResult row) => row.SeedsTried is not { } seeds ? row.Reason
        : $"{seeds} {(seeds == 1 ? "seed" : "seeds")} tried{(row.Reason is null ? "" : $"; {row.Reason}")}";

    private static IEnumerable<string> Details(RowResult row) => new[] { Outcome(row) }.OfType<string>()
        .Concat(row.Cells.Where(cell => cell.Verdict == Verdict.Refuted || cell.Remark is not null).Select(Detail))
        .Concat(row.Notes.Where(note => !row.Row.Supplied.Any(supplied => supplied.Fault is { } fault && note.Contains(fault))));

    private static string Brief(CellResult cell) => cell.Verdict is Verdict.Confirmed || cell.Verdict is Verdict.Reachable && cell.Found == cell.Claimed ? cell.Claimed
        : $"{cell.Claimed} ({cell.Verdict.Word()}{(cell.Found is null ? "" : $": {cell.Found}")})";

    private static string Detail(CellResult cell) => string.Join("; ", new[]
    {
        cell.Verdict == Verdict.Refuted && cell.Found is not null ? $"{cell.Quantity} is {cell.Found}, not {cell.Claimed}" : null,
        cell.Witness is null ? null : $"{cell.Witness} is a logical operator",
        cell.Remark is null ? null : $"{cell.Quantity}: {cell.Remark}",
    }.OfType<string>());
}
