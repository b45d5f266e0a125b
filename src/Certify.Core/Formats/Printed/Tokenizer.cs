using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace Certify.Formats.Printed;

/// <summary>Splits printed text into tokens, and nests them by their brackets and quotes.</summary>
internal sealed partial class Tokenizer
{
    public const int MaxTokens = 20_000_000, MaxDepth = 32;

    /// <summary>The first entries of a row stay apart, since one of them may be the row's number.</summary>
    private const int EntriesBeforeRun = 8;

    private static readonly SearchValues<char> WordEnds = SearchValues.Create(" \t,;&|=:()[]{}<>⟨⟩\"'↵");
    private static readonly SearchValues<char> Plain = SearchValues.Create("01 IXYZ_");
    private static readonly SearchValues<char> Letters = SearchValues.Create("IXYZixyz");

    private readonly CancellationToken cancellation;
    private readonly Stack<Token> open = new();
    private readonly List<Token> top = [];
    private SourceLine line;
    private int tokenCount, gap, quoteEnd;
    private bool inBlockComment, inPythonInput, columnsContinue, sawLetters;

    private Tokenizer(CancellationToken cancellation) => this.cancellation = cancellation;

    private List<Token> Current => open.Count == 0 ? top : open.Peek().Items;

    public static List<Token> Read(IEnumerable<SourceLine> lines, CancellationToken cancellation)
    {
        Tokenizer tokenizer = new(cancellation);
        foreach (var line in lines)
        {
            tokenizer.ReadLine(line);
        }
        if (tokenizer.open.TryPeek(out var group))
        {
            throw (tokenizer.line with { Number = group.Line })
                .Error($"this {SourceLine.Quote(group.Text)} is never closed; the file may be cut short");
        }
        return tokenizer.top;
    }

    private void ReadLine(SourceLine source)
    {
        line = source;
        inBlockComment = line.Text == "%{" || inBlockComment && line.Text != "%}";
        if (inBlockComment)
        {
            return;
        }
        if (LineMarks.WholeLine(line) is { } mark)
        {
            AddMark(mark);
            return;
        }
        string text = line.Text.AsSpan().ContainsAnyExcept(Plain) ? Prepare(line.Text) : line.Text;
        // pandas marks a table that goes on in a further block of columns. GAP marks a line that it has wrapped.
        bool continuesBelow = text.EndsWith("  \\", StringComparison.Ordinal);
        bool isWrapped = text.EndsWith('\\') && !continuesBelow;
        columnsContinue |= continuesBelow;
        Scan(text.TrimEnd('\\'));
        if (!isWrapped && text.Length > 0)
        {
            Add(TokenKind.LineEnd, " ");
        }
    }

    private void AddMark(Token mark)
    {
        bool isSpace = mark.Kind is TokenKind.Comment or TokenKind.EmptyLine;
        bool repeats = mark.Kind == TokenKind.EmptyLine && top is [.., { Kind: TokenKind.EmptyLine }, _];
        if (isSpace && open.Count > 0 || repeats)
        {
            return;
        }
        Add(mark);
        Add(TokenKind.LineEnd, " ");
        if (mark.Kind == TokenKind.EmptyLine && columnsContinue)
        {
            columnsContinue = false;
            AddMark(new(TokenKind.Columns, "", line.Number));
        }
    }

    private string Prepare(string text)
    {
        int prompt = LineMarks.PromptLength(text);
        if (open.Count == 0)
        {
            inPythonInput = text.StartsWith(">>>", StringComparison.Ordinal);
        }
        if (inPythonInput && open.Count > 0 && text.StartsWith("... ", StringComparison.Ordinal))
        {
            prompt = 4;
        }
        // Inside angle brackets, > closes them.
        if (prompt > 0 && !(text[0] == '>' && Closes(">")))
        {
            text = text[prompt..];
            if (open.Count == 0)
            {
                Add(TokenKind.Prompt, "");
            }
        }
        text = Notation.Respell(LineMarks.WithoutComments(text));
        if (LineMarks.IsDecoration(text))
        {
            return "";
        }
        return open.Count > 0 ? text : LineMarks.WithoutDecimalCommas(LineMarks.WithoutFrame(text));
    }

    private void Scan(string text)
    {
        (gap, quoteEnd) = (1, -1);
        // Among Pauli letters, a dot is the identity.
        sawLetters = text.AsSpan().ContainsAny(Letters);
        for (int at = 0; at < text.Length;)
        {
            at = ScanToken(text, at);
        }
    }

    /// <summary>Returns where the next token may start.</summary>
    private int ScanToken(string text, int at)
    {
        char letter = text[at];
        switch (letter)
        {
            case ' ':
                gap = gap % Token.Tab == Token.Tab - 1 ? gap : gap + 1;
                break;
            case '\t':
                gap = Math.Min(gap + Token.Tab, 2 * Token.Tab);
                break;
            case ',' or '&':
                Add(TokenKind.Comma, letter == ',' ? "," : "&");
                break;
            case ';':
                Add(TokenKind.Semicolon, ";");
                break;
            case '|':
                Add(TokenKind.Bar, "|");
                break;
            case '↵':
                Add(TokenKind.RowEnd, " ");
                break;
            case '=' or ':':
                Add(TokenKind.Assign, $"{letter}");
                return at + (text.AsSpan(at) is [':', '=', ..] or ['=', '>', ..] ? 2 : 1);
            case '"' or '\'':
                return ScanQuote(text, at);
            case '(' or '[' or '{' or '<' or '⟨' when Opens(text, at):
                Open(letter == '⟨' ? "<" : $"{letter}");
                break;
            case ')' or ']' or '}' or '>' or '⟩' when Closes(letter == '⟩' ? ">" : $"{letter}"):
                Close();
                break;
            case '\\' when Environment().Match(text, at) is { Success: true } environment:
                ScanEnvironment(environment);
                return at + environment.Length;
            default:
                return ScanWord(text, at);
        }
        return at + 1;
    }

    // In a title a bracket need not close, and in NumPy's dtype='<U5' it is none.
    private bool Opens(string text, int at) => at < quoteEnd
        ? text.AsSpan(at, quoteEnd - at).Contains(text[at] == '⟨' ? '⟩' : Token.Closer($"{text[at]}")[0])
        : open.Count > 0 || !BracketOfProse().IsMatch(text, at);

    private bool Closes(string closer) => open.TryPeek(out var group) && Token.Closer(group.Text) == closer;

    private void ScanEnvironment(Match environment)
    {
        if (environment.Groups["begin"].Success)
        {
            Open($"\\begin{environment.Groups["columns"]}");
            return;
        }
        if (!Closes("\\end"))
        {
            throw line.Error(
                $"{SourceLine.Quote(environment.Value)} ends nothing, or a bracket before it is still open");
        }
        Close();
    }

    private int ScanQuote(string text, int at)
    {
        char quote = text[at];
        if (at == quoteEnd && Closes($"{quote}"))
        {
            Close();
            return at + 1;
        }
        if (text.AsSpan(at).StartsWith(new string(quote, 3)))
        {
            return at + 3;
        }
        // An apostrophe is part of a word, and after a bracket it transposes.
        bool isApostrophe = quote == '\'' && at > 0
            && (char.IsLetterOrDigit(text[at - 1]) || text[at - 1] is ']' or ')');
        int end = isApostrophe || at < quoteEnd ? -1 : text.IndexOf(quote, at + 1);
        if (end >= 0)
        {
            quoteEnd = end;
            Open($"{quote}");
            return at + 1;
        }
        // A string of several lines holds rows, as if it had no quotes.
        return quote == '"' ? at + 1 : ScanWord(text, at);
    }

    private int ScanWord(string text, int at)
    {
        int end = WordEnd(text, at + 1);
        // Julia's string macros, as in S"XX ZZ".
        if (text.AsSpan(at) is ['S' or 'P', '"', ..] && (at == 0 || text[at - 1] != '"') && at > quoteEnd)
        {
            return at + 1;
        }
        Add(TokenKind.Word, text.AsSpan(at, end - at) switch { "0" => "0", "1" => "1", var word => word.ToString() });
        return at < quoteEnd ? end : ScanRun(text, end);
    }

    private static int WordEnd(string text, int from)
    {
        int end = from;
        while (end < text.Length && !WordEnds.Contains(text[end]) && text[end] != '\\')
        {
            end++;
        }
        return end;
    }

    /// <summary>Once a row is clearly one of a matrix, takes all its further entries as one token.</summary>
    private int ScanRun(string text, int at)
    {
        var items = Current;
        int step = items is [.., { Kind: TokenKind.Comma or TokenKind.Semicolon }, _] ? 2 : 1;
        if (items.Count < step * EntriesBeforeRun)
        {
            return at;
        }
        for (int back = 1; back <= step * EntriesBeforeRun; back += step)
        {
            var entry = items[^back];
            if (entry.Kind != TokenKind.Word || Words.Bit(entry.Text) is null || entry.Text == "." && sawLetters
                || step == 2 && back > 1 && items[^(back - 1)].Text != items[^2].Text)
            {
                return at;
            }
        }
        string separator = step == 2 ? items[^2].Text : "";
        StringBuilder digits = new();
        for (int start = NextEntry(text, at, separator); start >= 0; start = NextEntry(text, at, separator))
        {
            int end = WordEnd(text, start);
            if (Words.Bit(text.AsSpan(start, end - start)) is not { } bit)
            {
                break;
            }
            digits.Append(bit ? '1' : '0');
            at = end;
        }
        if (digits.Length > 0)
        {
            if (step == 2)
            {
                Add(items[^2].Kind, separator);
            }
            gap = 1;
            Add(TokenKind.Bits, digits.ToString());
        }
        return at;
    }

    /// <summary>Where the word after the separator starts; -1 if something else follows.</summary>
    private static int NextEntry(string text, int at, string separator)
    {
        var rest = text.AsSpan(at).TrimStart(' ');
        if (separator.Length == 0)
        {
            rest = rest is ['\t', ..] ? rest[1..] : rest;
        }
        else if (rest.StartsWith(separator))
        {
            rest = rest[1..];
        }
        else
        {
            return -1;
        }
        return text.Length - rest.TrimStart(' ').Length;
    }

    private void Open(string opener)
    {
        if (open.Count == MaxDepth)
        {
            throw line.Error($"brackets nest deeper than the limit of {MaxDepth}");
        }
        Token group = new(TokenKind.Group, opener, line.Number) { Gap = gap, Items = [] };
        Add(group);
        open.Push(group);
    }

    private void Close()
    {
        var group = open.Pop();
        gap = 0;
        if (group.Text is "'" or "\"" && IsOneWord(group.Items))
        {
            string text = string.Join(' ', group.Items.Select(item => item.Text));
            Current[^1] = new(TokenKind.Word, text, group.Line) { Gap = group.Gap, IsQuoted = true };
        }
    }

    // 'X Z Z X I' and 'X checks' are one word each; '1 0 1' and 'XXXX ZZZZ' have parts.
    private static bool IsOneWord(List<Token> items) => items.All(item => item.Kind == TokenKind.Word)
        && (items.Count < 2 || !items.All(Words.IsBinary)
            && items.Count(item => Words.IsPauli(item.Text) && Words.Symbols(item.Text) > 1) < 2);

    private void Add(TokenKind kind, string text) => Add(new(kind, text, line.Number) { Gap = gap });

    private void Add(Token token)
    {
        cancellation.ThrowIfCancellationRequested();
        tokenCount++;
        if (tokenCount > MaxTokens)
        {
            throw line.Error($"the file has more than the limit of {MaxTokens} words and separators");
        }
        Current.Add(token);
        gap = 0;
    }

    [GeneratedRegex(@"\G\\(?:(?<begin>begin)(?:\{(?:array|tabular|longtable|NiceArray)\}(?:\[[a-z]\])?"
        + @" *(?<columns>\{(?:[^{}]|\{[^{}]*\})*\})|\{alignat\*?\}\{[0-9]\}|\{[A-Za-z]+\*?\})|end\{[A-Za-z]+\*?\})")]
    private static partial Regex Environment();

    [GeneratedRegex(@"\G(?:<(?:=| ?[0-9]|-)|(?<= )[(\[][a-hj-w][a-z]+(?: [^()\[\]=]*)?$)")]
    private static partial Regex BracketOfProse();
}
