namespace Certify.Formats;

/// <summary>A line of a file, trimmed, that knows where it is. Lines count from 1.</summary>
internal readonly record struct SourceLine(string Path, int Number, string Text)
{
    public const int MaxLength = 12_000_000;
    private const int MaxQuoted = 40;

    public static IEnumerable<SourceLine> Split(string path, string text, CancellationToken cancellation = default)
    {
        for (int start = 0, number = 1; start < text.Length; number++)
        {
            cancellation.ThrowIfCancellationRequested();
            int end = text.IndexOf('\n', start) is >= 0 and int found ? found : text.Length;
            yield return end - start <= MaxLength ? new(path, number, text.AsSpan(start, end - start).Trim().ToString())
                : throw new InputException($"{path}, line {number}: longer than the limit of {MaxLength} characters");
            start = end + 1;
        }
    }

    /// <summary>A piece of input, made short and harmless enough to show on a terminal.</summary>
    public static string Quote(string text) =>
        $"'{Printable(text.Length > MaxQuoted ? text[..MaxQuoted] + "..." : text)}'";

    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    public InputException Error(string problem) => new($"{Path}, line {Number}: {problem}");

    /// <summary>The words between spaces, tabs, commas and semicolons.</summary>
    public string[] Words() => Text.Split([' ', '\t', ',', ';'], StringSplitOptions.RemoveEmptyEntries);

    public int Integer(string word, string meaning, int min, int max)
    {
        if (int.TryParse(word, out int value) && value >= min && value <= max)
        {
            return value;
        }
        throw Error($"{meaning} must be a whole number from {min} to {max}, not {Quote(word)}");
    }
}
