using Certify.Checker.Algebra.Numbers;

namespace Certify.Formats.Printed;

/// <summary>Cuts tokens into lines, and lines into labelled entries.</summary>
internal static class Lines
{
    /// <summary>NumPy and Magma wrap a row near column 75, so a much shorter line is no wrapped one.</summary>
    private const int MinWrappedEntries = 25;

    /// <summary>The lines that are not empty.</summary>
    /// <param name="tokens">What a bracket or a file holds.</param>
    /// <param name="bracket">The bracket; null for a file.</param>
    /// <param name="isOneRow">Whether the bracket holds one row, which may be wrapped.</param>
    public static List<List<Token>> Split(List<Token> tokens, Token? bracket, bool isOneRow)
    {
        bool wraps = isOneRow || bracket is { IsEnvironment: true } && tokens.Exists(IsOfLatexRows);
        bool isMatlab = bracket is { Text: "[" } && !isOneRow && !tokens.Exists(token => token.IsGroup);
        List<List<Token>> lines = [[]];
        for (int at = 0; at < tokens.Count; at++)
        {
            var token = tokens[at];
            if (isMatlab && IsContinuation(tokens, at))
            {
                at++;
            }
            else if (token.Kind == TokenKind.RowEnd || token.Kind == TokenKind.LineEnd && !wraps)
            {
                lines.Add([]);
            }
            else if (token.Kind != TokenKind.LineEnd)
            {
                lines[^1].Add(token);
            }
        }
        return lines.FindAll(line => line.Count > 0);
    }

    /// <summary>Whether the line is a bracket next to another such line, as Magma and Sage print rows.</summary>
    public static bool IsOneOfBracketedRows(List<List<Token>> lines, int index) =>
        lines[index][0].IsGroup && MayBeWrapped(lines[index][0])
        && (index > 0 && lines[index - 1][0].IsGroup || index + 1 < lines.Count && lines[index + 1][0].IsGroup);

    public static bool CanBeOneRow(Token group) => !group.IsEnvironment
        && !group.Items.Exists(item => item.IsGroup || item.Kind is TokenKind.Assign or TokenKind.RowEnd)
        && !group.Items.Exists(item => item.Kind == TokenKind.Semicolon);

    /// <summary>The label and the value of each entry on a line. Either may be empty, but not both.</summary>
    public static IEnumerable<(List<Token> Label, List<Token> Value)> Entries(List<Token> line) =>
        AtSemicolons(line).SelectMany(AtLabels).Where(entry => entry.Label.Count + entry.Value.Count > 0);

    /// <summary>Without the separators at its end.</summary>
    public static List<Token> TrimEnd(List<Token> tokens)
    {
        int end = 1 + tokens.FindLastIndex(token =>
            token.Kind is not (TokenKind.Comma or TokenKind.Semicolon) && token is not { IsWord: true, Text: "" });
        return end == tokens.Count ? tokens : tokens[..end];
    }

    /// <summary>Whether the line is a label whose value follows below.</summary>
    public static bool IsHeading(List<Token> line) =>
        TrimEnd(line) is [{ IsWord: true }, { Kind: TokenKind.Assign }];

    /// <summary>Whether the line is one short field, such as n = 5.</summary>
    public static bool IsField(List<Token> line) =>
        TrimEnd(line) is [{ IsWord: true } name, { Kind: TokenKind.Assign }, var value] && IsField(name.Text, [value]);

    /// <summary>Whether the value describes the code, as a name or a number does, and is no row of it.</summary>
    public static bool IsField(string label, List<Token> value)
    {
        if (value.Count == 0 || Labels.IsNumbered(label) || Labels.RoleOf(label) != Role.Unknown)
        {
            return false;
        }
        if (label is "params" or "parameters" or "shape" or "nkd" or "name" or "title" or "field")
        {
            return true;
        }
        var tokens = Token.Flatten(value).Take(100).ToList();
        return value is [{ IsWord: true } word] ? !Words.IsPauli(word.Text) && !Words.IsBitString(word.Text)
                || Words.IsWholeNumber(word.Text) && label is "n" or "k" or "d" or "distance"
            : tokens.Count < 100 && !tokens.Exists(token => Words.IsData(token) || Words.IsWholeNumber(token.Text));
    }

    private static bool IsOfLatexRows(Token token) => token.Kind == TokenKind.RowEnd || token.Text == "&";

    // MATLAB joins a line that ends in ... to the next.
    private static bool IsContinuation(List<Token> tokens, int at) =>
        tokens[at].Text == "..." && at + 1 < tokens.Count && tokens[at + 1].Kind == TokenKind.LineEnd
        && (at == 0 || tokens[at - 1].Kind == TokenKind.Semicolon || Words.IsBinary(tokens[at - 1])
            || at > 1 && tokens[at - 1].Kind == TokenKind.Comma && Words.IsBinary(tokens[at - 2]));

    // Short lines of equal length are the rows of a matrix, as MATLAB takes them.
    private static bool MayBeWrapped(Token group)
    {
        int[] widths = [.. Split(group.Items, null, isOneRow: false)
            .Select(line => line.Where(token => token.IsWord).Sum(word => word.Entries))];
        return widths.Length < 2 || widths.Distinct().Count() > 1 || widths[0] >= MinWrappedEntries;
    }

    /// <summary>Semicolons end rows, unless they stand between single entries, as in a spreadsheet's CSV.</summary>
    private static List<List<Token>> AtSemicolons(List<Token> line)
    {
        if (!line.Exists(token => token.Kind == TokenKind.Semicolon))
        {
            return [line];
        }
        List<List<Token>> parts = [[]];
        foreach (var token in line)
        {
            if (token.Kind == TokenKind.Semicolon)
            {
                parts.Add([]);
                continue;
            }
            parts[^1].Add(token);
        }
        bool areCells = parts.TrueForAll(part => part is [] or [{ IsWord: true } or { Kind: TokenKind.Bar }]
            or [{ Text.Length: 1 }, { Kind: TokenKind.Bar }, { IsWord: true }]);
        bool hasLabel = parts[0] is [_, { Kind: TokenKind.Assign }, { IsWord: true }]
            && parts.Skip(1).All(part => part.Count < 2);
        return areCells || hasLabel ? [line.ConvertAll(AsComma)] : parts;

        static Token AsComma(Token token) =>
            token.Kind == TokenKind.Semicolon ? token with { Kind = TokenKind.Comma } : token;
    }

    private static IEnumerable<(List<Token> Label, List<Token> Value)> AtLabels(List<Token> tokens)
    {
        List<Token> label = [];
        int start = 0;
        for (int at = 1; at < tokens.Count; at++)
        {
            if (tokens[at].Kind != TokenKind.Assign || at == start)
            {
                continue;
            }
            int labelStart = LabelStart(tokens, start, at);
            yield return (label, tokens[start..labelStart]);
            (label, start) = (tokens[labelStart..at], at + 1);
        }
        yield return (label, start == 0 ? tokens : tokens[start..]);
    }

    /// <summary>
    /// A label reaches back to a separator or to the data before it. A line's first label may be a sentence.
    /// </summary>
    private static int LabelStart(List<Token> tokens, int start, int assign)
    {
        if (start == 0 && !Titles.OffersData(tokens[..assign], introduced: true))
        {
            return 0;
        }
        int first = assign - 1;
        while (first > start && BelongsTo(tokens[first - 1], tokens[first]))
        {
            first--;
        }
        return first;

        // In S[1] = ..., the bracket is part of the name.
        static bool BelongsTo(Token word, Token label) =>
            word.IsWord && (label is { IsGroup: true, Gap: 0 } || !Words.IsData(word) && !word.IsQuoted);
    }
}
