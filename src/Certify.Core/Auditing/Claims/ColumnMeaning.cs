using System.Text.RegularExpressions;
using Certify.Auditing.Tables;

namespace Certify.Auditing.Claims;

/// <summary>How surely a column's name says what it holds.</summary>
internal enum Certainty
{
    /// <summary>Papers also use the name for other things. A cell can be confirmed, but never refuted.</summary>
    Guess,

    /// <summary>As good as sure, unless another column surely holds the same quantity.</summary>
    Likely,

    Sure,
}

/// <summary>What the name of a column says that its cells claim.</summary>
/// <param name="Quantity">One of <see cref="CellClaim.Quantities"/>, <see cref="Sides"/>, or a ratio's name.</param>
/// <param name="Certainty">How surely.</param>
internal sealed partial record ColumnMeaning(string Quantity, Certainty Certainty)
{
    /// <summary>For cells that hold dX and then dZ.</summary>
    public const string Sides = "dX,dZ", SidesReversed = "dZ,dX";

    private static readonly Dictionary<string, ColumnMeaning> Names = new (string Names, ColumnMeaning Meaning)[]
    {
        ("n blocklength codelength lengthn qubitsn dataqubits physicalqubitsn ndata", new("n", Certainty.Likely)),
        ("length qubits nqubits physicalqubits", new("n", Certainty.Guess)),
        ("k logicalqubits logicalqubitsk logicals encodedqubits dimensionk", new("k", Certainty.Likely)),
        ("dimension logical", new("k", Certainty.Guess)),
        ("distance dist mindistance mindist distanced mindistanced distancedmin", new("d", Certainty.Sure)),
        ("d dmin mind dq dminq mindistancedmin", new("d", Certainty.Likely)),
        ("dx distx xdistance distancex distancedx xdistancedx dxmin dminx", new("dX", Certainty.Likely)),
        ("dz distz zdistance distancez distancedz zdistancedz dzmin dminz", new("dZ", Certainty.Likely)),
        ("dx,dz dx/dz dx/z distancedx/dz", new(Sides, Certainty.Likely)),
        ("dz,dx dz/dx", new(SidesReversed, Certainty.Likely)),
        ("gauge gaugequbits gaugequbitsr gaugequbitsg", new("gauge", Certainty.Likely)),
        ("maxweight wmax maxcheckweight maxstabilizerweight maxstabiliserweight", new("max_weight", Certainty.Likely)),
        ("w weight checkweight stabilizerweight stabiliserweight", new("max_weight", Certainty.Guess)),
        ("rate encodingrate rater encodingrater", Of(Ratio.Rate, Certainty.Sure) with { IsAnyRate = true }),
        ("r", Of(Ratio.Rate, Certainty.Guess) with { IsAnyRate = true }),
        ("netrate netencodingrate netencodingrater", Of(Ratio.NetRate, Certainty.Guess)),
        ("fom figuremerit merit", Of(Ratio.Merit, Certainty.Guess)),
    }.SelectMany(group => group.Names.Split(' ').Select(name => (name, group.Meaning))).ToDictionary();

    /// <summary>Empty, or how the quantity is bounded by the column's numbers, as in &lt;=.</summary>
    public string Relation { get; init; } = "";

    public Ratio? Ratio { get; init; }

    /// <summary>Whether the header just says "rate", which may count check qubits too.</summary>
    public bool IsAnyRate { get; init; }

    public bool IsDistance => Quantity is "d" or "dX" or "dZ" or Sides or SidesReversed;

    public static ColumnMeaning Of(NamedClaim claim)
    {
        var meaning = Ratio.Parse(claim.Quantity) is { } ratio
            ? Of(ratio, Certainty.Sure) : new(claim.Quantity, Certainty.Sure);
        return meaning with { Relation = claim.Relation };
    }

    /// <summary>Null if the name is not that of a parameter.</summary>
    public static ColumnMeaning? Of(Column column)
    {
        string name = Footnotes.Without(column.Name), group = Footnotes.Without(column.Group);
        if ((OfName(name) ?? OfName($"{group} {name}")) is not { } meaning)
        {
            return null;
        }
        if (meaning is { IsDistance: true, Relation: "" })
        {
            meaning = meaning with { Relation = RelationIn(group) };
        }
        return Header.Key(column.Name) == Header.Key(meaning.Quantity)
            ? meaning with { Certainty = Certainty.Sure } : meaning;
    }

    private static ColumnMeaning Of(Ratio ratio, Certainty certainty) => new(ratio.Name, certainty) { Ratio = ratio };

    private static ColumnMeaning? OfName(string name)
    {
        // d_X, dUB and "d upper" all fall into words.
        string spaced = WordBreak().Replace(name, " ");
        string relation = RelationIn(spaced);
        if (Ratio.Parse(Bound().Replace(name, "")) is { } ratio)
        {
            return Of(ratio, Certainty.Sure) with { Relation = relation };
        }
        string rest = Bound().Replace(spaced, " ");
        string key = Key(Filler().Replace(rest, ""));
        if ((Names.GetValueOrDefault(Key(rest)) ?? Names.GetValueOrDefault(key)) is not { } meaning)
        {
            return null;
        }
        string quantity = meaning.Quantity == "k" && rest.Contains('K') ? "K" : meaning.Quantity;
        return meaning with { Quantity = quantity, Relation = relation };
    }

    private static string Key(string words) => string.Concat(words.ToLowerInvariant()
        .Where(letter => !" -{}()[]^.#:%\\".Contains(letter))).Trim(',')
        .Replace("minimum", "min").Replace("minimal", "min").Replace("maximum", "max").Replace("e,d", "ed");

    private static string RelationIn(string name)
    {
        var bounds = Bound().Matches(name);
        return bounds switch
        {
            [var bound] when bound.Groups["upper"].Success => "<=",
            [var bound] when bound.Groups["lower"].Success => ">=",
            [var bound] => bound.Value,
            _ => "",
        };
    }

    [GeneratedRegex(@"[<>]=?|\b(?:(?<upper>upper(?:[ -]?bounds?)?|u\.?b|at most)"
        + @"|(?<lower>lower(?:[ -]?bounds?)?|l\.?b|at least))\b", RegexOptions.IgnoreCase)]
    private static partial Regex Bound();

    [GeneratedRegex("_|(?<=[a-z])(?=[A-Z])")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"\b(?:on|of|for|the|code|quantum|number|num|exact|claimed|reported|parameters"
        + @"|true|actual|certified|m?ilp|mip|sat)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Filler();
}
