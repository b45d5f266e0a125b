using System.Text.RegularExpressions;

namespace Certify.Auditing.Tables;

/// <summary>Takes out what LaTeX does not print. Every line keeps its number.</summary>
internal static partial class LatexComments
{
    /// <summary>The printed text, and the comments that look like rows.</summary>
    public static (string Text, List<GridRow> Hidden) Remove(string text)
    {
        string[] lines = text.Split('\n');
        List<GridRow> hidden = [];
        string? closer = null;
        for (int index = 0; index < lines.Length; index++)
        {
            string next = index + 1 < lines.Length ? lines[index + 1] : "";
            var (printed, comment) = Split(lines[index], next);
            closer ??= Opener().Match(printed) is { Success: true } opener ? Closer(opener.Value) : null;
            if (closer is not null)
            {
                int end = printed.IndexOf(closer, StringComparison.Ordinal);
                int cut = end < 0 ? printed.Length : end + closer.Length;
                (printed, comment) = (printed[cut..], printed[..cut]);
                closer = end < 0 ? closer : null;
            }
            bool standsAlone = string.IsNullOrWhiteSpace(printed);
            if (comment.Contains('&') && (standsAlone || comment.Contains(@"\\")))
            {
                hidden.Add(GridRow.Text(index + 1, comment.Trim(), DroppedLine.CommentedOut));
            }
            lines[index] = printed;
        }
        return (string.Join('\n', lines), hidden);
    }

    private static string Closer(string opener) => opener.Contains("iffalse") ? @"\fi" : @"\end{comment}";

    private static (string Printed, string Comment) Split(string line, string next)
    {
        // "0.7% & ..." is a forgotten backslash, unless the next line carries the row on.
        bool rowGoesOn = next.TrimStart() is ['&', ..] or ['\\', '\\', ..];
        string mended = rowGoesOn ? line : PercentInCell().Replace(line, @"\%");
        for (int at = 0; at < mended.Length; at += mended[at] == '\\' ? 2 : 1)
        {
            if (mended[at] == '%')
            {
                return (mended[..at], mended[at..]);
            }
        }
        return (mended, "");
    }

    [GeneratedRegex(@"%(?<=[0-9][ $]{0,2}%)(?=[ $})]{0,9}(?:&|\\\\))")]
    private static partial Regex PercentInCell();

    [GeneratedRegex(@"^\s*(?:\\iffalse\b|\\begin\{comment\})")]
    private static partial Regex Opener();
}
