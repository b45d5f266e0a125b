namespace Certify.Auditing.Tables;

/// <summary>A part of the input that is neither a header nor an audited row.</summary>
/// <param name="Line">Where it starts; 0 for a whole file.</param>
/// <param name="Text">What it says.</param>
/// <param name="Reason">What it was taken for.</param>
internal sealed record DroppedLine(int Line, string Text, string Reason)
{
    public const string Prose = "text, not a row", CommentedOut = "commented out";

    public int LastLine { get; init; } = Line;

    /// <summary>The sheet of a workbook.</summary>
    public string? Sheet { get; init; }

    /// <summary>As in "lines 3-9".</summary>
    public string Place
    {
        get
        {
            string lines = LastLine > Line ? $"lines {Line}-{LastLine}" : $"line {Line}";
            string place = Sheet is null ? lines : $"sheet {Sheet}, {lines}";
            return Line == 0 ? "file" : place;
        }
    }

    public static DroppedLine Of(GridRow row, string reason) =>
        new(row.Line, string.Join(", ", row.Cells.Where(cell => cell.Length > 0)), reason) { LastLine = row.LastLine };

    /// <summary>Several rows, by the text of the first.</summary>
    public static DroppedLine Of(IReadOnlyList<GridRow> rows, string reason) =>
        Of(rows[0], reason) with { LastLine = rows.Max(row => row.LastLine) };
}
