using System.Text.RegularExpressions;

namespace Certify.Formats.Printed;

/// <summary>What programs print around their data: comments, prompts, sizes, rules and the frames of tables.</summary>
internal static partial class LineMarks
{
    /// <summary>The one token that stands for a whole line, or null.</summary>
    public static Token? WholeLine(SourceLine line)
    {
        if (line.Text.Length == 0)
        {
            return new(TokenKind.EmptyLine, "", line.Number);
        }
        if (line.Text is ['%', ..] or ['/', '/', ..] || DataText.CommentStart(line.Text) == 0)
        {
            return new(TokenKind.Comment, line.Text.Trim('#', '%', '/', ' ', ',', ';', '\t'), line.Number);
        }
        if (ColumnRange().Match(line.Text) is { Success: true, Groups: var range })
        {
            return new(TokenKind.Columns, $"{range[1]} {range[range[2].Success ? 2 : 1]}", line.Number);
        }
        if (Size().Match(line.Text) is { Success: true, Groups: var size })
        {
            return new(TokenKind.Shape, $"{size[1]}×{size[2]}", line.Number);
        }
        // A spreadsheet writes an empty row as separators.
        return line.Text.AsSpan().ContainsAnyExcept(",;\t ") ? null : new(TokenKind.EmptyLine, "", line.Number);
    }

    /// <summary>Whether the line is a rule, or says only what type or layout the data has.</summary>
    public static bool IsDecoration(string line) => Decoration().IsMatch(line);

    public static int PromptLength(string line) => Prompt().Match(line).Length;

    public static string WithoutComments(string line)
    {
        if (DataText.CommentStart(line) is >= 0 and int start)
        {
            line = line[..start];
        }
        return line.AsSpan().ContainsAny("%/*") ? Comment().Replace(line, "") : line;
    }

    /// <summary>
    /// A row of a Markdown table, as cells between commas. One bar between two runs of entries stays.
    /// </summary>
    public static string WithoutFrame(string line)
    {
        if (line is not ['|', .. var inner, '|'])
        {
            return line;
        }
        bool hasHalves = inner.Split('|', 3) is [var left, var right]
            && left.Trim().Length > 1 && !(left + right).AsSpan().ContainsAnyExcept("01 ");
        return hasHalves ? inner : inner.Replace('|', ',').Replace("`", "").Trim();
    }

    /// <summary>Turns 1,0;0,0 into 1;0, as spreadsheets mean it in much of Europe.</summary>
    public static string WithoutDecimalCommas(string line) =>
        line.Contains(",0") && line.AsSpan().TrimEnd(';').ContainsAny(";\t") && DecimalCommaRow().IsMatch(line)
            ? DecimalPart().Replace(line, "") : line;

    [GeneratedRegex(@"^Columns? ([0-9]{1,9})(?: (?:through|and|to) ([0-9]{1,9}))?:?$")]
    private static partial Regex ColumnRange();

    [GeneratedRegex(@"^([0-9]{1,9})×([0-9]{1,9}) (?:(?:logical|u?int[0-9]+|single|double) (?:array|matrix)$"
        + @"|(?:[\w.]*(?:Matrix|Array)|adjoint|transpose|view)(?!.*(?:Char|String)).*:$)")]
    private static partial Regex Size();

    [GeneratedRegex(@"^(?:(?=.*[-=─]{2})[-=─+|: \[\],;]+|\[ *\]|dtype: \w+|Name: [^,]*, dtype: \w+"
        + @"|\[[0-9]+ rows x [0-9]+ columns\]|[0-9]+-element [\w.]+(?:\{.*\})?:"
        + @"|(?:\w+ *= *)?[\[(]? *H?_?[Xx] *\| *H?_?[Zz] *[\])]? *[=:]?)$")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"^(?:(?:>{1,3}|julia>|gap>|sage:|octave(?::[0-9]+)?>)(?: |$)"
        + @"|(?:In|Out) ?\[[0-9]+\](?://\w+Form)?(?::=|:|=)|\.{3,4}: )")]
    private static partial Regex Prompt();

    // After //, Mathematica applies a function, which may change the matrix.
    [GeneratedRegex(@"%(?<!\\%|(?:^|[a-z] )[0-9]{1,3}%).*|\(\*.{0,500}?\*\)|/\*.{0,500}?\*/"
        + @"|// *(?:\w+Form|Grid)\b|//(?! *[A-Z]\w+ *(?:;|//|$)).*")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(?:\w+[;\t])?(?>""?[01](?:,0+(?:[Ee]\+00)?)?""?(?: *[;\t] *|$))+;*$")]
    private static partial Regex DecimalCommaRow();

    [GeneratedRegex(@",0+(?:[Ee]\+00)?")]
    private static partial Regex DecimalPart();
}
