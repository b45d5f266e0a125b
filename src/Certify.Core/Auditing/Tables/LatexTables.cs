using System.Text.RegularExpressions;

namespace Certify.Auditing.Tables;

/// <summary>The tabular environments of a document and the text around them, or rows pasted without one.</summary>
internal static partial class LatexTables
{
    private const string Group = @"\{(?>[^{}]+|(?<open>\{)|(?<-open>\})){0,200}?(?(open)(?!))\}";
    private const string Length = @"(?:\[ ?[-0-9. ]*(?:(?<=[0-9. ])[a-z]{2}|\\[a-z]+)(?:/[0-9. ]+[a-z]{2})? ?\])?";
    private const string Option = @"(?:\s*\[[^\[\]]{0,200}\])?\s*";
    private const string Plain = @"\{(?:tabular|longtable\*?|array|supertabular|xtabular|NiceTabular|(?:long)?tblr)\}";
    private const string Sized = @"\{(?:tabular[*xy]|xltabular)\}";
    private const string Begin = $@"\\begin(?:{Plain}|{Sized}\s*{Group}){Option}{Group}";
    private const string End = $@"\\end(?:{Plain}|{Sized})";

    public static IEnumerable<Grid> Read(string path, string source)
    {
        if (!source.Contains('&') || !source.Contains('\\'))
        {
            yield break;
        }
        var (text, hidden) = LatexComments.Remove(source);
        text = new LatexMacros(path).Expand(text);
        text = InnerTable().Replace(text, cell => $"{{{cell.Groups["text"].Value}}}{LineEnds(cell, "text")}");
        text = Caption().Replace(text, @"\\$0\\");
        int line = 1, done = 0;
        foreach (Match edge in Edge().Matches(text))
        {
            yield return Stretch(text[done..edge.Index], line);
            line += text.AsSpan(done, edge.Index + edge.Length - done).Count('\n');
            done = edge.Index + edge.Length;
        }
        yield return Stretch(text[done..], line);
        yield return new(Syntax.Latex, []);
        yield return new(Syntax.Latex, hidden);
    }

    private static string LineEnds(Match whole, string kept = "") =>
        new('\n', whole.ValueSpan.Count('\n') - whole.Groups[kept].ValueSpan.Count('\n'));

    private static Grid Stretch(string body, int line)
    {
        LatexSpans rows = new();
        foreach (string source in RowEnd().Split(WithoutInnerBreaks(body)))
        {
            string row = Rule().Replace(source, rule => LineEnds(rule));
            int start = line + row.AsSpan(0, row.Length - row.TrimStart().Length).Count('\n');
            line += source.Count('\n');
            string[] cells = Ampersand().Split(row);
            if (cells.Length > 1 && rows.IsAboveHeader && TitleLength(cells[0]) is > 0 and int length)
            {
                rows.AddText(start, cells[0][..length].Trim());
                start += cells[0][..length].TrimStart().Count('\n');
                cells[0] = cells[0][length..];
            }
            if (cells.Length > 1 && cells.All(cell => cell.Length <= CellText.MaxLength))
            {
                rows.Add(start, cells);
            }
            else if (!string.IsNullOrWhiteSpace(row))
            {
                rows.AddText(start, row.Trim());
            }
        }
        return new(Syntax.Latex, rows.Rows);
    }

    // Text that was pasted above the header ends with no \\.
    private static int TitleLength(string firstCell)
    {
        int length = firstCell.LastIndexOf('\n') + 1;
        var title = firstCell.AsSpan(0, length);
        bool isWhole = title.Count('{') == title.Count('}') && !title.Contains(@"\multi", StringComparison.Ordinal);
        return isWhole && !title.IsWhiteSpace() && !firstCell.AsSpan(length).IsWhiteSpace() ? length : 0;
    }

    // Inside the braces of one cell, as in \makecell{a\\b}, a line break does not end the row.
    private static string WithoutInnerBreaks(string body)
    {
        char[] letters = body.ToCharArray();
        Stack<int> open = [], breaks = [];
        for (int at = 0; at < body.Length; at += body[at] == '\\' ? 2 : 1)
        {
            switch (body.AsSpan(at))
            {
                case ['\\', '\\', ..]:
                    breaks.Push(at);
                    break;
                case ['{', ..]:
                    open.Push(at);
                    break;
                case ['&', ..]:
                    open.Clear();
                    break;
                case ['}', ..] when open.TryPop(out int start):
                    while (breaks.TryPeek(out int inner) && inner > start)
                    {
                        letters.AsSpan(breaks.Pop(), 2).Fill(' ');
                    }
                    break;
            }
        }
        return new(letters);
    }

    // One cell of several lines.
    [GeneratedRegex(Begin + "(?<text>[^&]{0,500}?)" + End)]
    private static partial Regex InnerTable();

    [GeneratedRegex(@"\\caption\*?" + Option + Group)]
    private static partial Regex Caption();

    [GeneratedRegex($@"{Begin}|{End}|\\(?:begin|end)\{{(?:sideways)?table\*?\}}(?:\[[!a-zH]{{0,6}}\])?")]
    private static partial Regex Edge();

    [GeneratedRegex($@"\\\\\*?(?: ?(?=\[){Length})?|\\tabularnewline{Length}|\\cr\b")]
    private static partial Regex RowEnd();

    [GeneratedRegex(@"\\(?:(?:h|hdash|firsth|lasth|table)line|(?:top|mid|bottom|col|bot)rule|addlinespace|morecmidrules"
        + $@"|end(?:first)?head|end(?:last)?foot)(?![a-zA-Z]){Length}"
        + $@"|\\(?:cline|cdashline|hhline|Xhline|noalign|cmidrule{Length}(?:\(\w*\))?){Group}{Length}"
        + $@"|\\(?:arrayrulecolor|rowcolor){Option}{Group}|\\specialrule{Group}{Group}{Group}")]
    private static partial Regex Rule();

    [GeneratedRegex(@"(?<!\\)&")]
    private static partial Regex Ampersand();
}
