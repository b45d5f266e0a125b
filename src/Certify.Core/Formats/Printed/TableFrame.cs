using Certify.Checker.Algebra.Numbers;

namespace Certify.Formats.Printed;

/// <summary>
/// Takes the header row and the column of row labels off a table, as pandas, R and people write them.
/// </summary>
internal static class TableFrame
{
    /// <summary>
    /// Whether the cells name columns: 0, 1, 2 or q0, q1, q2 or a, b, c, perhaps after a corner cell.
    /// </summary>
    public static bool IsHeader(List<Token> cells) => Header(cells, continued: false) is not null;

    /// <summary>Whether the row is a header of numbers, which no generator can be.</summary>
    public static bool NumbersColumns(Row row) =>
        row.Label is null && Header(row.Cells, continued: false) is [var first, ..] && Words.IsWholeNumber(first);

    /// <summary>The rows without the frame. A label in the first column becomes the label of its row.</summary>
    public static List<Row> Strip(Section section, bool holdsPaulis, SkippedText skipped, string path)
    {
        List<Row> rows = [.. section.Rows];
        bool hasIndex = false;
        var top = rows[0];
        if (top is { Label: null, Bracket: null } && Header(top.Cells, section.Columns is { Text: "" }) is { } names
            && !(holdsPaulis && top.Words.Any(word => Words.IsPauli(word.Text) && word.Text != "i")))
        {
            rows.RemoveAt(0);
            int width = rows.Count == 0 ? 0 : Width(rows[0]);
            hasIndex = width == names.Length + 1;
            if (!holdsPaulis && Words.IsWholeNumber(names[0]) && !hasIndex && width != names.Length)
            {
                throw new SourceLine(path, top.Line, "").Error($"this line numbers {names.Length} columns, and no "
                    + "rows of that width follow; a binary matrix holds only 0 and 1");
            }
            string text = Token.Spell(top.Cells);
            string note = $"took {SourceLine.Quote(text)} as the names of the columns";
            skipped.Add(top.Line, holdsPaulis ? text : "the header", note);
        }
        if (holdsPaulis && rows.Count > 1 && rows.TrueForAll(EndsInLabel))
        {
            rows = rows.ConvertAll(row => row with { Cells = [row.Cells[^1], .. Lines.TrimEnd(row.Cells[..^1])] });
        }
        if (rows.Count == 0 || !HasIndex(rows, hasIndex, holdsPaulis))
        {
            if (hasIndex && !holdsPaulis)
            {
                throw new SourceLine(path, top.Line, "").Error(
                    "the rows have one more entry than this header, " + "and their first entries are no distinct labels"
                );
            }
            return rows;
        }
        if (!holdsPaulis && section.Columns is null)
        {
            skipped.Add(rows[0].Line, "the labels", "took the first column as the labels of the rows");
        }
        rows = rows.ConvertAll(row => WithoutIndex(row, skipped));
        // pandas numbers the rows even if a column of names follows.
        var named = rows.ConvertAll(row => row with { Label = null });
        return rows[0].Label == "0" && named.TrueForAll(row => row.Cells is [var name, ..] && !Words.IsData(name))
            && HasIndex(named, headerSaysSo: false, holdsPaulis)
            ? named.ConvertAll(row => WithoutIndex(row, skipped)) : rows;
    }

    private static bool EndsInLabel(Row row) => row is { Label: null, Cells: [{ IsWord: true }, .., var last] }
        && Words.IsNumberedName(last.Text) && Labels.RoleOf(last.Text) == Role.Checks;

    private static int Width(Row row) => row.Words.Sum(word => word.Entries);

    private static string[]? Header(List<Token> cells, bool continued)
    {
        if (cells.Exists(cell => cell.IsGroup || cell.Kind is TokenKind.Assign or TokenKind.Bits))
        {
            return null;
        }
        string[] words = [.. cells.Where(cell => cell.IsWord && cell.Text != "").Select(cell => cell.Text)];
        bool hasEmptyCorner = cells is [{ Kind: TokenKind.Comma or TokenKind.Semicolon } or { Text: "" }, ..];
        if (words.Length == 0)
        {
            return null;
        }
        if (NamesColumns(words, continued, hasEmptyCorner))
        {
            return words;
        }
        bool hasNamedCorner = words.Length > 2 && words[0].All(letter => char.IsLetter(letter) || letter is '_' or ' ');
        return hasNamedCorner && NamesColumns(words[1..], continued: false, hasCorner: false) ? words[1..] : null;
    }

    private static bool NamesColumns(string[] words, bool continued, bool hasCorner)
    {
        if (words.All(Words.IsWholeNumber))
        {
            bool startsTable = words[0] is "0" or "1" && (hasCorner || words[^1] is not ("0" or "1"));
            return Counts(words) && (continued || startsTable);
        }
        bool areLetters = words.Index().All(word =>
            word.Item is [var letter] && char.ToLowerInvariant(letter) == 'a' + word.Index % 26);
        return (words.Length > 1 || continued) && (words.All(Words.IsNumberedName) || areLetters)
            || hasCorner && words.All(IsName);

        static bool IsName(string word) => word.Any(char.IsLetter) && Words.Bit(word) is null && !Words.IsPauli(word);
    }

    private static bool Counts(string[] numbers) =>
        numbers.Index().All(number => number.Item == $"{int.Parse(numbers[0]) + number.Index}");

    private static bool HasIndex(List<Row> rows, bool headerSaysSo, bool holdsPaulis)
    {
        if (!rows.TrueForAll(row => row is { Label: null, Cells: [{ Kind: TokenKind.Word }, _, ..] }))
        {
            return false;
        }
        string[] labels = [.. rows.Select(row => row.Cells[0].Text)];
        if (labels.All(label => label == "MPP"))
        {
            return true;
        }
        if (labels.Distinct().Count() < labels.Length)
        {
            return false;
        }
        if (holdsPaulis)
        {
            return labels.All(label => !Words.IsPauli(label) && !Words.IsSign(label) && !Words.IsProductSign(label))
                && (labels.Length > 1 || Labels.RoleOf(labels[0]) != Role.Unknown && !labels[0].Contains(' '));
        }
        return headerSaysSo || labels.All(Words.IsNumberedName)
            || labels.Length > 2 && labels[0] is "0" or "1" && labels.All(Words.IsWholeNumber) && Counts(labels);
    }

    private static Row WithoutIndex(Row row, SkippedText skipped)
    {
        string label = row.Cells[0].Text;
        if (!Words.IsWholeNumber(label))
        {
            skipped.AddLabel(row.Line, label);
        }
        int start = row.Cells[1].IsWord ? 1 : 2;
        return row with { Label = label == "MPP" ? null : label, Cells = row.Cells[start..] };
    }
}
