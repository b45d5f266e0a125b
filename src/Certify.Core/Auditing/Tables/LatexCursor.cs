namespace Certify.Auditing.Tables;

/// <summary>Walks over LaTeX, by commands and their arguments.</summary>
internal sealed class LatexCursor
{
    private const int MaxOptionLength = 200;
    private readonly string text;
    private readonly Dictionary<int, int> closing = [];

    public LatexCursor(string text)
    {
        this.text = text;
        Stack<int> open = [];
        for (int at = 0; at < text.Length; at += text[at] == '\\' ? 2 : 1)
        {
            if (text[at] == '{')
            {
                open.Push(at);
            }
            else if (text[at] == '}' && open.TryPop(out int start))
            {
                closing[start] = at;
            }
        }
    }

    public int Position { get; set; }

    public bool AtEnd => Position >= text.Length;

    /// <summary>Whether a brace opens here that also closes.</summary>
    public bool AtGroup => closing.ContainsKey(Position);

    /// <summary>A command with its backslash, or one character.</summary>
    public string Token()
    {
        int start = Position++;
        if (text[start] != '\\' || AtEnd)
        {
            return text[start..Position];
        }
        bool isWord = char.IsAsciiLetter(text[Position++]);
        while (isWord && !AtEnd && char.IsAsciiLetter(text[Position]))
        {
            Position++;
        }
        return text[start..Position];
    }

    /// <summary>What the next braces hold, or else the next token. Empty at the end of the text.</summary>
    public string Argument()
    {
        Position = AfterSpaces();
        if (!closing.TryGetValue(Position, out int end))
        {
            return AtEnd ? "" : Token();
        }
        string inner = text[(Position + 1)..end];
        Position = end + 1;
        return inner;
    }

    /// <summary>What the square brackets that come next hold, if any do. [[ starts a code's parameters.</summary>
    public string? Option()
    {
        int start = AfterSpaces();
        var rest = text.AsSpan(start, Math.Min(MaxOptionLength, text.Length - start));
        int end = rest.IndexOf(']');
        if (rest is not ['[', not '[', ..] || end < 0)
        {
            return null;
        }
        Position = start + end + 1;
        return rest[1..end].ToString();
    }

    public bool Skip(char letter)
    {
        int at = AfterSpaces();
        if (at == text.Length || text[at] != letter)
        {
            return false;
        }
        Position = at + 1;
        return true;
    }

    public int LineEndsSince(int start) => text.AsSpan(start, Position - start).Count('\n');

    private int AfterSpaces()
    {
        int at = Position;
        while (at < text.Length && char.IsWhiteSpace(text[at]))
        {
            at++;
        }
        return at;
    }
}
