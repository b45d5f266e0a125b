using System.Text.RegularExpressions;
using Certify.Formats;

namespace Certify.Families.Amplitudes;

/// <summary>A place in one line of a .kets file. Spaces between tokens are skipped.</summary>
internal sealed partial class KetsScanner
{
    private readonly string place, text;

    /// <summary>
    /// Drops the comment, and a label such as <c>|0_L> =</c>. Typographic signs become plain ones, so text can be
    /// pasted from a paper.
    /// </summary>
    public KetsScanner(string place, string source)
    {
        this.place = place;
        text = string.Concat(source.Split('#', 2)[0].TrimEnd().TrimEnd(',', ';').Select(letter => letter switch
        {
            '−' or '–' => '-',
            '·' or '×' or '⋅' => '*',
            '⟩' or '\u232A' or '\u3009' => '>',
            '∣' => '|',
            _ => letter,
        }));
        var label = Label().Match(text);
        Position = label.Length;
        Name = label.Groups["name"].Success ? label.Groups["name"].Value : null;
        IsBlank = string.IsNullOrWhiteSpace(text);
        SkipSpaces();
    }

    public int Line { get; init; }

    /// <summary>The label, if it is a word.</summary>
    public string? Name { get; }

    public int Position { get; private set; }

    public bool IsBlank { get; }

    public bool AtEnd => Position == text.Length;

    /// <summary>A line feed at the end.</summary>
    public char Next => AtEnd ? '\n' : text[Position];

    public static bool HasKet(string line) => Ket().IsMatch(line);

    /// <summary>Whether a call of this function comes next.</summary>
    public bool IsNext(string function) =>
        text.AsSpan(Position).StartsWith(function) && text.AsSpan(Position + function.Length).TrimStart() is ['(', ..];

    public bool Accept(char sign)
    {
        if (Next != sign)
        {
            return false;
        }
        Position++;
        SkipSpaces();
        return true;
    }

    public void Expect(char sign)
    {
        if (!Accept(sign))
        {
            throw Unexpected($"'{sign}'");
        }
    }

    public string TakeWhile(Func<char, bool> belongs)
    {
        int start = Position;
        while (!AtEnd && belongs(Next))
        {
            Position++;
        }
        string taken = text[start..Position];
        SkipSpaces();
        return taken;
    }

    public InputException Unexpected(string wanted) =>
        Error(
            Position,
            $"expected {wanted}, but " + (AtEnd ? "the line ends" : $"found {SourceLine.Quote($"{Next}")}"));

    public InputException Error(int position, string problem) =>
        new($"{place}, column {position + 1}: {problem}");

    private void SkipSpaces()
    {
        while (!AtEnd && char.IsWhiteSpace(Next))
        {
            Position++;
        }
    }

    [GeneratedRegex(@"^\s*(\|[^|>=]{1,20}>\w{0,8}|(?<name>\p{L}\w{0,19}))\s*:?=")]
    private static partial Regex Label();

    [GeneratedRegex(@"\|[01]+[>⟩]|\b[Dd]icke\(|^\s*(code)?word\([01]")]
    private static partial Regex Ket();
}
