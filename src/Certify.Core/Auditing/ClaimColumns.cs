using System.Text.RegularExpressions;
using Certify.Auditing.Tables;
using Certify.Checker.Certificates;
using Certify.Formats;

namespace Certify.Auditing;

/// <summary>The columns of a table that are claims, and the claims that a row makes in them.</summary>
internal sealed partial class ClaimColumns
{
    private readonly Table table;
    private readonly List<(string Quantity, Column Column)> columns = [];
    private readonly Column[] others;
    private readonly Column? parameters;
    private readonly bool caseUnknown;

    public ClaimColumns(Table table, TableOptions options)
    {
        this.table = table;
        HashSet<Column> ignored = [.. options.Ignored.Concat(options.Claims.Select(claim => claim.Column)).SelectMany(table.Header.Find)];
        bool IsUsed(Column column) => !ignored.Contains(column) && !ignored.Any(whole => whole.Parts == 0 && whole.Index == column.Index);
        foreach (string quantity in CellClaim.Quantities)
        {
            var named = options.Claims.Where(claim => claim.Quantity == quantity).SelectMany(claim => table.Header.Find(claim.Column)).ToArray();
            var found = named.Length > 0 ? named : [.. table.Header.Find(quantity).Where(column => IsUsed(column) && (quantity is not ("k" or "K") || IsCased(column, quantity)))];
            if (found.Length > 1)
            {
                throw new InputException($"{table.Path}: columns {found[0].Index + 1} and {found[1].Index + 1} are both {quantity}; rename one");
            }
            columns.AddRange(found.Select(column => (quantity, column)));
        }
        caseUnknown = options.Claims.All(claim => claim.Quantity is not ("k" or "K")) && columns.All(claim => !claim.Column.Name.Any(char.IsLower));
        others = [.. table.Header.Columns.Where(column => column.Parts == 0 && IsUsed(column) && columns.All(claim => claim.Column.Index != column.Index))];
        Column[] lists = [.. others.Where(HoldsParameters)];
        if (columns.All(claim => claim.Quantity != "n"))
        {
            parameters = lists.Length <= 1 ? lists.SingleOrDefault() : throw new InputException(
                $"{table.Path}: columns {SourceLine.Quote(lists[0].Name)} and {SourceLine.Quote(lists[1].Name)} both hold parameters; leave one out with --ignore");
        }
    }

    public bool IsEmpty => columns.Count == 0 && parameters is null;

    public IEnumerable<(string Column, string Cell)> OtherCells(GridRow row) => others
        .Where(column => column.Index < row.Cells.Length && !BoundCell.IsEmpty(row.Cells[column.Index]))
        .Select(column => (column.Name.ToLowerInvariant().Replace(' ', '_'), row.Cells[column.Index]));

    /// <summary>Also says whether a cell such as {6,4} gave dX and dZ in no order.</summary>
    /// <exception cref="InputException">A cell cannot be read.</exception>
    public (List<CellClaim> Claims, bool SidesUnordered) Read(GridRow row)
    {
        List<CellClaim> claims = [];
        bool unordered = false;
        foreach (var (quantity, column, cell) in Cells(row).Where(item => !BoundCell.IsEmpty(item.Cell)))
        {
            try
            {
                if (quantity == "d" && cell is ['{' or '(', ..] && Header.Items(cell) is [var first, var second])
                {
                    claims.AddRange(new CellClaim("dX", BoundCell.Parse(first)), new CellClaim("dZ", BoundCell.Parse(second)));
                    unordered = cell[0] == '{';
                }
                else
                {
                    claims.Add(new(quantity, Qualified(row, quantity, BoundCell.Parse(cell))) { CaseUnknown = quantity == "K" && caseUnknown && column != parameters });
                }
            }
            catch (InputException error)
            {
                throw new InputException($"column {SourceLine.Quote(column.Name)}: {error.Message}");
            }
        }
        return (claims, unordered);
    }

    private static bool IsCased(Column column, string quantity) => column.Name.TrimEnd(')').EndsWith(quantity, StringComparison.Ordinal);

    private bool HoldsParameters(Column column) => table.Rows.Any(row => column.Index < row.Cells.Length && Parameters().IsMatch(row.Cells[column.Index]));

    private IEnumerable<(string Quantity, Column Column, string Cell)> Cells(GridRow row)
    {
        var cells = columns.Select(claim => (claim.Quantity, claim.Column, table.Cell(row, claim.Column)));
        if (parameters is null || table.Cell(row, parameters) is var list && BoundCell.IsEmpty(list))
        {
            return cells;
        }
        string[] items = Header.Items(list), names = ["n", list[0] == '(' ? "K" : "k", "d"];
        return items.Length is 2 or 3 ? items.Zip(names, (item, name) => (name, parameters, item)).Concat(cells)
            : throw new InputException($"column {SourceLine.Quote(parameters.Name)}: {SourceLine.Quote(list)} is not of the form [[n,k,d]]");
    }

    // A column such as d_claim says whether the number under d is exact or a bound.
    private Bounds Qualified(GridRow row, string quantity, Bounds bounds) => table.Header.Find($"{quantity}_claim") is not [var column] ? bounds
        : Header.Key(table.Cell(row, column)).ToLowerInvariant() switch
        {
            "" or "exact" => bounds,
            "upperbound" or "upper" => Bounds.AtMost(bounds.Upper),
            "lowerbound" or "lower" => Bounds.AtLeast(bounds.Lower),
            _ => throw new InputException($"its {column.Name} is {SourceLine.Quote(table.Cell(row, column))}, which is not exact, upper_bound or lower_bound"),
        };

    [GeneratedRegex(@"^(\[ ?\[|\( ?\() ?[0-9]+ ?[,;] ?[0-9]+ ?([,;].*)?(\] ?\]|\) ?\))$")]
    private static partial Regex Parameters();
}
