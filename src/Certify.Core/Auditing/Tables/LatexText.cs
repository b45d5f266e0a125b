using System.Text;
using System.Text.RegularExpressions;

namespace Certify.Auditing.Tables;

/// <summary>What LaTeX prints for a cell. A command that it does not know stays, for the message about it.</summary>
internal static partial class LatexText
{
    private const int MaxDepth = 16;

    private static readonly Dictionary<string, string> Symbols = ByName(
        ("le leq leqslant leqq", "<="), ("ge geq geqslant geqq", ">="), ("lt textless", "<"), ("gt textgreater", ">"),
        ("ll", "<<"), ("gg", ">>"), ("sim approx simeq textasciitilde", "≈"), ("lesssim", "≲"), ("gtrsim", "≳"),
        ("cdot ast star textasteriskcentered", "*"), ("times", "×"), ("ell", "l"), ("infty", "inf"),
        ("llbracket lBrack textlbrackdbl", "[["), ("rrbracket rBrack textrbrackdbl", "]]"), ("lbrack", "["),
        ("rbrack", "]"), ("dots ldots cdots", ".."), ("Delta", "Delta"), ("pi", "pi"), ("min", "min"), ("max", "max"),
        ("dagger dag textdagger", "†"), ("ddagger ddag textdaggerdbl", "‡"), ("S", "§"), ("P", "¶"), ("prime", "'"),
        ("textendash textemdash textminus", "-"), ("textquotedbl", "\""), ("checkmark", "✓"),
        (@"quad qquad enspace thinspace newline linebreak par hfill ; : , \", " "),
        ("! ( ) / - left right big Big bigl bigr Bigl Bigr bf rm it em sf tt sc bfseries itshape rmfamily", ""),
        ("boldmath unboldmath tiny scriptsize footnotesize small normalsize large displaystyle textstyle", ""),
        ("scriptstyle centering raggedright raggedleft arraybackslash xspace protect relax strut mathstrut", ""),
        ("bigstrut noindent allowbreak nobreak selectfont negthinspace maketitle", ""),
        ("_", "_"), ("{ lbrace", "{"), ("} rbrace", "}"), ("[", "["), ("]", "]"), ("%", "%"), ("&", "&"), ("#", "#"),
        ("|", "|"), ("*", "*"), ("<", "<"), (">", ">"));

    /// <summary>Commands that only dress text: how many arguments to skip, and whether the next is printed.</summary>
    private static readonly Dictionary<string, (int Skipped, bool Prints)> Dressings = ByName(
        ("text textbf textit texttt textrm textsf textsc textup textnormal emph underline uline hl", (0, true)),
        ("mathbf mathrm mathit mathtt mathsf mathcal mathnormal bm boldsymbol pmb vec operatorname", (0, true)),
        ("mbox hbox fbox boxed makebox ensuremath num tablenum smash mathclap rlap llap mathrlap", (0, true)),
        ("mathopen mathclose mathbin mathrel mathord makecell shortstack thead caption", (0, true)),
        ("textcolor colorbox href rotatebox scalebox raisebox parbox", (1, true)), ("resizebox", (2, true)),
        ("cite citep citet onlinecite label cellcolor rowcolor color phantom hphantom vphantom", (1, false)),
        ("hspace vspace begin end documentclass usepackage", (1, false)),
        ("rule setlength fontsize", (2, false)), ("definecolor", (3, false)));

    /// <param name="text">The cell.</param>
    /// <param name="isLatex">Whether braces only group. Elsewhere they may be a set, as in {3}.</param>
    public static string Printed(string text, bool isLatex) => Printed(Kern().Replace(text, ""), isLatex, 0);

    private static string Printed(string text, bool isLatex, int depth)
    {
        if (depth > MaxDepth)
        {
            return text;
        }
        StringBuilder result = new();
        LatexCursor cursor = new(text);
        string previous = "";
        while (!cursor.AtEnd)
        {
            string printed = cursor.AtGroup ? Group(cursor.Argument()) : Token(cursor.Token());
            result.Append(printed);
            previous = string.IsNullOrWhiteSpace(printed) ? previous : printed;
        }
        return result.ToString();

        string Inner(string inner) => Printed(inner, isLatex, depth + 1);

        string Group(string source)
        {
            string inner = Inner(source);
            bool isArgument = previous is "^" or "_" or ['\\', ..];
            bool isSet = inner.Length > 1 && Grid.Rejoin(inner.Split(','), ",").Length > 1;
            bool isSign = inner is "+" or "-" or "," or "<" or ">" or "<=" or ">=";
            return !isArgument && (isSign || isLatex && !isSet) ? inner : $"{{{inner}}}";
        }

        string Token(string token)
        {
            if (token is not ['\\', _, ..])
            {
                // A lone backslash is what trimming leaves of a forced space.
                return token is "~" or "\\" && isLatex ? " " : token;
            }
            return char.IsWhiteSpace(token[1]) ? " " : Command(token[1..], cursor, Inner) ?? token;
        }
    }

    private static string? Command(string name, LatexCursor cursor, Func<string, string> print)
    {
        if (Dressings.TryGetValue(name, out var dressing))
        {
            cursor.Skip('*');
            for (int skipped = 0; skipped < dressing.Skipped; skipped++)
            {
                NextArgument(cursor);
            }
            return dressing.Prints ? print(NextArgument(cursor)) : "";
        }
        return name switch
        {
            "frac" or "tfrac" or "dfrac" or "nicefrac" or "sfrac" =>
                $"{Factor(print(cursor.Argument()))}/{Factor(print(cursor.Argument()))}",
            "textsuperscript" => $"^{{{print(cursor.Argument())}}}",
            "textsubscript" => $"_{{{print(cursor.Argument())}}}",
            "footnote" or "tablefootnote" or "tnote" or "tablenotemark" => Footnotes.Of(print(NextArgument(cursor))),
            "footnotemark" or "item" => Footnotes.Of(print(cursor.Option() ?? "")),
            "footnotetext" => Footnotes.Of(cursor.Option() ?? "") + print(cursor.Argument()),
            _ => Symbols.GetValueOrDefault(name),
        };
    }

    private static string NextArgument(LatexCursor cursor)
    {
        cursor.Option();
        cursor.Option();
        return cursor.Argument();
    }

    private static string Factor(string text) => text.AsSpan().ContainsAny("+-/") ? $"({text})" : text;

    private static Dictionary<string, T> ByName<T>(params (string Names, T Meaning)[] groups) =>
        groups.SelectMany(group => group.Names.Split(' ').Select(name => (name, group.Meaning))).ToDictionary();

    [GeneratedRegex(@"\\m?kern *-?[0-9.]+ *[a-z]{2}")]
    private static partial Regex Kern();
}
