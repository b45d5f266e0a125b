using System.Numerics;
using System.Text.RegularExpressions;
using Fractions;

namespace Certify.Auditing.Claims;

/// <summary>A rounded value of a ratio.</summary>
/// <param name="Ratio">What it is a value of.</param>
/// <param name="Text">As printed.</param>
/// <param name="Low">The values that it may have been rounded from are above this.</param>
/// <param name="High">And below this.</param>
internal sealed partial record RatioClaim(Ratio Ratio, string Text, Fraction Low, Fraction High)
{
    /// <summary>Programs print more digits than they compute.</summary>
    private static readonly Fraction Precision = new(1, 1_000_000);

    public required ClaimColumn Column { get; init; }

    /// <summary>Empty, or how the ratio is bounded by the value.</summary>
    public string Relation { get; init; } = "";

    /// <summary>Whether the cell says that it is only near the value.</summary>
    public bool IsRough { get; init; }

    /// <summary>Null if the cell is no number. Its last digit may have been rounded either way.</summary>
    public static RatioClaim? Parse(string cell, ClaimColumn column)
    {
        var match = Value().Match(cell.Replace(" ", ""));
        if (!match.Success)
        {
            return null;
        }
        var (low, high) = match.Groups["bottom"].Success ? Quotient(match) : Rounded(match);
        int scale = match.Groups["percent"].Success || column.Column.FullName.Contains('%') ? 100 : 1;
        string sign = match.Groups["sign"].Value;
        string relation = sign is ['<' or '>', ..] ? sign : column.Meaning.Relation;
        string text = sign.Length == 0 ? relation + cell : cell;
        return new(column.Meaning.Ratio!, text, low / scale, high / scale)
        {
            Column = column,
            Relation = sign == "=" ? "" : relation,
            IsRough = sign is "≈" or "~",
        };
    }

    public bool Matches(Fraction? value) => value > Low && value < High;

    private static (Fraction, Fraction) Quotient(Match match)
    {
        var top = BigInteger.Parse(match.Groups["whole"].ValueSpan);
        var bottom = BigInteger.Parse(match.Groups["bottom"].ValueSpan);
        // Rates are rounded to the inverse of a whole number, as in 1/23 for 2/45.
        return top.IsOne && bottom > 1
            ? (new Fraction(top, bottom + 1), new Fraction(top, bottom - 1))
            : Around(new Fraction(top, bottom), Precision * Precision);
    }

    private static (Fraction, Fraction) Rounded(Match match)
    {
        string decimals = match.Groups["decimals"].Value;
        int exponent = match.Groups["exponent"].Success ? int.Parse(match.Groups["exponent"].ValueSpan) : 0;
        var unit = Fraction.Pow(10, exponent - decimals.Length);
        var value = unit * BigInteger.Parse(match.Groups["whole"].Value + decimals);
        return Around(value, unit > value * Precision ? unit : value * Precision);
    }

    private static (Fraction, Fraction) Around(Fraction value, Fraction slack) => (value - slack, value + slack);

    [GeneratedRegex("^(?<sign>[<>]=?|[=≈~])?(?:(?<whole>[0-9]{1,18})/(?<bottom>[1-9][0-9]{0,17})"
        + "|(?=[.]?[0-9])(?<whole>[0-9]{0,18})(?:[.,](?<decimals>[0-9]{1,30}))?"
        + @"(?:[eE](?<exponent>[-+]?[0-9]{1,2})|[x*]10\^\{?(?<exponent>-?[0-9]{1,2})\}?)?)(?<percent>%)?$")]
    private static partial Regex Value();
}
