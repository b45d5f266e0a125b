using System.Text.RegularExpressions;
using Certify.Auditing.Tables;
using Certify.Formats;
using Certify.Recipes;

namespace Certify.Auditing;

/// <summary>Reads the rows to audit: from a table and a template, or from a file of codes with their claims.</summary>
internal static partial class AuditInput
{
    private const string RecipeColumn = "{recipe}";

    public static IReadOnlyList<AuditRow> Read(string path, TableOptions options, ReadOptions files)
    {
        byte[] bytes = TextFile.ReadBytes(path);
        AuditRow[] rows = options.Template is null && CodeFiles.CarriesClaims(path, bytes)
            ? [.. CodeFiles.ReadEntries(path, bytes, files).Select((entry, index) => FromEntry(entry, index + 1, options))]
            : FromTables(path, TextFile.Decode(bytes, path), options);
        return rows.Length is 0 or > CodeFiles.MaxCodes
            ? throw new InputException(rows.Length == 0 ? $"{path} has no rows below its header" : $"{path} has more than the limit of {CodeFiles.MaxCodes} rows") : rows;
    }

    private static AuditRow FromEntry(FileEntry entry, int number, TableOptions options) => new(number, entry.Subject?.Name ?? "")
    {
        Fault = entry.Fault,
        Subject = entry.Subject,
        Claims = [.. entry.Claims.Where(claim => !options.Ignored.Contains(claim.Quantity)).Select(claim => new CellClaim(claim.Quantity, claim.Bounds))],
        Supplied = entry.Supplied,
        SidesUnordered = options.SidesUnordered,
    };

    private static AuditRow[] FromTables(string path, string text, TableOptions options)
    {
        string template = options.Template ?? RecipeColumn;
        string[] needed = [.. Placeholder().Matches(template).Select(match => match.Groups[1].Value), .. options.Claims.Select(claim => claim.Column), .. options.Ignored];
        IReadOnlyList<Table> tables;
        try
        {
            tables = Table.ReadAll(path, text, needed);
        }
        catch (InputException error) when (options.Template is null)
        {
            throw new InputException($"{error.Message}; say how to build a row, as in --as 'bicycle(l={{l}}, m={{m}}, a={{A}}, b={{B}})'");
        }
        // Of several tables that have the template's columns, those that claim parameters are the ones meant.
        var claiming = tables.Select(table => (Table: table, Claims: new ClaimColumns(table, options))).GroupBy(part => part.Claims.IsEmpty).MinBy(group => group.Key)!;
        if (needed.FirstOrDefault(name => claiming.Any(part => part.Table.Header.Find(name).Length > 1)) is { } repeated)
        {
            throw new InputException($"{path}: two columns are named {SourceLine.Quote(repeated)}; rename one");
        }
        return [.. claiming.SelectMany(part => part.Table.Rows.Select(row => (part.Table, part.Claims, Row: row)))
            .Select((item, index) => FromRow(item.Table, item.Claims, item.Row, index + 1, template, options.SidesUnordered))];
    }

    private static AuditRow FromRow(Table table, ClaimColumns columns, GridRow row, int number, string template, bool sidesUnordered)
    {
        string recipe = "";
        try
        {
            if (row.Cells.Skip(table.Width).Any(cell => cell.Length > 0))
            {
                throw new InputException($"the row has {row.Cells.Length} cells, and the header {table.Width}; a cell that holds the separator needs quotes");
            }
            if (row.IsSpaced && row.Cells.Length < table.Width)
            {
                throw new InputException($"the row has {row.Cells.Length} cells, and the header {table.Width}; write - for an empty one");
            }
            recipe = Placeholder().Replace(template, match => Filling(table, row, table.Header.Find(match.Groups[1].Value)[0]));
            var (claims, unordered) = columns.Read(row);
            return new(number, recipe)
            {
                Claims = claims,
                OtherCells = [.. columns.OtherCells(row)],
                SidesUnordered = sidesUnordered || unordered,
                Folder = FolderOfFiles(recipe, table.Path),
            };
        }
        catch (InputException error)
        {
            return new(number, recipe) { Fault = $"row {number} ({Path.GetFileName(table.Path)}, line {row.Line}): {error.Message}" };
        }
    }

    // A spreadsheet may have turned 12 into 12.0.
    private static string Filling(Table table, GridRow row, Column column) => table.Cell(row, column) is { Length: > 0 } cell
        ? WholeDecimal().Replace(cell, "$1") : throw new InputException($"column {SourceLine.Quote(column.Name)} is empty, and the template needs it");

    // Files are looked for from the current folder, as everywhere, and failing that beside the table.
    private static string FolderOfFiles(string recipe, string tablePath)
    {
        string beside = Path.GetDirectoryName(tablePath) ?? "";
        string[] words = [recipe, .. recipe.Split(['(', ')', ',', '=', '"'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)];
        return !words.Any(File.Exists) && words.Any(word => File.Exists(Path.Combine(beside, word))) ? beside : "";
    }

    [GeneratedRegex(@"\{(\p{L}[^{}]*)\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex("^(-?[0-9]+)[.,]00?$")]
    private static partial Regex WholeDecimal();
}
