using Certify.Formats.Printed;

namespace Certify.Formats.Matrices;

/// <summary>One row of a printed matrix. A bar in its middle parts X from Z.</summary>
internal sealed class BitRow(int line)
{
    public int Line => line;

    public List<int> Ones { get; } = [];

    public int Width { get; private set; }

    public bool HasBar { get; private set; }

    public static BitRow Read(PrintedText file, int line, List<Token> cells)
    {
        BitRow row = new(line);
        int bar = cells.FindIndex(cell => cell.Kind == TokenKind.Bar);
        row.HasBar = bar >= 0;
        row.Append(file, row.HasBar ? cells[..bar] : cells);
        if (!row.HasBar)
        {
            return row;
        }
        int half = row.Width;
        var rest = cells[(bar + 1)..];
        bool isOnlyBar = !rest.Exists(cell => cell.Kind == TokenKind.Bar);
        row.Append(file, isOnlyBar ? rest : []);
        if (isOnlyBar && row.Width == 2 * half)
        {
            return row;
        }
        throw file.Error(line, "a bar must stand once, in the middle of the row, between the X part and the Z part");
    }

    /// <summary>Adds the row's part in the next block of columns.</summary>
    public void Append(BitRow more)
    {
        Ones.AddRange(more.Ones.Select(column => Width + column));
        Width += more.Width;
    }

    private void Append(PrintedText file, List<Token> tokens)
    {
        var cells = Lines.TrimEnd([.. tokens.SkipWhile(cell => !cell.IsWord)]);
        if (cells is [var only] && Words.IsBitString(only.Text))
        {
            Append(file, only.Text);
            return;
        }
        bool hasCommas = cells.Exists(cell => !cell.IsWord);
        foreach (var (at, cell) in cells.Index())
        {
            bool followsWord = at > 0 && cells[at - 1].IsWord;
            if (cell.IsWord ? cell.Text == "" || followsWord && cell.FollowsEmptyCell : !followsWord)
            {
                throw file.Error(cell.Line, $"entry {Width + 1} is empty, and a binary matrix holds only 0 and 1");
            }
            if (cell.IsWord)
            {
                Append(file, cell.Kind == TokenKind.Bits ? cell.Text : Digit(file, cell));
            }
            if (cell.IsWord && followsWord && hasCommas)
            {
                throw file.Error(cell.Line, "the row has commas between some entries and spaces between others; "
                    + "use one kind, and end each row with a semicolon or a new line");
            }
        }
    }

    private string Digit(PrintedText file, Token cell)
    {
        if (Words.Bit(cell.Text) is { } bit)
        {
            return bit ? "1" : "0";
        }
        string mend = cell.Text switch
        {
            "w" or "w^2" or "ω" or "W" or "a" or "a^2" => "; write a code over GF(4) as Pauli strings",
            _ when Words.IsBitString(cell.Text) => "; put each row on a line of its own, and a bar between X and Z",
            _ => "",
        };
        throw file.Error(cell.Line,
            $"entry {Width + 1} is {SourceLine.Quote(cell.Text)}, and a binary matrix holds only 0 and 1{mend}");
    }

    private void Append(PrintedText file, string digits)
    {
        if (Width + digits.Length > MatrixEntries.MaxSide)
        {
            throw file.Error(line, $"the row has more than the limit of {MatrixEntries.MaxSide} entries");
        }
        for (int at = digits.IndexOf('1'); at >= 0; at = digits.IndexOf('1', at + 1))
        {
            Ones.Add(Width + at);
        }
        Width += digits.Length;
    }
}
