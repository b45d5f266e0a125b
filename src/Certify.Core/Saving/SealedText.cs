using System.Security.Cryptography;
using System.Text;

namespace Certify.Saving;

/// <summary>
/// A text that ends in a comment with its own hash, so that a later run knows it for Certify's and unedited.
/// </summary>
internal static class SealedText
{
    /// <summary>For HTML and Markdown.</summary>
    public static OutputFile Page(string path, string text) => Of(path, text, "<!-- ", " -->");

    public static OutputFile Script(string path, string text) => Of(path, text, "# ", "");

    private static OutputFile Of(string path, string text, string open, string close)
    {
        string lines = text.EndsWith('\n') ? text : text + "\n";
        return OutputFile.Text(path, lines + Seal(lines)) with
        {
            WhyKeepOld = () => IsSealed(OldFile.Text(path) ?? "") ? null : "Certify did not write it, or it was edited",
        };

        string Seal(string above)
        {
            string hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(above)));
            return $"{open}Certify replaces this file unless it is edited: {hash[..16]}{close}\n";
        }

        bool IsSealed(string old)
        {
            int end = old.Length - Seal("").Length;
            return end >= 0 && old[end..] == Seal(old[..end]);
        }
    }
}
