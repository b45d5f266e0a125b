using Certify.Auditing;
using Certify.Auditing.Claims;
using Certify.Auditing.Tables;
using Certify.Checker.Directional;

namespace Certify.Cli.Auditing;

/// <summary>A finished audit, in the words that every form of output shares.</summary>
/// <param name="Table">The file audited.</param>
/// <param name="Command">The command that repeats the audit.</param>
/// <param name="Folder">Where the certificates are.</param>
/// <param name="Rows">The results, in the table's order.</param>
/// <param name="Dropped">What else the file holds.</param>
internal sealed record AuditReport(
    string Table, string Command, string Folder, IReadOnlyList<RowResult> Rows, IReadOnlyList<DroppedLine> Dropped)
{
    public const string CheckedBy = "The C# checker has accepted every certificate.";
    public const string ToReplay = "To replay as much of them as Z3 and Lean can state:";
    private const int MaxExcerpt = 80, MaxQuotedLines = 12;

    public string Name => NameOf(Table);

    /// <summary>As in "8 rows: 5 confirmed, 2 sharpened, 1 undecided."</summary>
    public string Summary
    {
        get
        {
            var counts = Rows.CountBy(row => row.Verdict).OrderBy(count => count.Key);
            string verdicts = string.Join(", ", counts.Select(count => $"{count.Value} {count.Key.Word()}"));
            int partial = Rows.Count(row => row.IsPartial);
            string caveat = partial == 0 ? "" : $" {Count(partial, "row")} may claim more than was judged.";
            return $"{Count(Rows.Count, "row")}: {verdicts}.{caveat}";
        }
    }

    /// <summary>The columns or fields that, in some row, neither built the code nor were judged.</summary>
    public IEnumerable<string> NotJudged =>
        Rows.SelectMany(row => row.NotJudged).Select(column => column.Name).Distinct();

    public bool HasCertificates => Rows.Any(row => row.Proof?.Path is not null);

    public string CheckCommand => Reports.CommandText.Check([Folder]);

    /// <summary>Also for a folder given as "codes/" or ".".</summary>
    public static string NameOf(string path) =>
        Directory.Exists(path) ? new DirectoryInfo(path).Name : Path.GetFileName(path);

    public static string? Outcome(RowResult row) => row.SeedsTried is not { } seeds ? row.Reason
        : $"{Count(seeds, "seed")} tried{(row.Reason is null ? "" : $"; {row.Reason}")}";

    public static string Word(RowResult row) => row.Verdict.Word() + (row.IsPartial ? " in part" : "");

    /// <summary>The row's number, and what the source calls it.</summary>
    public static string Place(RowResult row) => row.Row.Number + (Label(row) is { } label ? $" ({label})" : "");

    public static string Excerpt(DroppedLine line) =>
        line.Text.Length > MaxExcerpt ? line.Text[..MaxExcerpt] + "..." : line.Text;

    public static string Describe(DroppedLine line) => $"{line.Place} ({line.Reason}): {Excerpt(line)}";

    /// <summary>
    /// The row's number and label, the verdict, a column for each quantity judged anywhere, and the code.
    /// </summary>
    public IReadOnlyList<string[]> Grid()
    {
        string[] quantities = [.. Rows.SelectMany(row => row.Cells).Select(cell => cell.Quantity).Distinct()
            .OrderBy(CellClaim.Rank)];
        bool hasLabels = Rows.Any(row => Label(row) is not null);
        return [Line("row", "label", "verdict", quantities, "code"), .. Rows.Select(row => Line(
            $"{row.Row.Number}",
            row.Row.Title ?? "",
            Word(row),
            quantities.Select(quantity => Brief(row, quantity)),
            row.Label))];

        string[] Line(string number, string label, string verdict, IEnumerable<string> cells, string code) =>
            hasLabels ? [number, label, verdict, .. cells, code] : [number, verdict, .. cells, code];
    }

    /// <summary>What the grid has no room for: witnesses, reasons and assumptions.</summary>
    public IEnumerable<string> Details() => Rows.SelectMany(row => Details(row).Select(detail =>
    {
        bool hasPlace = detail.StartsWith($"row {row.Row.Number} (", StringComparison.Ordinal);
        return hasPlace ? detail : $"row {Place(row)}: {detail}";
    }));

    /// <summary>All of the input that no verdict is about.</summary>
    public IEnumerable<string> Omissions()
    {
        var columns = Rows.SelectMany(row => row.NotJudged.Select(column => (row.Row.Number, column.Name, column.Why)))
            .ToLookup(column => column.Why is null);
        if (columns[true].Any())
        {
            var names = columns[true].Select(column => $"'{column.Name}'").Distinct();
            yield return $"Not judged: {string.Join(", ", names)}.";
        }
        foreach (var group in columns[false].GroupBy(column => (column.Name, column.Why), column => column.Number))
        {
            string rows = $"{(group.Count() == 1 ? "row" : "rows")} {Ranges(group)}";
            yield return $"Not judged in {rows}: '{group.Key.Name}': {group.Key.Why}.";
        }
        foreach (var line in Dropped.Take(MaxQuotedLines))
        {
            yield return $"Dropped {Describe(line)}";
        }
        foreach (var group in Dropped.Skip(MaxQuotedLines).GroupBy(line => line.Reason))
        {
            var places = group.Select(line => line.Line == 0 ? line.Text : line.Place);
            yield return $"Also dropped ({group.Key}): {string.Join(", ", places)}";
        }
    }

    public bool Has(Verdict verdict) => Rows.Any(row => row.Verdict == verdict);

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private static string? Label(RowResult row) => row.Row.Title == $"{row.Row.Number}" ? null : row.Row.Title;

    // Within a run, a number and its index differ by the same amount.
    private static string Ranges(IEnumerable<int> numbers) => string.Join(", ", numbers.Index()
        .GroupBy(item => item.Item - item.Index, item => item.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    private static IEnumerable<string> Details(RowResult row) => new[] { Outcome(row) }.OfType<string>()
        .Concat(row.Cells.Where(cell => cell.Verdict == Verdict.Refuted || cell.Remark is not null).Select(Detail))
        .Concat(row.Notes.Where(note => !row.Row.Supplied.Any(given => Repeats(note, given.Fault))));

    private static bool Repeats(string note, string? fault) => fault is not null && note.Contains(fault);

    private static string Brief(RowResult row, string quantity) =>
        string.Join("; ", row.Cells.Where(cell => cell.Quantity == quantity).Select(Brief).Distinct());

    private static string Brief(CellResult cell)
    {
        if (cell.Verdict is Verdict.Confirmed || cell.Verdict is Verdict.Reachable && cell.Found == cell.Claimed)
        {
            return cell.Claimed;
        }
        string proved = cell.Found is null ? "" : $", proved {cell.Found}";
        return $"printed {cell.Claimed}{proved} ({cell.Verdict.Word()})";
    }

    private static string Detail(CellResult cell) => string.Join("; ", new[]
    {
        cell is { Verdict: Verdict.Refuted, Found: not null }
            ? $"{cell.Quantity} is {cell.Found}, not {cell.Claimed} as printed" : null,
        cell.Witness is null ? null : $"{cell.Witness} is a logical operator",
        cell.Remark is null ? null : $"{cell.Quantity}: {cell.Remark}",
    }.OfType<string>());
}
