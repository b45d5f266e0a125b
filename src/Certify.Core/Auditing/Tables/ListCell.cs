using System.Text.RegularExpressions;

namespace Certify.Auditing.Tables;

/// <summary>Cells that are lists, such as "12, 6", "(12,6)" or "[[144,12,12]]_2".</summary>
internal static partial class ListCell
{
    private const int MaxBrackets = 4;

    public static string[] Items(string cell)
    {
        string inner = Parameters(cell) ?? cell;
        if (Footnotes.Without(inner) is ['[' or '(', .., ']' or ')'] bare && inner[^1] is not (']' or ')'))
        {
            inner = bare;
        }
        for (int depth = 0; depth < MaxBrackets && IsBracketed(inner); depth++)
        {
            inner = inner[1..^1].Trim();
        }
        return [.. Grid.Rejoin(inner.Split(',', ';'), ",").Select(item => item.Trim())];
    }

    /// <summary>
    /// The [[n,k,d]] or ((n,K,d)) of a binary code, without its marks and the words beside it. Null if there is none.
    /// </summary>
    public static string? Parameters(string cell) =>
        ParameterList().Match(Footnotes.Without(cell)) is { Success: true } list ? list.Groups["list"].Value : null;

    private static bool IsBracketed(string text) => text is ['[', .., ']'] or ['(', .., ')'] or ['{', .., '}']
        && Grid.Rejoin(text.Split(','), ",").Length == 1;

    [GeneratedRegex(@"^(?:\p{L}[^\[\]()\\]*)?\(?(?<list>\[\[ ?[0-9][^\[\],;]*[,;][^\[\]]+\]\]"
        + @"|\( ?\( ?[0-9]+ ?[,;] ?[0-9][^()]*\) ?\))(?:_2)?[\p{L} ().-]*$")]
    private static partial Regex ParameterList();
}
