using System.Text.RegularExpressions;

namespace Certify.Formats.Printed;

/// <summary>
/// The titles, labels and fields of a file. Once its data is read, none of them may look like more of it.
/// </summary>
internal sealed partial class SkippedText(string path)
{
    private const int MaxNotes = 20;
    private readonly List<SourceLine> pieces = [], titles = [];
    private readonly List<string> notes = [];

    public IReadOnlyList<string> Notes => notes.Count <= MaxNotes ? notes
        : [.. notes.Take(MaxNotes), $"{path}: skipped {notes.Count - MaxNotes} more titles and fields"];

    public void AddTitle(int line, string text)
    {
        titles.Add(new(path, line, text));
        Add(line, text, $"skipped {SourceLine.Quote(text)} as a title");
    }

    /// <summary>Refuses a title that starts as this label of a row does: g1, say, above g2.</summary>
    public void AddLabel(int line, string label)
    {
        Add(line, label);
        if (titles is not [.., var title] || Series().Match(label) is not { Success: true } series)
        {
            return;
        }
        if (Series().Match(title.Text).Value == series.Value)
        {
            throw title.Error($"{SourceLine.Quote(title.Text)} is labelled like the rows below, but is no row");
        }
    }

    public void Add(int line, string text, string? note = null)
    {
        pieces.Add(new(path, line, text));
        if (note is not null)
        {
            notes.Add($"{path}, line {line}: {note}");
        }
    }

    public InputException NoData() => new($"{path} holds no matrix or code in a format that Certify reads"
        + (pieces is [var first, ..] ? $"; line {first.Number} has {SourceLine.Quote(first.Text)}" : ""));

    /// <param name="lengths">The numbers of qubits of the codes that were read.</param>
    /// <param name="indexed">Whether their generators are written as X0*Z2.</param>
    /// <param name="single">Whether only one generator was read.</param>
    public void RequireNoGenerator(IReadOnlySet<int> lengths, bool indexed, bool single)
    {
        foreach (var piece in pieces)
        {
            RequireNoShifts(piece, single);
            var found = PauliLike().Matches(piece.Text).FirstOrDefault(match => IsGenerator(match, piece.Text));
            if (found is not null)
            {
                throw piece.Error($"{SourceLine.Quote(found.Value)} in {SourceLine.Quote(piece.Text)} looks like a "
                    + "generator; write it with I, X, Y and Z on a line of its own, or put # before a title");
            }
        }

        bool IsGenerator(Match match, string text)
        {
            if (match.Groups["factor"].Success)
            {
                bool endsSentence = match.Index > 0 && text[match.Index - 1] == ' '
                    && text.EndsWith(match.Value, StringComparison.Ordinal);
                return match.Groups["factor"].Captures.Count > 1
                    || indexed && endsSentence && Labels.RoleOf(text) == Role.Unknown;
            }
            string word = match.Value.Replace(" ", "").Replace(",", "").Replace("⊗", "");
            int letters = word.AsSpan().CountAny("IXYZixyz_");
            // One slip does not turn a generator into a title.
            bool isPauli = letters == word.Length
                || 2 * word.AsSpan().CountAny("IXYZ_") > word.Length && word.Length > 3;
            return isPauli && word.Length > 1 && lengths.Contains(word.Length) && word.Any("XYZxyz".Contains);
        }
    }

    /// <param name="width">The number of columns of a matrix that was read.</param>
    /// <param name="single">Whether it has one row.</param>
    public void RequireNoRow(int width, bool single)
    {
        foreach (var piece in pieces)
        {
            RequireNoShifts(piece, single);
            if (FieldNames.InTitle(piece.Text) is { } field)
            {
                throw piece.Error(FieldNames.Refusal(field));
            }
            if (width > 2 && HoldsRow(piece, width))
            {
                throw piece.Error($"{SourceLine.Quote(piece.Text)} seems to hold a row of the matrix; "
                    + "put the row on a line of its own, or # before a title");
            }
        }
    }

    private static bool HoldsRow(SourceLine piece, int width)
    {
        string[] words = piece.Words();
        bool isRowWithSlips = words.Length == width && !words.Contains("=")
            && words.All(word => word.Length <= 3) && words.Any(word => word is "0" or "1");
        return isRowWithSlips || BitsInText().Matches(piece.Text).Any(run => run.ValueSpan.CountAny("01") >= width);
    }

    private static void RequireNoShifts(SourceLine piece, bool single)
    {
        if (single && Shifts().IsMatch(piece.Text))
        {
            throw piece.Error(
                $"{SourceLine.Quote(piece.Text)} speaks of rows that are not written; write out each one");
        }
    }

    [GeneratedRegex(@"(?<!\w)(?:(?:(?<factor>[IXYZ]_?[0-9]+)[ *⊗]*)+(?<![ *⊗])|[IXYZ_](?:[ ,⊗]+[IXYZ_])+|\w+)(?!\w)")]
    private static partial Regex PauliLike();

    [GeneratedRegex(@"(?<![\w.])(?>[01]+(?:\.0*)?[ ,;|&]*)+")]
    private static partial Regex BitsInText();

    [GeneratedRegex("^[^0-9]{1,20}(?=[0-9])")]
    private static partial Regex Series();

    [GeneratedRegex("shifts|permutations|rotations|translates", RegexOptions.IgnoreCase)]
    private static partial Regex Shifts();
}
