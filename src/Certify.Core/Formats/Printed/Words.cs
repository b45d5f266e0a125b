using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Certify.Formats.Printed;

/// <summary>What a single word can be.</summary>
internal static partial class Words
{
    private static readonly SearchValues<char> DenseLetters = SearchValues.Create("IXYZixyz_.*⊗ ");
    private static readonly SearchValues<char> Letters = SearchValues.Create("IXYZixyz_");

    /// <summary>The value of one entry of a binary matrix; null if the word is none.</summary>
    public static bool? Bit(ReadOnlySpan<char> word)
    {
        if (word is "1")
        {
            return true;
        }
        if (word is "0" or "." or "·")
        {
            return false;
        }
        if (bool.TryParse(word, out bool truth))
        {
            return truth;
        }
        // A leading zero would let 01 pass for one entry.
        if (word is ['0', >= '0' and <= '9', ..]
            || !decimal.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value))
        {
            return null;
        }
        return value is 0 or 1 ? value == 1 : null;
    }

    /// <summary>A row without separators, as in 0110 or .11.</summary>
    public static bool IsBitString(string word) =>
        word.Length > 1 && Bit(word) is null && !IsEllipsis(word)
        && !(word.AsSpan().ContainsAnyExcept('0', '1') && word.AsSpan().ContainsAnyExcept('.', '1'));

    public static bool IsBinary(Token token) =>
        token.Kind == TokenKind.Bits || token.IsWord && (Bit(token.Text) is not null || IsBitString(token.Text));

    public static bool IsEllipsis(string word) => word == "..." || word.AsSpan().ContainsAny("…⋮⋯⋱");

    public static bool IsSign(string word) => word is "+" or "-" or "+1" or "-1";

    public static bool IsProductSign(string word) => word is "*" or "⊗" or "·";

    /// <summary>A Pauli string or a part of one, with at least one letter.</summary>
    public static bool IsPauli(string word) => IsDense(word) || IsIndexed(word);

    /// <summary>Letters without numbers, as in -XZ_Y.</summary>
    public static bool IsDense(string word) =>
        !word.AsSpan().TrimStart("'+-").ContainsAnyExcept(DenseLetters) && word.AsSpan().ContainsAny(Letters);

    /// <summary>Factors with numbers, as in X0*Z2.</summary>
    public static bool IsIndexed(string word) => word.AsSpan().ContainsAnyInRange('0', '9') && Indexed().IsMatch(word);

    /// <summary>The number of letters of a dense string, or of factors of an indexed one.</summary>
    public static int Symbols(string word) =>
        word.AsSpan().CountAny(word.AsSpan().ContainsAnyInRange('0', '9') ? "IXYZixyz" : "IXYZixyz_.");

    public static bool IsData(Token token) => IsBinary(token) || token.IsWord && IsPauli(token.Text);

    public static bool IsWholeNumber(string word) =>
        word.Length is > 0 and < 10 && !word.AsSpan().ContainsAnyExceptInRange('0', '9');

    /// <summary>A name such as g1, q_12 or S1X.</summary>
    public static bool IsNumberedName(string word) => NumberedName().IsMatch(word);

    [GeneratedRegex(@"\A['+\- ]*i?[*⊗ ]*(?>[IXYZixyz]_? ?[0-9]+[*⊗· ]*)+\.?\z")]
    private static partial Regex Indexed();

    [GeneratedRegex(@"\A\p{L}[\p{L}_^ ]{0,30}[0-9]{1,9}[_^]?[XZxz]?\z")]
    private static partial Regex NumberedName();
}
