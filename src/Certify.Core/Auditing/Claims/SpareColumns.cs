using System.Text.RegularExpressions;
using Certify.Auditing.Tables;

namespace Certify.Auditing.Claims;

/// <summary>
/// The columns of a table, and the parts of columns, that neither build the code nor hold a known claim.
/// </summary>
internal sealed partial class SpareColumns
{
    private readonly Table table;
    private readonly ClaimColumns claims;
    private readonly List<Column> columns = [];
    private readonly Column? titles;

    public SpareColumns(Table table, ClaimColumns claims, NeededColumns needed)
    {
        (this.table, this.claims) = (table, claims);
        var built = needed.Template.Select(name => NeededColumns.Find(table.Header, name)).ToArray();
        HashSet<Column> used = [.. built.Select(found => found.Columns[0])];
        used.UnionWith(claims.Columns.Select(claim => claim.Column));
        var quantities = claims.Columns.Select(claim => claim.Meaning.Quantity)
            .Concat(claims.Parameters is null ? [] : ["n", "k", "d"]);
        used.UnionWith(quantities.Select(quantity => RowClaims.Qualifier(table.Header, quantity))
            .Append(claims.Parameters).OfType<Column>());
        for (int index = 0; index < table.Header.Width; index++)
        {
            Column[] here = [.. table.Header.Columns.Where(column => column.Index == index)];
            int[] items = [.. built.Where(found => found.Columns[0].Index == index).Select(found => found.Item)];
            if (here.Length == 0)
            {
                var unnamed = Column.Unnamed(index);
                columns.AddRange(used.Contains(unnamed) || table.Rows.All(row => row.At(index) == "") ? [] : [unnamed]);
            }
            else if (items.Length > 0 && !items.Contains(0))
            {
                columns.AddRange(UnusedItems(here[0], items));
            }
            else if (!used.Contains(here[0]))
            {
                columns.AddRange(here.Any(used.Contains) ? here.Skip(1).Except(used) : [here[0]]);
            }
        }
        titles = columns.FirstOrDefault(column => TitleName().IsMatch(column.Name))
            ?? columns.FirstOrDefault(column => column is { Index: 0, Parts: 0 } && HoldsTitles(column));
    }

    /// <summary>What the source calls the row.</summary>
    public string? Title(GridRow row) => titles is null || row.At(titles.Index) == "" ? null : row.At(titles.Index);

    public IEnumerable<Unjudged> Of(GridRow row) =>
        columns.Select(column => new Unjudged(column.FullName, MayBeClaim(column, Cell(row, column)), Advice(column)));

    /// <summary>The cells that a certificate of another kind may know how to judge.</summary>
    public IEnumerable<(string Column, string Cell)> Cells(GridRow row) => columns
        .Concat(claims.Columns.Where(claim => claim.IsGuess).Select(claim => claim.Column))
        .Where(column => column.Parts == 0 && !claims.IsIgnored(column) && !Table.IsEmpty(row.At(column.Index)))
        .OrderBy(column => column.Index).Select(column => (column.FullName, row.At(column.Index)));

    private static string Cell(GridRow row, Column column) => column.Parts == 0
        ? row.At(column.Index) : ListCell.Items(row.At(column.Index)).ElementAtOrDefault(column.Part) ?? "";

    private IEnumerable<Column> UnusedItems(Column list, int[] used)
    {
        int count = table.Rows.Select(row => ListCell.Items(row.At(list.Index)).Length).Append(0).Max();
        return Enumerable.Range(1, count).Except(used)
            .Select(item => new Column($"{list.Name}.{item}", list.Index, item - 1, count));
    }

    private string? Advice(Column column)
    {
        bool hasDistance = claims.Parameters is not null || claims.Columns.Any(claim => claim.Meaning.IsDistance);
        return hasDistance || claims.IsIgnored(column) || !DistanceName().IsMatch(column.FullName) ? null
            : $"if it is the code's distance, say --claim 'd={column.FullName}'";
    }

    private bool HoldsTitles(Column column) => !ClaimName().IsMatch(column.Name)
        && (column == Column.Unnamed(0) || table.Rows.All(row => row.At(0) is [] || char.IsLetter(row.At(0)[0])));

    // A zero that the template leaves out of a vector changes nothing.
    private bool MayBeClaim(Column column, string cell)
    {
        if (Table.IsEmpty(cell) || claims.IsIgnored(column) || column.Parts > 0 && cell == "0")
        {
            return false;
        }
        bool holdsParameters = cell.Contains("[[") || cell.Contains('\\');
        bool looksLikeClaim = ClaimName().IsMatch(column.FullName) || Quantitative().IsMatch(cell);
        return holdsParameters || looksLikeClaim && column != titles;
    }

    [GeneratedRegex(@"^(?:#|row|no\.?|nr\.?|id|label|name|class|cl\.|code|code (?:name|id)|entry)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex TitleName();

    [GeneratedRegex(@"(?<![\p{L}\\])d(?!\p{L})|dist|param|weight|rate|thresh", RegexOptions.IgnoreCase)]
    private static partial Regex ClaimName();

    [GeneratedRegex(@"^d[_^ (]|^\\\w+\{d\}|[Dd]istance")]
    private static partial Regex DistanceName();

    [GeneratedRegex(@"^[\[({<>=≈~≲≳ .-]*[0-9]|[<>=] ?[0-9]|^[xyz][\^+]|^(?:yes|no|true|false|✓)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Quantitative();
}
