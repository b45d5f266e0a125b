using System.Text.RegularExpressions;

namespace Certify.Formats.Printed;

/// <summary>Tells a line of prose from a line of data. In doubt a line is data, which is read or refused.</summary>
internal static partial class Titles
{
    private const int MaxTokens = 50_000;

    public static bool IsTitle(List<Token> line)
    {
        if (line.Count > MaxTokens || line.TrueForAll(token =>
            !token.IsGroup && (!token.IsWord || Words.IsData(token))))
        {
            return false;
        }
        if (line.Count < 20 && line[0].IsWord && NamesTheLetters().IsMatch(Token.Spell(line)))
        {
            return true;
        }
        if (OffersData(line, introduced: true) || TableFrame.IsHeader(line)
            || Token.Flatten(line).Any(token => token.Kind == TokenKind.LineEnd))
        {
            return false;
        }
        string text = Token.Spell(line);
        string prose = Parameters().Replace(text, "").Trim();
        return prose.Length == 0 || !HasShapeOfData(line) && (DataText.IsTitle(text) || DataText.IsTitle(prose));
    }

    /// <summary>Whether it would be data but for a slip, which must then be reported.</summary>
    private static bool HasShapeOfData(List<Token> line)
    {
        if (line.Exists(token => token.IsEnvironment)
            || line is [{ IsWord: true }, { Text: "=" }, .., { IsGroup: true }] && line.Count <= 4)
        {
            return true;
        }
        int assign = line.FindLastIndex(token => token.Kind == TokenKind.Assign);
        Token[] words = [.. Token.Flatten(line[(assign + 1)..]).Where(token => token.IsWord)];
        int data = words.Count(Words.IsData);
        bool isNumbered = assign > 0 && Labels.IsNumbered(line[assign - 1].Text);
        return line is [{ Text: "[" }] && data > 0
            || isNumbered && Labels.RoleOf(Token.Spell(line[..assign])) != Role.Unknown && data > 0
            || 2 * data > words.Length && words.Count(word => Words.IsPauli(word.Text)) > 2;
    }

    /// <summary>Whether a generator or a row stands where data would: after a label, or first in a bracket.</summary>
    public static bool OffersData(List<Token> tokens, bool introduced)
    {
        for (int at = 0; at < tokens.Count; at++)
        {
            var token = tokens[at];
            // "A code (XZZX)" and "(0,1)-matrix" are sentences.
            bool isRemark = token is { Text: "(", Gap: > 0 } && !introduced
                || token.Items.Count == 3 && at + 1 < tokens.Count && tokens[at + 1].Text.Any(char.IsLower);
            if (token.IsGroup && !isRemark && OffersData(token.Items, introduced: true))
            {
                return true;
            }
            if ((introduced || token.IsQuoted) && StartsData(tokens, at))
            {
                return true;
            }
            introduced = token.Kind is TokenKind.Assign or TokenKind.LineEnd or TokenKind.RowEnd
                || introduced && token.IsWord && Words.IsSign(token.Text)
                || at == 0 && IsLabel(token)
                || at <= 2 && token.Kind is TokenKind.Comma or TokenKind.Semicolon or TokenKind.Bar;
        }
        return false;
    }

    private static bool IsLabel(Token token) => token.IsWord && (token.Text == "MPP"
        || Words.IsNumberedName(token.Text) || Words.IsWholeNumber(token.Text)
        || Labels.RoleOf(token.Text) == Role.Logicals);

    private static bool StartsData(List<Token> tokens, int start)
    {
        int letters = 0, bits = 0;
        bool afterWord = false;
        for (int at = start; at < tokens.Count; at++)
        {
            var token = tokens[at];
            if (token.Kind is TokenKind.Comma or TokenKind.Bar or TokenKind.Semicolon && at > start)
            {
                afterWord = false;
                continue;
            }
            if (!token.IsWord)
            {
                break;
            }
            if (Words.IsPauli(token.Text))
            {
                // Roman numerals aside, a generator has two letters, or a letter and a number.
                bool isNumeral = !token.Text.AsSpan().ContainsAnyExcept('I') && tokens.Count - start == 1 && start > 0;
                letters += isNumeral && token.Text.Length < 4 ? 0 : Words.Symbols(token.Text);
                letters += Words.IsIndexed(token.Text) ? 1 : 0;
            }
            else if (Words.IsBinary(token))
            {
                bits += token.Kind == TokenKind.Bits || Words.IsBitString(token.Text) ? token.Text.Length : 1;
            }
            else if (!Words.IsProductSign(token.Text))
            {
                // "XZZX code" goes on as a sentence, and "[3,1,1]" is no row.
                return !afterWord && !Words.IsWholeNumber(token.Text) && (letters > 2 || bits > 3)
                    || token.Text == "and" && letters > 2;
            }
            afterWord = true;
        }
        return letters >= 2 || bits >= (start == 0 && tokens.Count > 3 || start > 0 ? 3 : 2);
    }

    [GeneratedRegex(@"^[A-Za-z][a-z ]{4,}[:(] ?I,? X,? Y,? Z\)?$")]
    private static partial Regex NamesTheLetters();

    [GeneratedRegex(@"\[\[? ?(?:[2-9]|[1-9][0-9]+), ?[0-9]+(?:, ?[0-9]+)? ?\]\]?(?:_2)?")]
    private static partial Regex Parameters();
}
