using System.Text.RegularExpressions;
using Certify.Checker.Directional;

namespace Certify.Families.Directional;

/// <summary>Words as users write them.</summary>
internal static partial class WordText
{
    /// <summary>Reads NE2N, and the ways in which papers print it: NE^2N, NE^{2}N, NE²N.</summary>
    public static Word Parse(string text)
    {
        string plain = Decoration().Replace(string.Concat(text.Select(Lowered)), "").ToUpperInvariant();
        if (!Word.IsWellFormed(plain))
        {
            throw new InputException(
                $"'{text}' is not a word: write the letters N, E, S and W, each with an optional count from 1,"
                    + " as in NE2N");
        }
        return Word.TryParse(plain)
            ?? throw new InputException($"the word '{text}' is longer than the limit of {Word.MaxLength} steps");
    }

    private static char Lowered(char letter)
    {
        int digit = "⁰¹²³⁴⁵⁶⁷⁸⁹".IndexOf(letter, StringComparison.Ordinal);
        return digit < 0 ? letter : (char)('0' + digit);
    }

    [GeneratedRegex(@"(?<![0-9\s])\s+|\s+(?![0-9\s])|[${}]|\^(?=\{?[0-9])")]
    private static partial Regex Decoration();
}
