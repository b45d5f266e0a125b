using Certify.Formats;

namespace Certify.Auditing.Tables;

/// <summary>The cells of one line of a table, as written, and the line of the file on which it starts.</summary>
internal sealed record GridRow(int Line, string[] Cells)
{
    /// <summary>Whether only spaces part the cells, so that a missing one shifts the rest.</summary>
    public bool IsSpaced { get; init; }

    /// <summary>Set if the syntax already shows that this is no row. Its one cell is then its text.</summary>
    public string? WhyNoRow { get; init; }

    /// <summary>The line on which a longer text ends.</summary>
    public int LastLine { get; init; } = Line;

    public static GridRow Text(int line, string text, string whyNoRow) =>
        new(line, [text[..Math.Min(text.Length, CellText.MaxLength)]]) { WhyNoRow = whyNoRow };

    /// <summary>Empty past the end of a short row.</summary>
    public string At(int index) => index < Cells.Length ? Cells[index] : "";
}

internal enum Syntax
{
    Delimited,
    Markdown,
    Latex,
    Workbook,
}

/// <summary>A stretch of a file, cut into cells. Titles and notes are still among the rows.</summary>
internal sealed record Grid(Syntax Syntax, IEnumerable<GridRow> Rows)
{
    public const int MaxColumns = 1000;

    /// <summary>The sheet of a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>Each way to read the text, likeliest first.</summary>
    public static IEnumerable<IEnumerable<Grid>> Readings(string path, string text)
    {
        yield return LatexTables.Read(path, text);
        yield return MarkdownTables.Read(path, text);
        foreach (string delimiter in (string[])["\t", ";", ",", " "])
        {
            yield return [new(Syntax.Delimited, DelimitedTable.Read(path, text, delimiter))];
        }
    }

    public static Grid Of(Sheet sheet)
    {
        var rows = sheet.Rows.Select((cells, index) => new GridRow(index + 1, cells));
        return new(Syntax.Workbook, sheet.IsHidden ? rows.Select(Hidden) : rows) { Sheet = sheet.Name };

        static GridRow Hidden(GridRow row) => GridRow.Text(row.Line, string.Join(' ', row.Cells), "a hidden sheet");
    }

    /// <summary>
    /// Joins again what a separator cut inside brackets, as in an unquoted [[144,12,12]]. Brackets that never close
    /// join nothing.
    /// </summary>
    public static string[] Rejoin(string[] pieces, string separator)
    {
        List<string> cells = [];
        int start = 0, depth = 0;
        foreach (var (index, piece) in pieces.Index())
        {
            depth = Math.Max(0, depth + piece.Count("([{⟦".Contains) - piece.Count(")]}⟧".Contains));
            if (depth == 0)
            {
                cells.Add(string.Join(separator, pieces[start..(index + 1)]));
                start = index + 1;
            }
        }
        return [.. cells, .. pieces[start..]];
    }
}
