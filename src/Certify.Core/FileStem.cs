using System.Security.Cryptography;
using System.Text;

namespace Certify;

internal static class FileStem
{
    private const int MaxLength = 80;

    /// <summary>A name that is safe as a file name and in a shell: <c>toric(5)</c> becomes <c>toric-5</c>.</summary>
    public static string Of(string text)
    {
        StringBuilder stem = new();
        for (int at = 0; at < text.Length; at++)
        {
            char letter = text[at];
            bool negates = letter is '-' or '−' && at > 0 && text[at - 1] is '^' or '=' or '{' or '(' or ',';
            if (char.IsLetterOrDigit(letter) || letter == '_' || negates)
            {
                stem.Append(negates ? 'm' : letter);
            }
            else if (letter is not ('=' or '^') && stem.Length > 0 && stem[^1] != '-')
            {
                stem.Append('-');
            }
        }
        string whole = stem.ToString().TrimEnd('-');
        return whole.Length == 0 ? "code"
            : whole.Length <= MaxLength ? whole
            : $"{whole[..(MaxLength - 9)]}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(whole)))[..8]}";
    }
}
