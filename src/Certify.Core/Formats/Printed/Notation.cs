using System.Text.RegularExpressions;

namespace Certify.Formats.Printed;

/// <summary>
/// Gives one spelling to symbols that programs and papers write in many ways. A rule removes nothing but typography,
/// so whatever no rule knows reaches the parser, which must place it or refuse it.
/// </summary>
internal static class Notation
{
    private const int MaxPlaceOfPower = 1000;

    private const string Fonts = "math(?:tt|rm|sf|bf|it|cal|bb|ds|scr)|text(?:tt|rm|sf|bf|it|sc)?|mbox|bm|boldsymbol"
        + "|hat|operatorname|emph|ensuremath";

    private const string Typesetting = "hline|hdashline|toprule|midrule|bottomrule|centering|small|footnotesize"
        + "|scriptsize|tiny|displaystyle|nonumber|notag|noindent|item|tt|rm|sf|bf";

    private const string Wrappers = @"document|table\*?|figure\*?|center|itemize|enumerate|verbatim|subequations";

    private static readonly Rule[] Latex =
    [
        // An even run of backslashes ends rows; the mark keeps the rules below from reading its end as a command.
        new("\\", @"\\\\\*?(?:\[[-0-9. ]+[a-z]{2}\])?|\\(?:cr|tabularnewline|newline)\b", "↵"),
        new("\\", @"\\\[CircleTimes\]|\\otimes(?![A-Za-z]) ?", "⊗"),
        new("\\$", @"\$|\\[\[\]()]|\\[!/]", ""),
        new("\\", $@"\\(?:begin|end)\{{(?:{Wrappers})\}}(?:\[[a-zH!]*\])?|\\(?:{Typesetting})(?![A-Za-z])", ""),
        new("\\", @"\\(?:label|cline|vspace|cmidrule(?:\([lr]*\))?|tag|documentclass|usepackage)(?:\[[^\]]*\])?\{[^{}]*\}", ""),
        new("\\", @"\\(?:left|right|[Bb]igg?[lr]?)(?![A-Za-z])\.?", ""),
        new("\\~", @"\\[,;: ]|~", " "),
        new("\\", @"\\q?quad(?![A-Za-z])|\\hspace\{[^{}]*\}", "   "),
        new("\\", @"\\(?:mathbb|mathds|mathbf|mathbbm) ?(?:\{1\}|1)|\\(?:openone|id|Id|identity)(?![A-Za-z])", "I"),
        new("\\", $@"\\(?:{Fonts})\{{((?:[^{{}}]|\{{[^{{}}]*\}})*)\}}|\\(?:{Fonts}) ([A-Za-z])", "$1$2"),
        new("\\", @"\\multicolumn\{1\}\{[^{}]*\}\{([^{}]*)\}|\\caption\{((?:[^{}]|\{[^{}]*\})*)\}", "$1$2"),
        new("\\", @"\\(?:bar|overline|tilde)(?:\{([XYZ][^{}]*)\}| ([XYZ]))", "logical_$1$2"),
        new("\\", @"\\[lcvd]?dots[bcm]?(?![A-Za-z])", " … "),
        new("\\", @"\\(?:cdot|times)(?![A-Za-z])", "·"),
        new("\\", @"\\langle(?![A-Za-z])", "⟨"),
        new("\\", @"\\rangle(?![A-Za-z])", "⟩"),
        new("\\", @"\\(?:mid|vert|vline|middle ?\|)(?![A-Za-z])", "|"),
        new("\\", @"\\(?:equiv|coloneqq)(?![A-Za-z])", "="),
        new("\\", @"\\sigma(?![A-Za-z])", "σ"),
        new("\\", @"\\([{}_])", "$1"),
    ];

    private static readonly Rule[] Symbols =
    [
        new("⎡⎢⎣⎛⎜⎝", "[⎡⎢⎣⎛⎜⎝]", "["),
        new("⎤⎥⎦⎞⎟⎠", "[⎤⎥⎦⎞⎟⎠]", "]"),
        new("〈‹", "[〈‹]", "⟨"),
        new("〉›", "[〉›]", "⟩"),
        new("‘’", "[‘’]", "'"),
        new("“”", "[“”]", "\""),
        new("−–", "[−–]", "-"),
        new("⋅", "⋅", "·"),
        new("│", "│", "|"),
        new("\u2009\u202F\u2002\u2003\u3000", @"\p{Zs}", " "),
        new("\uD835", "𝟙|𝕀", "I"),
        new("\u0304\u0305", "([XYZ])[\u0304\u0305]", "logical_$1"),
        new("₀₁₂₃₄₅₆₇₈₉", "[₀-₉]+", digits => "_" + string.Concat(digits.Value.Select(digit => digit - '₀'))),
        // Indices: X_{12}, X^{(3)} and sigma^x_1.
        new("{", @"([_^])\{ ?(\([0-9]+\)|[A-Za-z0-9_]+) ?\}", "$1$2"),
        new("σ", @"σ[_^]?([xyzXYZ])(?:[_^]\(?([0-9]+)\)?)?|σ[_^]\(?([0-9]+)\)?[_^]([xyzXYZ])", Sigma),
        new("^", @"(?<=[IXYZ])\^\(([0-9]+)\)", "_$1"),
        new("^", @"\^\(([0-9]+)\)", "^$1"),
        new("⊗", @"([IXYZ])\^?(?:\{ ?⊗ ?([0-9]{1,3}) ?\}|⊗([0-9]{1,3}))( *(?=[IXYZ]))?", TensorPower),
        // GAP writes the elements of GF(2) as powers of Z(2), and turns integers into them by a product.
        new("(", @"(?<=\]) *\* *(?:Z\(2\)(?:\^0)?|One\( ?GF\(2\) ?\))|(?:Z\(2\)(?:\^0)?|One\( ?GF\(2\) ?\)) *\* *(?=\[)", ""),
        new("(", @"\b0\*Z\(2\)(?:\^0)?", "0"),
        new("^", @"\bZ\(2\)\^0", "1"),
        // Cirq and PennyLane.
        new("(", @"(?:\b(?:qml|cirq)\.)?(?:\bPauli)?(?<![A-HJ-Wa-z])([IXYZ])\((?:q\(([0-9]+)\)|([0-9]+))\)", "$1$2$3"),
        new("@", " @ ", "*"),
        // The scalars of NumPy 2.
        new("_(", @"\bnp\.(?:(True|False)_|(?:u?int|float)[0-9]+\(([-0-9.]+)\))", "$1$2"),
        new(":", @"^""?Unnamed: 0""?", ""),
        new("&", @"& *= *&?|= *&", "="),
        // The marks of a list: 1), (a), [1] and bullets.
        new(")]", @"^[(\[]?([0-9]{1,6}|[a-h])[)\]][ \t]+(?=[""']?[+-]?[IXYZ_])", "$1: "),
        new("•", "^• *", ""),
        // R.
        new("[", @"^\[([0-9]+),\]|\[,([0-9]+)\]", index => index.Groups[1].Success ? $"r{index.Groups[1]}" : $"{index.Groups[2]}"),
    ];

    public static string Respell(string line)
    {
        foreach (var rule in Latex.Concat(Symbols))
        {
            line = rule.Apply(line);
        }
        return line.Trim();
    }

    private static string Sigma(Match match) =>
        $"{match.Groups[1]}{match.Groups[4]}{match.Groups[2]}{match.Groups[3]}".ToUpperInvariant();

    // Far into a line the power stays as it is, and is refused, so that a short file cannot expand without end.
    private static string TensorPower(Match match) => match.Index > MaxPlaceOfPower ? match.Value
        : new(match.Groups[1].Value[0], int.Parse($"{match.Groups[2]}{match.Groups[3]}"));

    /// <summary>Its pattern is built only when a line holds one of the trigger characters.</summary>
    private sealed class Rule(string triggers, string pattern, MatchEvaluator replace)
    {
        private readonly Lazy<Regex> regex = new(() => new(pattern));

        public Rule(string triggers, string pattern, string replacement)
            : this(triggers, pattern, match => match.Result(replacement))
        {
        }

        public string Apply(string line) =>
            line.AsSpan().ContainsAny(triggers) ? regex.Value.Replace(line, replace) : line;
    }
}
