using Certify.Checker.Algebra.Numbers;
using Certify.Formats.Printed;

namespace Certify.Formats.Stabilizers;

/// <summary>A Pauli operator of a file, with the row that it stands in and the label that stands before it.</summary>
internal sealed record WrittenOperator(PauliText Text, Row Row, string? Label);

/// <summary>The words between two commas, signs or labels: one operator, or several with spaces between them.</summary>
internal sealed record Phrase(Row Row, string? Label)
{
    public string Sign { get; set; } = "";

    public List<Token> Words { get; } = [];
}

/// <summary>Finds where each operator of a section ends. Whether they commute is not its concern.</summary>
internal static class GeneratorRows
{
    public static List<WrittenOperator> Read(PrintedText file, Section section)
    {
        if (section.Columns is { } columns)
        {
            throw file.Error(columns.Line, "the strings are printed in blocks of columns; print each on one line");
        }
        var rows = Body(file, section);
        if (CellsMayBeBlocks(section, rows))
        {
            rows = rows.ConvertAll(row => row with { Cells = [.. row.Words.Select(word => word with { Gap = 1 })] });
        }
        bool cellsAreFactors = CellsAreFactors(file, section, rows);
        List<Phrase> phrases = [.. rows.SelectMany(row => Phrases(file, row, cellsAreFactors))];
        List<WrittenOperator> operators = [];
        foreach (var (phrase, text) in WithoutFullStops([.. SpacedWords.Split(file, phrases)]))
        {
            file.Cancellation.ThrowIfCancellationRequested();
            var parsed = PauliText.Parse(text, problem => file.Error(phrase.Row.Line, problem));
            operators.Add(new(parsed, phrase.Row, phrase.Label));
        }
        if (operators.Exists(written => written.Text.IsIndexed))
        {
            RequireWholeProducts(file, section, rows);
        }
        return operators;
    }

    private static List<Row> Body(PrintedText file, Section section)
    {
        // Tables of codes put a line such as "5 1 3" above each, and pandas numbers the columns.
        string[] top = [.. section.Rows[0].Words.Select(word => word.Text)];
        if (section.Rows[0].Label is null && top.All(Words.IsWholeNumber)
            && top is [_, _, _, ..] or ["0"] or ["0", "1"])
        {
            section.Rows.RemoveAt(0);
        }
        return section.Rows.Count == 0 ? [] : TableFrame.Strip(section, holdsPaulis: true, file.Skipped, file.Path);
    }

    /// <summary>Whether the cells of a table may be the blocks of one operator, as XXX,XXX,III are.</summary>
    private static bool CellsMayBeBlocks(Section section, List<Row> rows)
    {
        if (rows.Count < 2 || section.Bracket is [not '\\'] || !rows.TrueForAll(IsRowOfStrings))
        {
            return false;
        }
        return rows.Exists(row => row.Words.Any(word => !word.Text.AsSpan().ContainsAnyExcept("I_"))
            || row.Words.DistinctBy(word => word.Text).Count() < row.Words.Count());

        static bool IsRowOfStrings(Row row) => HasComma(row)
            && row.Words.All(word => Words.IsDense(word.Text) && Words.Symbols(word.Text) > 1 && !word.IsQuoted);
    }

    /// <summary>Whether commas part the factors of an operator, as in a CSV row X0,X1,X2, and not operators.</summary>
    private static bool CellsAreFactors(PrintedText file, Section section, List<Row> rows)
    {
        var listed = rows.Find(row => row.Words.Skip(1).Any() && (HasComma(row) || row.Words.First().IsQuoted));
        if (listed is null || !rows.TrueForAll(row => HasOneWordPerCell(row) && row.Words.All(IsFactor)))
        {
            return false;
        }
        if (section.Bracket == "<" || listed.Bracket == "<")
        {
            return false;
        }
        bool isFlatList = section.Bracket is [not '\\'] && listed.Bracket is null;
        if (rows.Count > 1 && !isFlatList)
        {
            return true;
        }
        throw file.Error(
            listed.Line,
            "these may be the factors of one "
                + "generator or several generators; join factors with *, and put each generator on a line of its own");

        static bool IsFactor(Token word) => Words.IsIndexed(word.Text) && Words.Symbols(word.Text) == 1;
    }

    private static List<Phrase> Phrases(PrintedText file, Row row, bool cellsAreFactors)
    {
        bool isSpelled = row.Words.All(IsLetterOrSign) && HasOneWordPerCell(row);
        if (isSpelled)
        {
            RequireNoEmptyCell(file, row);
        }
        bool isOneOperator = cellsAreFactors || isSpelled && (HasComma(row) || row.Words.Any(word => word.IsQuoted));
        List<Phrase> phrases = [new(row, row.Label)];
        bool afterBar = false;
        foreach (var cell in row.Cells)
        {
            var phrase = phrases[^1];
            bool isOpen = phrase.Words.Count > 0 && !Words.IsProductSign(phrase.Words[^1].Text);
            if (cell.Kind == TokenKind.Bar)
            {
                afterBar = true;
            }
            else if (!cell.IsWord || cell.Text is "and" or "")
            {
                phrases.AddRange(isOpen && !isOneOperator ? [new(row, phrase.Label)] : []);
            }
            else if (IsNextLabel(row, cell.Text))
            {
                file.Skipped.Add(row.Line, cell.Text);
                phrases.Add(new(row, cell.Text));
            }
            else
            {
                bool isApart = cell.Text[0] is '+' or '-'
                    || !isOneOperator && (cell.IsQuoted || isOpen && phrase.Words[^1].IsQuoted);
                phrases.AddRange(isOpen && isApart ? [new(row, phrase.Label)] : []);
                AddWord(file, phrases[^1], cell with { Gap = isOneOperator ? 1 : afterBar ? Token.Tab : cell.Gap });
                afterBar = false;
            }
        }
        return phrases.FindAll(phrase => phrase.Words.Count > 0 || phrase.Sign != "");
    }

    private static void AddWord(PrintedText file, Phrase phrase, Token word)
    {
        if (word.Kind == TokenKind.Bits)
        {
            throw file.Error(word.Line, "this row of a matrix stands among Pauli strings; keep one form of the code");
        }
        if (Words.IsSign(word.Text) && phrase is { Sign: "", Words: [] })
        {
            phrase.Sign = word.Text[..1];
            return;
        }
        phrase.Words.Add(word);
    }

    // In two columns, as in "g1 XZZXI g3 XIXZZ", the second label is like the first.
    private static bool IsNextLabel(Row row, string word)
    {
        if (row.Label is null || Words.IsPauli(word))
        {
            return false;
        }
        string stem = Stem(word);
        return stem != "" && stem != word && stem == Stem(row.Label) || Labels.RoleOf(word) == Role.Logicals;
    }

    private static string Stem(string label) => string.Concat(label.Where(letter => !char.IsAsciiDigit(letter)));

    private static bool IsLetterOrSign(Token word) =>
        word.Text.TrimStart('+', '-') is "" or "." or "1" || Words.IsDense(word.Text) && Words.Symbols(word.Text) == 1;

    private static bool HasComma(Row row) => row.Cells.Exists(cell => cell.Kind == TokenKind.Comma);

    private static bool HasOneWordPerCell(Row row)
    {
        bool hasComma = HasComma(row);
        return row.Cells.Zip(row.Cells.Skip(1)).All(pair => AreApart(pair.First, pair.Second));

        bool AreApart(Token first, Token second) => !first.IsWord || !second.IsWord || Words.IsSign(first.Text)
            || !hasComma && (second.IsQuoted || second.Gap >= Token.Tab);
    }

    private static void RequireNoEmptyCell(PrintedText file, Row row)
    {
        var cells = row.Cells.SkipWhile(cell => !cell.IsWord).ToList();
        if (cells.Zip(cells.Skip(1)).Any(pair =>
            pair.Second.FollowsEmptyCell || pair.Second is { IsWord: true, Text: "" }
            || (pair.First.Kind, pair.Second.Kind) == (TokenKind.Comma, TokenKind.Comma)))
        {
            throw file.Error(row.Line, "a cell among the letters is empty; write I for the identity");
        }
    }

    /// <summary>A dot is the identity, but after the last operator it may end the sentence.</summary>
    private static List<(Phrase Phrase, string Text)> WithoutFullStops(List<(Phrase Phrase, string Text)> written)
    {
        if (written is not [.., (var phrase, [.., '.'] text)])
        {
            return written;
        }
        bool isOneTooLong = written.Count > 1 && Words.Symbols(text) == Words.Symbols(written[0].Text) + 1
            && written.Sum(other => other.Text.AsSpan().Count('.')) == 1;
        if (isOneTooLong || Words.IsIndexed(text))
        {
            written[^1] = (phrase, text[..^1]);
        }
        return written;
    }

    /// <summary>
    /// Half of a product is an operator too, so a product that may go on in the next line is refused.
    /// </summary>
    private static void RequireWholeProducts(PrintedText file, Section section, List<Row> rows)
    {
        bool isCommaList = section.Bracket is [not '\\'] && rows.Exists(row => row.EndsWithComma || HasComma(row));
        foreach (var (row, next) in rows.Zip(rows.Skip(1)))
        {
            bool lacksComma = isCommaList && row is { Bracket: null, EndsWithComma: false } && !row.Cells[^1].IsQuoted;
            bool hasNumberedLabel = row.Label is { } label && Labels.IsNumbered(label);
            if (row.Words.LastOrDefault()?.Text is [.., '*' or '⊗' or '·']
                || StartsWithProductSign(next) && !StartsWithProductSign(rows[0])
                || next.Label is null && (lacksComma || hasNumberedLabel))
            {
                throw file.Error(next.Line, "this line may go on with the generator before it; write each on one line, "
                    + "with the same separator and the same kind of label");
            }
        }

        static bool StartsWithProductSign(Row row) => row.Words.FirstOrDefault()?.Text is ['*' or '⊗' or '·', ..];
    }
}
