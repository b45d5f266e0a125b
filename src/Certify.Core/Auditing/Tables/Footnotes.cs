using System.Text.RegularExpressions;

namespace Certify.Auditing.Tables;

/// <summary>The footnote marks in plain text. A power is never taken for one.</summary>
internal static partial class Footnotes
{
    private const string Signs = "[*†‡§¶⋆★∗]{1,3}";
    private const string Declared = @"※\{(?<mark>[^{}]*)\}";

    /// <summary>The plain form of what the source itself calls a footnote, with its mark or its text.</summary>
    public static string Of(string text) => $"※{{{text.Replace("{", "").Replace("}", "")}}}";

    /// <summary>For a cell of any kind, in which a dagger or a raised letter may be mathematics.</summary>
    public static string WithoutDeclared(string cell) => DeclaredMark().Replace(cell, "").Trim();

    /// <summary>For a name, a number or a list of numbers.</summary>
    public static string Without(string cell) => Mark().Replace(cell, "").Trim();

    public static IEnumerable<string> In(string cell) => Mark().Matches(cell).Select(mark => mark.Groups["mark"].Value);

    [GeneratedRegex(Declared)]
    private static partial Regex DeclaredMark();

    [GeneratedRegex(Declared
        + @"|\^\{ ?(?<mark>" + Signs + "(?:,? ?" + Signs + @")?) ?\}|\^ ?(?<mark>" + Signs + ")"
        + @"|(?<mark>" + Signs + @")(?! ?[\w(*])|^(?<mark>" + Signs + @")|(?<mark>[†‡§¶ᵃᵇᶜᵈᵉ])"
        + @"|\^\{\(?(?<mark>[a-h](?:, ?[a-h])*)\)?\}|\^(?<mark>[a-h])\b"
        + @"|(?<=\]\](?:_2)?|[A-Za-z]{3})\^(?<mark>[0-9])$")]
    private static partial Regex Mark();
}
