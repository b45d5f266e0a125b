using System.Text.RegularExpressions;
using Certify.Checker.Certificates;
using Certify.Formats;

namespace Certify.Auditing.Claims;

/// <summary>Reads a cell that is a number or a bound: 12, &lt;=24, &gt;4, 7&lt;=d&lt;=8, 7..8.</summary>
internal static partial class BoundCell
{
    private const int MaxValue = 2_000_000_000;
    private const string Number = "[0-9][0-9.,]*?";

    /// <exception cref="InputException">The cell is neither, or can be read in two ways.</exception>
    public static Bounds Parse(string cell)
    {
        string text = SpacedThousands().Replace(cell, "");
        bool isLegible = text.Length <= 100 && !TwoNumbers().IsMatch(text);
        var match = isLegible ? Shape().Match(text.Replace(" ", "")) : Match.Empty;
        if (!match.Success)
        {
            throw new InputException(
                $"{SourceLine.Quote(cell)} is not a whole number or a bound such as <=24, >4 or 7<=d<=8");
        }
        var bounds = BoundsOf(match.Groups);
        if (bounds.Lower > bounds.Upper)
        {
            throw new InputException($"no number satisfies {SourceLine.Quote(cell)}");
        }
        return bounds;
    }

    private static Bounds BoundsOf(GroupCollection parts)
    {
        if (parts["from"].Success)
        {
            return new(Value(parts["from"].Value), Value(parts["to"].Value));
        }
        // The relation before the quantity is turned round, to have the quantity on its left.
        var turned = parts["before"].Value.Select(sign => sign switch { '<' => '>', '>' => '<', _ => sign });
        return Relation(parts["after"].Value, parts["right"]).Intersect(Relation(string.Concat(turned), parts["left"]));
    }

    private static Bounds Relation(string relation, Group number) => !number.Success ? Bounds.Unknown : relation switch
    {
        "<=" or "=<" => Bounds.AtMost(Value(number.Value)),
        ">=" or "=>" => Bounds.AtLeast(Value(number.Value)),
        "<" or "<<" => Bounds.AtMost(Value(number.Value) - 1),
        ">" or ">>" => Bounds.AtLeast(Value(number.Value) + 1),
        _ => Bounds.Exactly(Value(number.Value)),
    };

    private static int Value(string number)
    {
        bool grouped = Grouped().IsMatch(number), padded = ZeroFraction().IsMatch(number);
        if (padded && Grouped().IsMatch(number.Replace('.', ',')))
        {
            throw new InputException(
                $"{SourceLine.Quote(number)} may be in thousands or have decimals; write it with digits only");
        }
        string digits = grouped ? number.Replace(",", "") : ZeroFraction().Replace(number, "");
        if (!int.TryParse(digits, out int value) || value > MaxValue)
        {
            throw new InputException($"{SourceLine.Quote(number)} is not a whole number from 0 to {MaxValue}");
        }
        return value;
    }

    [GeneratedRegex($@"^(?:(?<from>{Number})(?:\.\.\.?|--?)(?<to>{Number})|\[(?<from>[0-9]+),(?<to>[0-9]+)\]"
        + $@"|(?:(?<left>{Number})(?<before><=|>=|<<?|>>?))?[A-Za-z][A-Za-z_]*"
        + $@"(?:(?<after><=|>=|<<?|>>?|=)(?<right>{Number})|(?(left)|(?!)))"
        + $@"|(?<after><=|>=|=<|=>|<<?|>>?|=)?(?<right>{Number}))$")]
    private static partial Regex Shape();

    [GeneratedRegex("(?<=[0-9]) (?=[0-9]{3}(?![0-9]))")]
    private static partial Regex SpacedThousands();

    [GeneratedRegex("[0-9] [0-9]")]
    private static partial Regex TwoNumbers();

    [GeneratedRegex("^[1-9][0-9]{0,2}(,[0-9]{3})+$")]
    private static partial Regex Grouped();

    [GeneratedRegex("[.,]0+$")]
    private static partial Regex ZeroFraction();
}
