namespace Certify.Auditing.Tables;

/// <summary>Collects the rows of a tabular, and gives the text of a cell to every place that it spans.</summary>
internal sealed class LatexSpans
{
    private readonly List<GridRow> rows = [];
    private readonly Dictionary<int, (string Text, int RowsLeft)> fromAbove = [];

    public IReadOnlyList<GridRow> Rows => rows;

    public bool IsAboveHeader { get; private set; } = true;

    /// <summary>A caption, the heading of a section, or prose.</summary>
    public void AddText(int line, string text)
    {
        string inner = Unwrap(text, @"\multicolumn").Text;
        rows.Add(GridRow.Text(line, inner, DroppedLine.Prose) with { LastLine = line + text.Count('\n') });
    }

    public void Add(int line, string[] sources)
    {
        List<string> cells = [];
        foreach (string source in sources.TakeWhile(_ => cells.Count <= Grid.MaxColumns))
        {
            var (wide, width) = Unwrap(source, @"\multicolumn");
            var (text, height) = Unwrap(wide, @"\multirow");
            for (int count = Math.Max(1, width); count > 0; count--)
            {
                cells.Add(Place(text, height, cells.Count));
            }
        }
        rows.Add(new(line, [.. cells]));
        IsAboveHeader = false;
    }

    /// <summary>The text and the count of \multicolumn{3}{c}{text} or \multirow{-2}{*}{text}; else 1.</summary>
    private static (string Text, int Count) Unwrap(string cell, string command)
    {
        int start = cell.IndexOf(command, StringComparison.Ordinal);
        if (start < 0)
        {
            return (cell, 1);
        }
        LatexCursor cursor = new(cell) { Position = start + command.Length };
        cursor.Option();
        if (!int.TryParse(cursor.Argument(), out int count) || count is < -Grid.MaxColumns or > Grid.MaxColumns)
        {
            return (cell, 1);
        }
        cursor.Option();
        cursor.Argument();
        cursor.Option();
        string text = cursor.Argument();
        return (cell[..start] + text + cell[cursor.Position..], count);
    }

    private static bool IsBlank(string cell) => CellText.Plain(cell, isLatex: true).Length == 0;

    private string Place(string text, int height, int column)
    {
        bool isCovered = fromAbove.Remove(column, out var above) && above.RowsLeft > 0;
        if (isCovered && IsBlank(text))
        {
            fromAbove[column] = (above.Text, above.RowsLeft - 1);
            return above.Text;
        }
        fromAbove[column] = (text, height - 1);
        // A negative height reaches upwards.
        for (int index = rows.Count - 1; index > rows.Count + height && index >= 0; index--)
        {
            if (column < rows[index].Cells.Length && IsBlank(rows[index].Cells[column]))
            {
                rows[index].Cells[column] = text;
            }
        }
        return text;
    }
}
