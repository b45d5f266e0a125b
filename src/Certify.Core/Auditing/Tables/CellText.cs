using System.Text.RegularExpressions;

namespace Certify.Auditing.Tables;

/// <summary>Takes the LaTeX, Markdown and Unicode dressing off a cell.</summary>
internal static partial class CellText
{
    public const int MaxLength = 20_000;
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", Subscripts = "₀₁₂₃₄₅₆₇₈₉";

    public static string Plain(string cell, bool isLatex = false)
    {
        if (cell.All(char.IsAsciiLetterOrDigit))
        {
            return cell;
        }
        string text = Wrapped().Replace(cell.Trim(), "${inner}");
        text = LatexText.Printed(WithoutMarkup(text), isLatex || text.Contains('$'));
        text = MarkdownFootnote().Replace(text, note => Footnotes.Of(note.Groups[1].Value));
        text = Raised().Replace(text, run => "^" + Digits(run.Value, Superscripts));
        text = Lowered().Replace(text, run => "_" + Digits(run.Value, Subscripts));
        text = string.Concat(text.Select(letter => Meaning(letter) ?? letter.ToString()));
        text = NeedlessBraces().Replace(text, "${mark}${inner}");
        text = Spaces().Replace(text, " ").Trim().Replace("[ [", "[[").Replace("] ]", "]]");
        text = TimesBetweenNumbers().Replace(text, "x").Replace('×', '*');
        return Scientific().Replace(Wrapped().Replace(text, "${inner}"), WholeNumber);
    }

    private static string Digits(string run, string alphabet) =>
        string.Concat(run.Select(digit => "0123456789-"[alphabet.IndexOf(digit)]));

    private static string WithoutMarkup(string text)
    {
        text = Tag().Replace(text, tag => tag.Groups["name"].Value switch
        {
            "sup" => $"^{{{tag.Groups["inner"].Value}}}",
            "sub" => $"_{{{tag.Groups["inner"].Value}}}",
            _ => tag.Groups["inner"].Value,
        });
        text = BoldNumber().Replace(text, "$1");
        return text.Replace("<br>", " ").Replace("&nbsp;", " ")
            .Replace("&lt;", "<").Replace("&gt;", ">").Replace("&le;", "<=").Replace("&ge;", ">=");
    }

    // 1.80E+01 is 18, but 1.2e+03 may have been rounded.
    private static string WholeNumber(Match number)
    {
        string digits = number.Groups[1].Value + number.Groups[2].Value;
        int length = 1 + int.Parse(number.Groups[3].ValueSpan);
        return length <= digits.Length && digits[length..].All(digit => digit == '0') ? digits[..length] : number.Value;
    }

    private static string? Meaning(char letter) => letter switch
    {
        '$' or '\u200B' => "",
        '−' or '‐' or '‑' or '–' or '—' => "-",
        '≤' or '⩽' or '≦' => "<=",
        '≥' or '⩾' or '≧' => ">=",
        '≪' => "<<",
        '≫' => ">>",
        '∼' or '≃' => "≈",
        '·' or '⋅' => "*",
        'ℓ' => "l",
        '⟦' => "[[",
        '⟧' => "]]",
        '…' => "..",
        '∞' => "inf",
        >= '！' and <= '～' => $"{(char)(letter - '！' + '!')}",
        _ => null,
    };

    // Emphasis or code around a whole cell, and the ways in which a spreadsheet keeps a cell as text.
    [GeneratedRegex("""
        ^(?:\*\*(?<inner>.+)\*\*|`(?<inner>.+)`|="(?<inner>.*)"|"(?<inner>[^"]*)"|'(?<inner>[^']*)
        |\*(?<inner>[^*]+)\*|__?(?<inner>[0-9.]+)__?)$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Wrapped();

    [GeneratedRegex("<(?<name>sup|sub|b|i|em|strong|code)>(?<inner>[^<>]*)</\\k<name>>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\[\^(\w+)\]")]
    private static partial Regex MarkdownFootnote();

    // After a letter or a bracket, two stars are a power.
    [GeneratedRegex(@"(?<![\w)])\*\*([0-9.]+|[\[⟦][^*]*[\]⟧])\*\*")]
    private static partial Regex BoldNumber();

    [GeneratedRegex(@"^([0-9])[.,]([0-9]+)[eE]\+?(0?[0-9])$")]
    private static partial Regex Scientific();

    [GeneratedRegex($"[{Superscripts}]+")]
    private static partial Regex Raised();

    [GeneratedRegex($"[{Subscripts}]+")]
    private static partial Regex Lowered();

    [GeneratedRegex(@"(?<mark>\^)\{(?<inner>[0-9]+)\}(?![0-9])|(?<mark>_)\{ ?(?<inner>[A-Za-z0-9]+)\}")]
    private static partial Regex NeedlessBraces();

    [GeneratedRegex(@"(?<=(?<![\^0-9-])[0-9]+) ?× ?(?=[0-9])")]
    private static partial Regex TimesBetweenNumbers();

    // A tilde before a number is no space: it means "about".
    [GeneratedRegex(@"\s+|(?<=\S)~(?! ?[0-9])")]
    private static partial Regex Spaces();
}
