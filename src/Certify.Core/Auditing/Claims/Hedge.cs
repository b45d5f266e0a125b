using System.Text.RegularExpressions;
using Certify.Auditing.Tables;

namespace Certify.Auditing.Claims;

/// <summary>
/// Words by which a printed distance may be only a bound. Prose is too loose to confirm a cell, but it can keep a
/// cell from being refuted.
/// </summary>
/// <param name="Words">What the source says.</param>
/// <param name="AllowsLess">Whether the true value may then be smaller.</param>
/// <param name="AllowsMore">Whether it may be larger.</param>
internal sealed partial record Hedge(string Words, bool AllowsLess, bool AllowsMore)
{
    public static Hedge? In(string text)
    {
        bool less = Upper().IsMatch(text), more = Lower().IsMatch(text), rough = Estimate().IsMatch(text);
        return less || more || rough ? new(text, less || rough, more || rough) : null;
    }

    /// <summary>From another cell of the row, such as "UB", or "no" under "Exact?".</summary>
    public static Hedge? Beside(string column, string cell)
    {
        bool isNo = cell.ToLowerInvariant() is "no" or "n" or "false" or "0" or "*" or "✗";
        if (isNo && Exact().IsMatch(column) || cell is "<=" or ">=")
        {
            return new($"{column}: {cell}", cell != ">=", cell != "<=");
        }
        return In(cell);
    }

    /// <summary>The sentences of a caption or of footnotes that speak of bounds.</summary>
    public static Hedge[] AllIn(IEnumerable<string> notes) =>
        [.. notes.SelectMany(note => SentenceEnd().Split(note)).Select(In).OfType<Hedge>()];

    /// <summary>Whether it is about every distance of the table, and not just those with some mark.</summary>
    public bool CoversAll() => AboutDistances().IsMatch(Words) && !AboutMarked().IsMatch(Words);

    public bool Explains(string mark) => mark switch
    {
        "" => false,
        [var letter] when char.IsLetterOrDigit(letter) => Words.Contains($"^{mark}") || Words.Contains($"^{{{mark}}}")
            || Words.Contains(Footnotes.Of(mark)) || Words.StartsWith($"{mark} ", StringComparison.Ordinal),
        ['*', ..] => Words.Contains(mark) || Words.Contains("asterisk") || Words.Contains("star"),
        _ => Words.Contains(mark) || mark is "†" or "‡" && Words.Contains("dagger"),
    };

    [GeneratedRegex(@"upper[ _-]?bound|at most|^upper$|\bu\.?b\b", RegexOptions.IgnoreCase)]
    private static partial Regex Upper();

    [GeneratedRegex(@"lower[ _-]?bound|at least|^lower$|\bl\.?b\b", RegexOptions.IgnoreCase)]
    private static partial Regex Lower();

    [GeneratedRegex(@"estimat|approximate|heuristic|^bound$|\best\.", RegexOptions.IgnoreCase)]
    private static partial Regex Estimate();

    [GeneratedRegex("exact|certified|prove[dn]|verified|tight", RegexOptions.IgnoreCase)]
    private static partial Regex Exact();

    [GeneratedRegex(@"(?<=[.;]) |(?=※)")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex(@"\b(?:distances?|d)\b(?: [\w-]+){0,4} (?:are|is|were|was|denotes?|gives?)(?: [\w-]+){0,2} "
        + "(?:upper|lower|estimat|approximate)"
        + @"|(?:bounds?|estimates?) (?:on|for|of|to)(?: [\w-]+){0,2} (?:distances?|d)\b"
        + @"|(?:estimated|approximate)(?: [\w-]+)? distances?", RegexOptions.IgnoreCase)]
    private static partial Regex AboutDistances();

    [GeneratedRegex(@"[<>*†‡§¶※]|\^\{?[a-h]|mark|asterisk|dagger", RegexOptions.IgnoreCase)]
    private static partial Regex AboutMarked();
}
