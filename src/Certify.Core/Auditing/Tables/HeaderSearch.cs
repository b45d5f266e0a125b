using System.Text.RegularExpressions;
using Certify.Formats;

namespace Certify.Auditing.Tables;

/// <summary>Tells headers, of one row or several, from other rows. It remembers the nearest miss.</summary>
internal sealed partial class HeaderSearch(NeededColumns needed)
{
    public const int MaxRows = 3;
    private (Header Header, int Score)? nearest;

    public NeededColumns Needed => needed;

    /// <summary>Whether no cell is a number, a bound or a list of numbers.</summary>
    public static bool IsWords(GridRow row) => !row.Cells.Any(Numeric().IsMatch);

    public static bool IsComment(GridRow row) =>
        row.Cells[0] is ['#', not (>= '0' and <= '9'), ..] && DataText.CommentStart(row.Cells[0]) == 0;

    /// <summary>The header that the row completes, if it does, perhaps with the last of the rows above it.</summary>
    public Header? Complete(IReadOnlyList<GridRow> above, GridRow row)
    {
        List<GridRow> stack = [row];
        foreach (var upper in above.Reverse().Take(MaxRows - 1))
        {
            if (!IsAbove(upper, stack[0]))
            {
                break;
            }
            stack.Insert(0, upper);
        }
        Header header = new(stack);
        if (Fits(header))
        {
            return header;
        }
        // Failing all else, the first row that is no comment is the likeliest header.
        bool isFirst = !IsComment(row) && above.All(IsComment);
        int found = needed.All.Count() - needed.MissingFrom(header).Count();
        int score = found * Grid.MaxColumns + (isFirst ? NamedCells(header) : 0);
        nearest = nearest?.Score >= score ? nearest : (header, score);
        return null;
    }

    /// <summary>The header with this row as its lowest, if the row only subdivides its columns.</summary>
    public Header? Extend(Header header, GridRow row)
    {
        var last = header.Rows[^1];
        int[] renamed = [.. Enumerable.Range(0, row.Cells.Length)
            .Where(index => row.At(index).Length > 0 && row.At(index) != last.At(index))];
        if (header.Rows.Count == MaxRows || renamed.Length == 0 || !IsWords(row) || IsComment(row)
            || needed.Template.Count == 0 || renamed.Intersect(needed.TemplateIndices(header)).Any())
        {
            return null;
        }
        // One name alone at the left is the heading of a section.
        if (row.Cells.Where(cell => cell.Length > 0).Distinct().Count() == 1 && renamed[0] == 0)
        {
            return null;
        }
        // In a spreadsheet, only the first of several merged cells has their text.
        string[] spread = [.. Enumerable.Range(0, Math.Max(header.Width, row.Cells.Length)).Select(last.At)];
        foreach (int index in renamed.Where(index => index > 0 && spread[index] == "" && renamed.Contains(index - 1)))
        {
            spread[index] = spread[index - 1];
        }
        Header longer = new([.. header.Rows.SkipLast(1), last with { Cells = spread }, row]);
        return Fits(longer) ? longer : null;
    }

    /// <summary>Whether a row among the data starts another table.</summary>
    public bool StartsTable(GridRow row) => needed.Template.Count > 0 && IsWords(row) && Fits(new([row]));

    public InputException Failure(string path)
    {
        if (nearest?.Header is not { } best)
        {
            return new($"{path} holds no table");
        }
        return needed.MissingFrom(best).FirstOrDefault() is { } missing
            ? new($"{path} has no column {SourceLine.Quote(missing)}; its columns are {best}")
            : new($"{path} holds no table of two or more columns in CSV, TSV, Markdown, LaTeX or .xlsx");
    }

    private static int NamedCells(Header header) => header.Columns.Count(column => column.Parts == 0);

    // An upper row of a header names a column that the lower leaves blank, or spans some columns but not all.
    private static bool IsAbove(GridRow upper, GridRow lower)
    {
        if (upper.Cells.Length != lower.Cells.Length || upper.Cells.Distinct().Count() < 2
            || upper.Cells.Skip(1).All(cell => cell.Length == 0) || !IsWords(upper) || IsComment(upper))
        {
            return false;
        }
        return upper.Cells.Index().Any(cell => cell.Item.Length > 0
            && (lower.Cells[cell.Index].Length == 0 || lower.Cells[cell.Index] == cell.Item
                || cell.Item == upper.At(cell.Index + 1) || cell.Index > 0 && upper.Cells[0].Length == 0));
    }

    private bool Fits(Header header) => NamedCells(header) > 1 && !needed.MissingFrom(header).Any();

    [GeneratedRegex(@"^[\[({<>=≈~ -]*[0-9]+(?![0-9]*(?:\p{L}{2}|[ -]\p{L}{3}|/\p{L}))")]
    private static partial Regex Numeric();
}
