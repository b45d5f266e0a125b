namespace Certify.Formats.Printed;

/// <summary>What stands on one line or in one bracket: words, with the commas and bars between them.</summary>
internal sealed record Row(int Line, List<Token> Cells)
{
    public string? Label { get; init; }

    /// <summary>The bracket that holds this row and no other; null if there is none.</summary>
    public string? Bracket { get; init; }

    public bool EndsWithComma { get; init; }

    public IEnumerable<Token> Words => Cells.Where(cell => cell.IsWord);
}

/// <summary>Rows that follow each other under one heading, or in one bracket.</summary>
internal sealed class Section
{
    public List<Row> Rows { get; } = [];

    /// <summary>Its label or title.</summary>
    public string? Name { get; set; }

    /// <summary>The comment above it, if that names the role of its rows.</summary>
    public string? Comment { get; set; }

    /// <summary>The bracket around all its rows; null if there is none.</summary>
    public string? Bracket { get; set; }

    /// <summary>Whether an empty line comes before it.</summary>
    public bool StartsParagraph { get; set; }

    /// <summary>The size that is printed above it.</summary>
    public Token? Shape { get; set; }

    /// <summary>Set if it is a block of columns of a wider matrix.</summary>
    public Token? Columns { get; set; }
}
