using System.Text.RegularExpressions;
using Certify.Formats;

namespace Certify.Families.Bruhat;

/// <summary>Coxeter groups by name. Finite types are numbered as in Bourbaki.</summary>
internal static partial class CoxeterNames
{
    public const string Examples = "A4, B4, D4, E8, F4, G2, H3, I2(7), C2^8, K4(3) or triangle(2,3,7)";

    /// <summary>Null if the text does not look like a name, and so may be a path.</summary>
    public static CoxeterGroup? TryParse(string text)
    {
        if (Name().Match(text) is not { Success: true } name)
        {
            return null;
        }
        int[] labels =
        [
            .. name.Groups["label"].Captures.Select(label => Label(label.Value, problem => new($"{text}: {problem}"))),
        ];
        int? index = Size(name.Groups["index"], text), power = Size(name.Groups["power"], text);
        return (name.Groups["family"].Value.ToUpperInvariant(), index, power, labels) switch
        {
            ("C" or "Z", 2, int n, []) => new(n, []),
            ("A", 1, int n, []) => new(n, []),
            ("A", int n, null, []) => Path(n),
            ("B" or "C", >= 2 and int n, null, []) => Path(n, (n - 2, n - 1, 4)),
            ("D", >= 3 and int n, null, []) => Path(n, (n - 2, n - 1, 2), (n - 3, n - 1, 3)),
            ("E", >= 6 and int n, null, []) => Path(n, (0, 1, 2), (1, 2, 2), (0, 2, 3), (1, 3, 3)),
            ("F", 4, null, []) => Path(4, (1, 2, 4)),
            ("G", 2, null, []) => Path(2, (0, 1, 6)),
            ("H", >= 2 and int n, null, []) => Path(n, (0, 1, 5)),
            ("I", 2, null, [int m]) => Path(2, (0, 1, m)),
            ("K", int n, null, [int m]) => new(
                n,
                Enumerable.Range(0, n).SelectMany(t => Enumerable.Range(0, t).Select(s => (s, t, m)))),
            ("TRIANGLE" or "DELTA" or "Δ", null, null, [int m12, int m13, int m23]) => new(
                3,
                [(0, 1, m12), (0, 2, m13), (1, 2, m23)]),
            _ => throw new InputException(
                $"there is no Coxeter group '{text}'; write one like {Examples}, or ./{text} for a file"),
        };
    }

    /// <summary>An off-diagonal entry of a Coxeter matrix.</summary>
    public static int Label(string text, Func<string, InputException> error)
    {
        if (text.ToUpperInvariant() is "0" or "INF" or "INFINITY" or "∞")
        {
            return CoxeterGroup.Infinity;
        }
        if (int.TryParse(text, out int label) && label is >= 2 and <= CoxeterGroup.MaxLabel)
        {
            return label;
        }
        throw error(
            $"the label {SourceLine.Quote(text)} must be a whole number from 2 to {CoxeterGroup.MaxLabel}, "
                + "or 0 or inf for infinity");
    }

    private static int? Size(Group digits, string text)
    {
        if (!digits.Success)
        {
            return null;
        }
        if (int.TryParse(digits.Value, out int size) && size is >= 1 and <= CoxeterGroup.MaxRank)
        {
            return size;
        }
        throw new InputException($"{text}: a group must have from 1 to {CoxeterGroup.MaxRank} generators");
    }

    /// <summary>A path with labels 3, then the changes.</summary>
    private static CoxeterGroup Path(int rank, params (int, int, int)[] changes) =>
        new(rank, Enumerable.Range(1, rank - 1).Select(t => (t - 1, t, 3)).Concat(changes));

    [GeneratedRegex(
        @"^(?:(?<family>[A-Za-z])_?(?<index>[0-9]+)(?:\s*\^\s*(?<power>[0-9]+))?|(?<family>(?i:triangle|delta)|Δ))\s*(?:\(\s*(?<label>[^\s,()]+)(?:[\s,]+(?<label>[^\s,()]+))*\s*\))?\z"
    )]
    private static partial Regex Name();
}
