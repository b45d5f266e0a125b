namespace Certify.Formats.Printed;

/// <summary>
/// Arranges the tokens of one bracket, or of a whole file, as sections of rows. Brackets, semicolons and line ends
/// decide where a row ends. Each token becomes a cell, a label or a title, or is named in a refusal.
/// </summary>
internal sealed class SectionReader
{
    private readonly PrintedText file;
    private readonly Token? bracket;
    private readonly List<Section> sections = [];

    /// <summary>The section that takes the next row. It joins the others with its first row.</summary>
    private Section current = new();

    /// <summary>A title or label that no row has followed yet.</summary>
    private SourceLine? heading;

    private SectionReader(PrintedText file, Token? bracket) => (this.file, this.bracket) = (file, bracket);

    private bool TakesTitles => bracket is null || bracket.IsEnvironment;

    public static List<Section> Read(PrintedText file, List<Token> tokens) =>
        new SectionReader(file, null).Read(tokens, false);

    private List<Section> Read(List<Token> tokens, bool isOneRow)
    {
        var lines = Lines.Split(tokens, bracket, isOneRow);
        foreach (var (index, line) in lines.Index())
        {
            file.Cancellation.ThrowIfCancellationRequested();
            if (ReadMark(line[0]) || ReadTitle(line))
            {
                continue;
            }
            var data = line[0].Kind == TokenKind.Prompt ? line[1..] : line;
            bool standsAmongRows = bracket is null ? Lines.IsOneOfBracketedRows(lines, index) : !bracket.IsEnvironment;
            foreach (var (label, value) in Lines.Entries(data))
            {
                ReadEntry(label, value, standsAmongRows);
            }
        }
        if (heading is { } last && sections.Count > 0)
        {
            throw last.Error($"{SourceLine.Quote(last.Text)} is neither data nor a heading of any; "
                + "put # before a remark, and write out every row");
        }
        return sections;
    }

    private bool ReadMark(Token mark)
    {
        switch (mark.Kind)
        {
            case TokenKind.EmptyLine when current.Rows is [var only] && TableFrame.NumbersColumns(only):
                return true;
            case TokenKind.EmptyLine:
                Start().StartsParagraph = true;
                return true;
            case TokenKind.Comment when mark.Text.StartsWith("name: ", StringComparison.Ordinal):
                // Octave saves each variable under such a comment.
                Start().Comment = mark.Text;
                return true;
            case TokenKind.Comment when Labels.RoleOf(mark.Text) is Role.XChecks or Role.ZChecks or Role.Logicals:
                Start().Comment = mark.Text;
                return true;
            case TokenKind.Shape:
                Start().Shape = mark;
                return true;
            case TokenKind.Columns:
                Start().Columns = mark;
                return true;
            default:
                return mark.Kind == TokenKind.Comment;
        }
    }

    private bool ReadTitle(List<Token> line)
    {
        if (line[0].Kind == TokenKind.Prompt && !Titles.OffersData(line[1..], introduced: true))
        {
            if (line.Count > 1)
            {
                string command = Token.Spell(line);
                file.Skipped.Add(line[0].Line, command, $"skipped the command {SourceLine.Quote(command)}");
                Start().Name = command;
            }
            return true;
        }
        if (!TakesTitles || Lines.IsHeading(line) || Lines.IsField(line) || !Titles.IsTitle(line))
        {
            return false;
        }
        SourceLine title = new(file.Path, line[0].Line, Token.Spell(line).TrimEnd(',', ';', '&', ' '));
        if (current.Rows.Count > 0 && Labels.RoleOf(title.Text) == Role.Unknown)
        {
            throw title.Error($"{SourceLine.Quote(title.Text)} stands among the rows and is none; "
                + "put # before a remark, and write out every row");
        }
        file.Skipped.AddTitle(title.Number, title.Text);
        SetHeading(title);
        return true;
    }

    private void SetHeading(SourceLine text)
    {
        // Of "Hx" and a title below it, the one that gives a role is kept.
        bool keepsName = Start().Name is { } name && Labels.RoleOf(name) != Role.Unknown
            && Labels.RoleOf(text.Text) is Role.Unknown or Role.Checks;
        current.Name = keepsName ? current.Name : text.Text;
        heading = text;
    }

    private void ReadEntry(List<Token> labelTokens, List<Token> tokens, bool standsAmongRows)
    {
        int line = labelTokens.Concat(tokens).First().Line;
        string? label = labelTokens.Count == 0 ? null : Token.Spell(labelTokens);
        var value = Lines.TrimEnd(tokens);
        if (label is not null && Lines.IsField(label, value))
        {
            string field = $"{label} = {Token.Spell(value)}";
            file.Skipped.Add(line, field, $"did not use {SourceLine.Quote(field)}");
            return;
        }
        if (label is not null && !Words.IsWholeNumber(label))
        {
            file.Skipped.AddLabel(line, label);
        }
        if (value.Count == 0)
        {
            if (label is not null)
            {
                SetHeading(new(file.Path, line, label));
            }
            return;
        }
        value = file.Calls.Unwrap(value);
        if (value.Exists(token => token.IsGroup))
        {
            ReadGroups(label, value, standsAmongRows);
            return;
        }
        if (value.Count > 0)
        {
            AddRow(new(line, value) { Label = label, EndsWithComma = tokens[^1].Text == "," });
        }
    }

    private void ReadGroups(string? label, List<Token> value, bool standsAmongRows)
    {
        if (label is null && value is [{ Kind: TokenKind.Word } first, _, ..] && IsLabel(first.Text))
        {
            file.Skipped.AddLabel(first.Line, first.Text);
            (label, value) = (first.Text, value[1..]);
        }
        // A dash marks an item of a list, and a full stop ends the sentence around a formula.
        value = value is [{ Text: "-" }, ..] ? value[1..] : value;
        value = value is [.., { Text: "." }] ? value[..^1] : value;
        if (value.Find(token => !token.IsGroup && token.Kind != TokenKind.Comma) is { } stray)
        {
            throw Unplaced(stray);
        }
        var groups = value.FindAll(token => token.IsGroup);
        foreach (var group in groups)
        {
            bool isOneRow = (standsAmongRows && label is null || groups.Count > 1) && Lines.CanBeOneRow(group);
            AddGroup(label, group, new SectionReader(file, group).Read(group.Items, isOneRow));
        }
    }

    private static bool IsLabel(string word) => Words.IsNumberedName(word) && !Words.IsPauli(word)
        || Labels.RoleOf(word) != Role.Unknown && !Words.IsPauli(word);

    private void AddGroup(string? label, Token group, List<Section> inner)
    {
        if (inner.Count == 0)
        {
            if (label is null && Token.Flatten(group.Items).Any() && !group.IsEnvironment)
            {
                throw Unplaced(group);
            }
            return;
        }
        if (inner is [{ Name: null, Rows: [{ Label: null } row] }] && !group.IsEnvironment
            && (row.Bracket is null || bracket is null))
        {
            AddRow(row with { Label = label, Bracket = row.Bracket ?? group.Text });
            return;
        }
        if (inner is [{ Rows: var factors }] && factors.TrueForAll(IsFactor))
        {
            // Python's {0: 'X', 2: 'Z'}.
            var cells = factors.ConvertAll(factor =>
                factor.Cells[0] with { Text = factor.Cells[0].Text + factor.Label });
            AddRow(new(group.Line, cells.ConvertAll(cell => cell with { IsQuoted = false, Gap = 1 }))
            {
                Label = label,
                Bracket = group.Text,
            });
            return;
        }
        var above = Start();
        string? name = label ?? above.Name;
        foreach (var section in inner)
        {
            section.Name = Labels.RoleOf(name) is Role.Logicals or Role.Other ? name : section.Name ?? name;
            section.Bracket ??= group.Text;
        }
        inner[0].StartsParagraph = above.StartsParagraph;
        inner[0].Comment = above.Comment;
        inner[0].Shape = above.Shape;
        sections.AddRange(inner);
        (current, heading) = (new(), null);
    }

    private static bool IsFactor(Row row) =>
        row is { Label: { } qubit, Cells: [{ Text: "I" or "X" or "Y" or "Z" }] } && Words.IsWholeNumber(qubit);

    private void AddRow(Row row)
    {
        if (row.Cells.Find(cell => cell.IsWord && Words.IsEllipsis(cell.Text)) is { } dots)
        {
            throw file.Error(dots.Line, $"{SourceLine.Quote(dots.Text)} stands for entries that were left out; write "
                + "them all, or save the whole matrix: with numpy.savetxt or numpy.save, or print it after "
                + "numpy.set_printoptions(threshold=sys.maxsize); in pandas use to_csv, and in Julia writedlm");
        }
        if (row.Cells.Find(cell => cell.Kind == TokenKind.Assign) is { } stray)
        {
            throw Unplaced(stray);
        }
        if (current.Rows.Count == 0)
        {
            sections.Add(current);
        }
        current.Rows.Add(row);
        heading = null;
    }

    /// <summary>Ends the current section, unless it has no rows yet.</summary>
    private Section Start()
    {
        if (current.Rows.Count > 0)
        {
            current = new();
        }
        return current;
    }

    private InputException Unplaced(Token token)
    {
        string text = SourceLine.Quote(Token.Spell([token]));
        return file.Error(token.Line, token.Text switch
        {
            "'" or ".'" or "." or ".T" or "^T" or "^t" =>
                $"{text} transposes the matrix, and Certify evaluates nothing; print the result, and give that",
            _ when Words.IsEllipsis(token.Text) => $"{text} stands for rows that were left out; write them all, or "
                + "save the whole matrix with numpy.savetxt or numpy.save",
            _ => $"{text} has no place beside the brackets here; write each row in full, and save a sparse matrix "
                + "as .npz, .mat or MatrixMarket",
        });
    }
}
