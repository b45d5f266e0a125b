using System.Text.RegularExpressions;

namespace Certify.Formats;

/// <summary>The lines of a file of numbers in a fixed format, such as alist, without its title and comments.</summary>
internal sealed partial class DataText
{
    private const int MaxTitleLines = 5, MaxTitleLength = 100_000;
    private readonly string text;
    private readonly int titleEnd;
    private readonly CancellationToken cancellation;

    public DataText(string path, string text, CancellationToken cancellation = default)
    {
        (Path, this.text, this.cancellation) = (path, text, cancellation);
        SourceLine[] titles = [.. Filled.Take(MaxTitleLines).TakeWhile(line => IsTitle(line.Text))];
        titleEnd = titles.LastOrDefault().Number;
        Notes = [.. titles.Select(title =>
            $"{path}, line {title.Number}: skipped {SourceLine.Quote(title.Text)} as a title")];
    }

    public string Path { get; }

    public IReadOnlyList<string> Notes { get; }

    public IEnumerable<SourceLine> Filled => SourceLine.Split(Path, text, cancellation)
        .Where(line => line.Number > titleEnd && line.Text is not (['%', ..] or ['/', '/', ..])
        && CommentStart(line.Text) != 0)
        .Select(line => line.Text.Length == 0 ? line : line with { Text = Data(line.Text) })
        .Where(line => line.Text.Length > 0);

    /// <summary>Where the first # is, or -1. A spreadsheet's #N/A is a faulty cell and starts no comment.</summary>
    public static int CommentStart(string line) =>
        line.IndexOf('#') is >= 0 and int at && !SpreadsheetError().IsMatch(line, at) ? at : -1;

    private static string Data(string line) =>
        (CommentStart(line) is >= 0 and int end ? line[..end] : line).Replace("\"", "").TrimEnd(' ', '\t', ',', ';')
            .Replace('−', '-');

    /// <summary>Whether it is mostly words. A row of data with one slip in it must be reported, not skipped.</summary>
    public static bool IsTitle(string line)
    {
        if (line.Length > MaxTitleLength)
        {
            return false;
        }
        string[] words = new SourceLine("", 0, line).Words();
        if (words is ["0" or "1", ..] || 2 * words.Count(word => word is "0" or "1") > words.Length)
        {
            return false;
        }
        string rest = line.ToUpperInvariant().Replace("TRUE", "1").Replace("FALSE", "0").Replace("E+", "")
            .Replace("E-", "");
        int foreign = rest.Count(letter => char.IsLetter(letter) && letter is not ('I' or 'X' or 'Y' or 'Z'));
        int all = rest.Count(char.IsLetterOrDigit);
        return foreign >= 2 && 4 * foreign >= all || rest is ['H', ..] && all <= 2;
    }

    [GeneratedRegex(@"\G#(?:N/A|NAME\?|(?:VALUE|REF|NUM|NULL|DIV/0)!)")]
    private static partial Regex SpreadsheetError();
}
