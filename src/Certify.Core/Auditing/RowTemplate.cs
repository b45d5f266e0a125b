using System.Text.RegularExpressions;
using Certify.Auditing.Tables;
using Certify.Formats;

namespace Certify.Auditing;

/// <summary>A recipe in which {column} stands for a cell, and {column.2} for the second item of a list.</summary>
internal sealed partial class RowTemplate(string text)
{
    public IReadOnlyList<string> Names { get; } =
        [.. Placeholder().Matches(text).Select(match => match.Groups[1].Value)];

    /// <exception cref="InputException">A cell that it needs is empty or of the wrong form.</exception>
    public string Fill(Table table, GridRow row) => Placeholder().Replace(text, match =>
    {
        string cell = Cell(table, row, match.Groups[1].Value);
        bool isOneValue = text.AsSpan(0, match.Index).TrimEnd() is [.., '='];
        if (!isOneValue || Grid.Rejoin(cell.Split(','), ",").Length == 1)
        {
            return cell;
        }
        // Left bare, the items of "0,1,3" would become further arguments.
        return cell.Any(char.IsLetter) ? $"\"{cell}\"" : $"[{cell}]";
    });

    private static string Cell(Table table, GridRow row, string name)
    {
        var (columns, item) = NeededColumns.Find(table.Header, name);
        string column = SourceLine.Quote(columns[0].Name);
        string cell = Footnotes.WithoutDeclared(table.Cell(row, columns[0]));
        if (cell.Length == 0)
        {
            throw new InputException($"column {column} is empty, and the template needs it");
        }
        if (Assignment().Match(cell) is { Success: true } named && Header.SameName(named.Groups[1].Value, name))
        {
            cell = cell[named.Length..];
        }
        if (item > 0)
        {
            cell = ListCell.Items(Times().Replace(cell, ",")).ElementAtOrDefault(item - 1)
                ?? throw new InputException($"column {column}: {SourceLine.Quote(cell)} has no item {item}");
        }
        // A mark on a number is a footnote; on a polynomial it may be a transpose.
        string bare = Footnotes.Without(cell);
        // A spreadsheet may have turned 12 into 12.0.
        return WholeDecimal().Replace(bare.All(char.IsAsciiDigit) && bare.Length > 0 ? bare : cell, "$1");
    }

    [GeneratedRegex(@"\{(\p{L}[^{}]*)\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^(\w+)(?:\([xyz, ]+\))? ?= ?")]
    private static partial Regex Assignment();

    [GeneratedRegex("(?<=^[0-9]+)x(?=[0-9]+$)")]
    private static partial Regex Times();

    [GeneratedRegex("^(-?[0-9]+)[.,]00?$")]
    private static partial Regex WholeDecimal();
}
