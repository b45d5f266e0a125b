using System.Text.RegularExpressions;
using Certify.Formats;

namespace Certify.Auditing.Tables;

/// <summary>Pipe tables, and the text between them. A line of text without a pipe ends a table.</summary>
internal static partial class MarkdownTables
{
    public static IEnumerable<Grid> Read(string path, string text)
    {
        if (!text.Contains('|'))
        {
            yield break;
        }
        List<GridRow> rows = [];
        bool afterGap = false;
        foreach (var line in SourceLine.Split(path, text).Where(line => line.Text.Length > 0))
        {
            if (line.Text.Contains('-') && line.Text.All("|-:+ \t".Contains))
            {
                if (afterGap)
                {
                    // The line above the rule was the header of the next table.
                    yield return new(Syntax.Markdown, rows[..^1]);
                    (rows, afterGap) = ([rows[^1]], false);
                }
                continue;
            }
            var row = RowOf(line);
            if (rows.Count > 0 && rows[^1].WhyNoRow != row.WhyNoRow)
            {
                yield return new(Syntax.Markdown, rows);
                rows = [];
            }
            afterGap = row.WhyNoRow is null && rows.Count > 1 && rows[^1].Line < line.Number - 1;
            rows.Add(row);
        }
        yield return new(Syntax.Markdown, rows);
    }

    private static GridRow RowOf(SourceLine line) => line.Text.Contains('|')
        ? new(line.Number, Pipe().Split(line.Text is ['|', .. var rest] ? rest : line.Text))
        : GridRow.Text(line.Number, line.Text, DroppedLine.Prose);

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex Pipe();
}
