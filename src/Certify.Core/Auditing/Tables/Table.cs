using Certify.Formats;

namespace Certify.Auditing.Tables;

/// <summary>A header and the rows below it, with their cells as plain text.</summary>
internal sealed record Table(string Path, Header Header, IReadOnlyList<GridRow> Rows)
{
    public Syntax Syntax { get; init; }

    public string? Sheet { get; init; }

    /// <summary>The caption, titles and footnotes around it.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Whether the cell says nothing.</summary>
    public static bool IsEmpty(string cell) => cell.ToLowerInvariant()
        is "" or "-" or "--" or "---" or "?" or "n/a" or "n.a." or "na" or "nan" or "none" or "null" or "unknown";

    /// <exception cref="InputException">The row has no such cell.</exception>
    public string Cell(GridRow row, Column column)
    {
        if (column.Index >= row.Cells.Length)
        {
            throw new InputException($"the row has {row.Cells.Length} cells, and the header {Header.Width}");
        }
        string cell = row.Cells[column.Index];
        if (column.Parts == 0 || IsEmpty(cell))
        {
            return cell;
        }
        string[] items = ListCell.Items(cell);
        if (items.Length != column.Parts)
        {
            throw new InputException($"column {column.Index + 1}: {SourceLine.Quote(cell)} is not a list of "
                + $"{column.Parts} values, as its header is");
        }
        return items[column.Part];
    }

    public string PlaceOf(GridRow row) =>
        $"{System.IO.Path.GetFileName(Path)}, {(Sheet is null ? "" : $"sheet {Sheet}, ")}line {row.Line}";
}
