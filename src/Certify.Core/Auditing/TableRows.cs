using Certify.Auditing.Claims;
using Certify.Auditing.Tables;
using Certify.Formats;

namespace Certify.Auditing;

/// <summary>Turns the rows of one table into recipes and claims.</summary>
internal sealed class TableRows
{
    private readonly RowTemplate template;
    private readonly TableOptions options;
    private readonly ClaimColumns claims;
    private readonly SpareColumns spare;
    private readonly Hedge[] hedges;
    private readonly int[] templateIndices;

    public TableRows(Table table, RowTemplate template, NeededColumns needed, TableOptions options)
    {
        (Table, this.template, this.options) = (table, template, options);
        claims = new(table, options, needed);
        spare = new(table, claims, needed);
        hedges = Hedge.AllIn(table.Notes);
        templateIndices = needed.TemplateIndices(table.Header);
    }

    public Table Table { get; }

    public bool ClaimsNothing => claims.IsEmpty;

    public IEnumerable<AuditRow> Read(int firstNumber)
    {
        GridRow? above = null;
        foreach (var (index, printed) in Table.Rows.Index())
        {
            var (row, assumption) = FilledDown(printed, above);
            above = row;
            yield return Read(row, new(firstNumber + index, "")
            {
                Title = spare.Title(row),
                Unread = [.. spare.Of(row)],
                Assumption = assumption,
                Notes = assumption is null ? [] : [$"it is assumed that {assumption}"],
            });
        }
    }

    // Files are looked for from the current folder, as everywhere, and failing that beside the table.
    private static string FolderOfFiles(string recipe, string tablePath)
    {
        string beside = Path.GetDirectoryName(tablePath) ?? "";
        var tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        string[] words = [recipe, .. recipe.Split(['(', ')', ',', '=', '"'], tidy)];
        return !words.Any(File.Exists) && words.Any(word => File.Exists(Path.Combine(beside, word))) ? beside : "";
    }

    // In a table that is laid out for people, a blank cell repeats the one above. In data it is missing.
    private (GridRow Row, string? Assumption) FilledDown(GridRow row, GridRow? above)
    {
        int[] blank = [.. templateIndices.Where(index => index < row.Cells.Length && row.Cells[index] == "")];
        if (Table.Syntax == Syntax.Delimited || above is null || blank.Length == 0
            || blank.Length == templateIndices.Length || blank.Any(index => above.At(index) == ""))
        {
            return (row, null);
        }
        string[] cells = [.. row.Cells.Select((cell, index) => blank.Contains(index) ? above.At(index) : cell)];
        var names = blank.Select(index => Table.Header.Columns.First(column => column.Index == index).Name);
        string columns = string.Join(" and ", names.Select(SourceLine.Quote));
        return (row with { Cells = cells }, $"a blank under {columns} repeats the cell above");
    }

    private AuditRow Read(GridRow row, AuditRow known)
    {
        string recipe = "";
        try
        {
            RequireWidth(row);
            recipe = template.Fill(Table, row);
            RowClaims said = new(Table, row, claims, hedges);
            return known with
            {
                Label = recipe,
                Claims = [.. said.Claims.OrderBy(claim => CellClaim.Rank(claim.Quantity))],
                Guesses = said.Guesses,
                Ratios = said.Ratios,
                Unread = [.. known.Unread, .. said.Unread],
                Notes = [.. known.Notes, .. said.Notes],
                OtherCells = [.. spare.Cells(row)],
                SidesUnordered = options.SidesUnordered || said.SidesUnordered,
                Folder = FolderOfFiles(recipe, Table.Path),
            };
        }
        catch (InputException error)
        {
            return known with { Label = recipe, Fault = $"row {known.Number} ({Table.PlaceOf(row)}): {error.Message}" };
        }
    }

    private void RequireWidth(GridRow row)
    {
        string widths = $"the row has {row.Cells.Length} cells, and the header {Table.Header.Width}";
        if (row.Cells.Skip(Table.Header.Width).Any(cell => cell.Length > 0))
        {
            string mend = Table.Syntax == Syntax.Latex
                ? @"is a \\ missing, or hidden by a %?" : "a cell that holds the separator needs quotes";
            throw new InputException($"{widths}; {mend}");
        }
        if (row.IsSpaced && row.Cells.Length < Table.Header.Width)
        {
            throw new InputException($"{widths}; write - for an empty one");
        }
    }
}
