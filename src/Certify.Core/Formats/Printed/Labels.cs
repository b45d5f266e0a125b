using System.Text.RegularExpressions;

namespace Certify.Formats.Printed;

/// <summary>What a label or heading says about the rows under it.</summary>
internal enum Role
{
    Unknown,
    Checks,
    XChecks,
    ZChecks,
    Logicals,

    /// <summary>Operators that are neither checks nor logical, such as destabilizers.</summary>
    Other,
}

/// <summary>Reads labels. The whole label must fit a pattern, so that a word in a title decides nothing.</summary>
internal static partial class Labels
{
    private const string Check =
        "(?:stabili[sz]ers?|stabs?|generators?|gens?|gauges?|checks?|paulis?|rows?|matrix|pcm)";
    private const string Filler = "(?:the|parity|type|operators?|ops?|group|strings?|basis|list|are|(?>[0-9]+))";

    public static Role RoleOf(string? label)
    {
        if (label is null || label.Length > 80 || Product().IsMatch(label))
        {
            return Role.Unknown;
        }
        string name = string.Concat(label.Where(char.IsLetterOrDigit)).ToLowerInvariant();
        if (Logical().IsMatch(name))
        {
            return Role.Logicals;
        }
        if (Side().Match(name) is { Success: true } side)
        {
            return side.Groups["side"].Value == "x" ? Role.XChecks : Role.ZChecks;
        }
        if (Other().IsMatch(name))
        {
            return Role.Other;
        }
        return Checks().IsMatch(name) ? Role.Checks : Role.Unknown;
    }

    public static bool NamesSide(string? label) => RoleOf(label) is Role.XChecks or Role.ZChecks;

    /// <summary>Labels such as X, Z1 and L2 name checks in one paper and logical operators in the next.</summary>
    public static bool MayNameLogical(string? label) => label is not null && BareLetter().IsMatch(label);

    /// <summary>Whether it is the label of one row among several, such as g1 or 3.</summary>
    public static bool IsNumbered(string label) => label.Any(char.IsAsciiDigit);

    [GeneratedRegex($"^{Filler}*(?:[xyz]?(?:logicals?|logs?|observables?)(?:[xyz]s?|{Filler}|{Check}|paulis?)*"
        + "|(?:l[xz]|[xyz]l|bar[xyz]|[xyz]bars?)[0-9]*|[xyz][0-9]+l)$")]
    private static partial Regex Logical();

    [GeneratedRegex($"^(?:q|(?:{Filler}|{Check}|[hsgm])*)(?<side>[xz])(?:{Filler}|{Check}|h)*$")]
    private static partial Regex Side();

    [GeneratedRegex($"^(?:{Filler}|{Check}|[hsgm])+$")]
    private static partial Regex Checks();

    [GeneratedRegex($"^{Filler}*(?:[xz]?destab(?:ili[sz]er)?s?|(?:pure)?errors?|syndromes?|corrections?|codewords?)"
        + $"(?:[xz]|{Filler}|{Check})*$")]
    private static partial Regex Other();

    // Neither Q8*X13 nor "3 x 7 matrix" names the X checks.
    [GeneratedRegex("[*⊗]|[0-9] ?x ?[0-9]")]
    private static partial Regex Product();

    [GeneratedRegex("^[XZL]_?[0-9]*$")]
    private static partial Regex BareLetter();
}
