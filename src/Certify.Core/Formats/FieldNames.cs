using System.Text.RegularExpressions;

namespace Certify.Formats;

/// <summary>The names of fields and rings. A matrix over another one must not pass for a binary matrix.</summary>
internal static partial class FieldNames
{
    private const string Ring = @"(?:GF|F|Z|ZZ|Zmod|Integers|IntegerModRing|GaloisField|Finite ?Field(?: of size)?|Z/)"
        + @"_?[ ({\[]*(?<size>[0-9]+(?:(?:\^|\*\*|, ?)[0-9]+)?)Z?(?: ?[)}\]])?";

    /// <summary>Whether the whole text names GF(2), in any usual way.</summary>
    public static bool IsBinary(string name) => name is "2" || name.Equals("binary", StringComparison.OrdinalIgnoreCase)
        || Name().Match(name) is { Success: true } match && HasTwoElements(match);

    /// <summary>The field at the start of the text, or else its first word.</summary>
    public static string Leading(string text) =>
        Start().Match(text) is { Success: true } match ? match.Value : text.Split(' ', ',', ';', '\t')[0];

    public static bool IsName(string name) => Name().IsMatch(name);

    /// <summary>The field that a title says its matrix is over, if that is neither GF(2) nor GF(4).</summary>
    public static string? InTitle(string title)
    {
        var match = Statement().Match(title);
        // Qubit codes are often called codes over GF(4). Entries beyond 0 and 1 are refused by themselves.
        bool isForeign = match.Success && !HasTwoElements(match) && match.Groups["size"].Value is not ("4" or "2^2");
        return isForeign && !title.Contains("binary", StringComparison.OrdinalIgnoreCase)
            ? match.Groups["name"].Value : null;
    }

    public static string Refusal(string name) => $"the matrix is over the field {SourceLine.Quote(name)}, which is not "
        + "binary, and Certify handles qubit codes, over GF(2), only; write a code over GF(4) as Pauli strings";

    private static bool HasTwoElements(Match match) => match.Groups["size"].Value is "2" or "2^1" or "2,1" or "2, 1";

    [GeneratedRegex($"^{Ring}$", RegexOptions.IgnoreCase)]
    private static partial Regex Name();

    [GeneratedRegex($"^{Ring}", RegexOptions.IgnoreCase)]
    private static partial Regex Start();

    [GeneratedRegex($@"(?:\bover (?:the field )?|^field ?[:=] ?|^(?=GF\S+ array))(?<name>{Ring})"
        + @"|^(?<name>(?:field|q|order) ?[:=] ?(?<size>[0-9]+))$", RegexOptions.IgnoreCase)]
    private static partial Regex Statement();
}
