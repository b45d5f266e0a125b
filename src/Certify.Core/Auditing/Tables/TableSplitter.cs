using System.Text.RegularExpressions;
using Certify.Formats;

namespace Certify.Auditing.Tables;

/// <summary>Sorts every row of a grid into a header, a row of a table or a dropped line.</summary>
internal sealed partial class TableSplitter
{
    private const int MaxRowsAboveHeader = 200;
    private readonly string path;
    private readonly Grid grid;
    private readonly HeaderSearch search;
    private readonly List<Table> tables = [];
    private readonly List<DroppedLine> dropped = [];
    private readonly List<string> texts = [];
    private readonly List<GridRow> above = [];
    private List<GridRow> body = [];
    private Header? header;
    private int[] templateIndices = [];

    public TableSplitter(string path, Grid grid, HeaderSearch search, CancellationToken cancellation)
    {
        (this.path, this.grid, this.search) = (path, grid, search);
        foreach (var row in grid.Rows.Select(Plain).Where(row => row.Cells.Any(cell => cell.Length > 0)))
        {
            cancellation.ThrowIfCancellationRequested();
            Take(row);
            // The whole text is this one grid, so nothing else needs the rest of it.
            if (above.Count > MaxRowsAboveHeader && grid.Syntax == Syntax.Delimited)
            {
                break;
            }
        }
        EndTable();
        if (above.Count > 0)
        {
            dropped.Add(DroppedLine.Of(above, "a table without the columns asked for"));
        }
    }

    public IReadOnlyList<Table> Tables => tables;

    public IEnumerable<DroppedLine> Dropped => dropped.Select(line => line with { Sheet = grid.Sheet });

    /// <summary>The titles, captions, comments and notes.</summary>
    public IReadOnlyList<string> Texts => texts;

    private void Take(GridRow row)
    {
        if (row.WhyNoRow is { } reason)
        {
            DropText(row, reason);
        }
        else if (header is null)
        {
            LookForHeader(row);
        }
        else if (header.Rows.Any(heading => heading.Cells.SequenceEqual(row.Cells)))
        {
            dropped.Add(DroppedLine.Of(row, "repeats the header"));
        }
        else if (HeaderSearch.IsComment(row))
        {
            DropText(row, "a comment");
        }
        else if (body.Count == 0 && search.Extend(header, row) is { } longer)
        {
            header = longer;
        }
        else if (search.StartsTable(row))
        {
            EndTable();
            LookForHeader(row);
        }
        else if (IsHeading(row))
        {
            DropText(row with { Cells = [.. row.Cells.Distinct()] }, DroppedLine.Prose);
        }
        else if (row.Cells.Any(Total().IsMatch) && templateIndices.Any(index => row.At(index).Length == 0))
        {
            dropped.Add(DroppedLine.Of(row, "a total"));
        }
        else if (body.Count < CodeFiles.MaxCodes)
        {
            body.Add(row);
        }
        else
        {
            throw new InputException($"{path} has more than the limit of {CodeFiles.MaxCodes} rows");
        }
    }

    private void LookForHeader(GridRow row)
    {
        header = above.Count > MaxRowsAboveHeader ? null : search.Complete(above, row);
        if (header is null)
        {
            above.Add(row);
            return;
        }
        foreach (var title in above.SkipLast(header.Rows.Count - 1))
        {
            DropText(title, HeaderSearch.IsComment(title) ? "a comment" : "above the header");
        }
        above.Clear();
        templateIndices = search.Needed.TemplateIndices(header);
    }

    private void EndTable()
    {
        if (header is null)
        {
            return;
        }
        if (body.Count == 0)
        {
            dropped.Add(DroppedLine.Of(header.Rows, "a header without rows"));
        }
        Table table = new(path, header, body) { Syntax = grid.Syntax, Sheet = grid.Sheet };
        tables.AddRange(TableLayout.SideBySide(table, search.Needed).Select(TableLayout.Rejoined));
        (header, body) = (null, []);
    }

    // One text across the row, from which no code could be built.
    private bool IsHeading(GridRow row)
    {
        if (row.Cells.Where(cell => cell.Length > 0).Distinct().ToArray() is not [var text]
            || !Word().IsMatch(text) || RowWithoutSeparators().IsMatch(text))
        {
            return false;
        }
        return templateIndices.Length > 1 || templateIndices.Any(index => row.At(index).Length == 0)
            || row.Cells.Count(cell => cell == text) > 1;
    }

    private void DropText(GridRow row, string reason)
    {
        var line = DroppedLine.Of(row, reason);
        if (!line.Text.Any(char.IsLetterOrDigit))
        {
            return;
        }
        texts.Add(string.Join(' ', row.Cells));
        bool continues = header is null && reason == row.WhyNoRow && grid.Syntax != Syntax.Latex
            && dropped.Count > 0 && dropped[^1].Reason == reason;
        if (continues)
        {
            dropped[^1] = dropped[^1] with { LastLine = row.LastLine };
            return;
        }
        dropped.Add(line);
    }

    private GridRow Plain(GridRow row)
    {
        if (row.Cells.Length > Grid.MaxColumns || row.Cells.Any(cell => cell.Length > CellText.MaxLength))
        {
            throw new InputException($"{path}, line {row.Line}: a table may have {Grid.MaxColumns} columns, "
                + $"and a cell {CellText.MaxLength} characters");
        }
        if (row.WhyNoRow == DroppedLine.CommentedOut)
        {
            return row;
        }
        return row with { Cells = [.. row.Cells.Select(cell => CellText.Plain(cell, grid.Syntax == Syntax.Latex))] };
    }

    [GeneratedRegex(@"\p{L}{3}|=")]
    private static partial Regex Word();

    [GeneratedRegex("^(?:totals?|sum|mean|average):?$", RegexOptions.IgnoreCase)]
    private static partial Regex Total();

    [GeneratedRegex(@"\+|\[\[|^(?>[^0-9]*[0-9]+){4}")]
    private static partial Regex RowWithoutSeparators();
}
