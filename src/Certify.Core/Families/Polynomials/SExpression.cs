using System.Text.RegularExpressions;
using Certify.Formats;

namespace Certify.Families.Polynomials;

/// <summary>A word or a bracketed list of SMT-LIB text, with the line on which it starts.</summary>
/// <param name="Line">Where it starts.</param>
/// <param name="Word">Null for a list. A quoted symbol or string keeps its quotes.</param>
/// <param name="Items">Empty for a word.</param>
internal sealed partial record SExpression(SourceLine Line, string? Word, SExpression[] Items)
{
    public const int MaxDepth = 400;

    /// <summary>The name of a symbol, which is the same with and without bars; null for anything else.</summary>
    public string? Symbol => Word switch
    {
        ['|', .. var name, '|'] => name,
        null or ['"' or ':' or '#' or (>= '0' and <= '9'), ..] => null,
        _ => Word,
    };

    public static List<SExpression> Parse(string text, string path)
    {
        Stack<(SourceLine Start, List<SExpression> Items)> open = new();
        List<SExpression> items = [];
        SourceLine line = new(path, 1, "");
        for (int at = 0; at < text.Length;)
        {
            var token = Token().Match(text, at);
            if (!token.Success)
            {
                throw line.Error($"a {text[at]} is never closed");
            }
            if (token.Value == "(")
            {
                open.Push(
                    open.Count < MaxDepth
                        ? (line, items)
                        : throw line.Error($"brackets nest deeper than the limit of {MaxDepth}"));
                items = [];
            }
            else if (token.Value == ")")
            {
                var (start, outer) = open.Count > 0 ? open.Pop() : throw line.Error("this ) closes nothing");
                outer.Add(new(start, null, [.. items]));
                items = outer;
            }
            else if (token.Groups[1].Success)
            {
                items.Add(new(line, token.Value, []));
            }
            line = line with { Number = line.Number + token.ValueSpan.Count('\n') };
            at += token.Length;
        }
        return open.Count == 0 ? items : throw open.Last().Start.Error("this ( is never closed");
    }

    public InputException Error(string problem) => Line.Error(problem);

    /// <summary>Its start, for a message.</summary>
    public string Quoted() =>
        SourceLine.Quote(Word ?? $"({(Items is [{ Word: { } head }, ..] ? $"{head} ..." : "...")})");

    [GeneratedRegex("""\G(?:\s+|;[^\n]*|[()]|(\|[^|]*\||(?:"[^"]*")+|[^\s()|";]+))""")]
    private static partial Regex Token();
}
