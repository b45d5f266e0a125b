namespace Certify.Formats.Printed;

internal enum TokenKind
{
    Word,

    /// <summary>Many entries of a matrix in one token, as digits, so that a large file takes little memory.</summary>
    Bits,

    /// <summary>A pair of brackets or quotes, or a LaTeX environment. Its text is what opened it.</summary>
    Group,

    /// <summary>A comma, or LaTeX's &amp;.</summary>
    Comma,
    Semicolon,
    Bar,

    /// <summary>What follows a label: = or : or :=.</summary>
    Assign,
    LineEnd,

    /// <summary>LaTeX's \\.</summary>
    RowEnd,
    EmptyLine,
    Comment,

    /// <summary>The prompt of an interpreter, such as &gt;&gt;&gt;.</summary>
    Prompt,

    /// <summary>The size that Julia and MATLAB print above a matrix, as in 3×7.</summary>
    Shape,

    /// <summary>The start of a block of columns of a wide matrix. Its text is "first last", or empty.</summary>
    Columns,
}

/// <summary>A piece of printed text. Lines count from 1.</summary>
internal sealed record Token(TokenKind Kind, string Text, int Line)
{
    /// <summary>What a tab adds to <see cref="Gap"/>.</summary>
    public const int Tab = 1000;

    /// <summary>The number of spaces before it.</summary>
    public int Gap { get; init; }

    public bool IsQuoted { get; init; }

    /// <summary>What a group holds.</summary>
    public List<Token> Items { get; init; } = NoItems;

    public bool IsWord => Kind is TokenKind.Word or TokenKind.Bits;

    /// <summary>How many entries of a row it stands for, if it is a word.</summary>
    public int Entries => Kind == TokenKind.Bits ? Text.Length : 1;

    public bool IsGroup => Kind == TokenKind.Group;

    public bool IsEnvironment => IsGroup && Text[0] == '\\';

    /// <summary>Two tabs in a row enclose an empty cell.</summary>
    public bool FollowsEmptyCell => Gap >= 2 * Tab;

    private static List<Token> NoItems { get; } = [];

    /// <summary>The tokens, with each group followed by what it holds.</summary>
    public static IEnumerable<Token> Flatten(IEnumerable<Token> tokens) =>
        tokens.SelectMany(token => Flatten(token.Items).Prepend(token));

    /// <summary>The tokens as text again, for labels and messages.</summary>
    public static string Spell(IEnumerable<Token> tokens) =>
        string.Concat(tokens.Select(token => (token.Gap > 0 ? " " : "") + token.Spelling())).Trim();

    public static string Closer(string opener) => opener switch
    {
        "(" => ")",
        "[" => "]",
        "{" => "}",
        "<" => ">",
        "'" or "\"" => opener,
        _ => "\\end",
    };

    private string Spelling() => Kind switch
    {
        TokenKind.Group => Text + Spell(Items) + Closer(Text),
        TokenKind.Bits => string.Join(' ', Text.ToCharArray()),
        _ => Text,
    };
}
