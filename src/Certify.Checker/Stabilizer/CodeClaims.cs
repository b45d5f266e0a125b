using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>The parameters claimed for a stabilizer code.</summary>
/// <param name="N">The number of qubits.</param>
/// <param name="K">The number of logical qubits.</param>
/// <param name="Bounded">Bounds on d, on dX and dZ for a CSS code (no distance if k = 0), and on any further quantity.</param>
internal sealed record CodeClaims(int N, int K, IReadOnlyList<Fact> Bounded)
{
    public Bounds? this[string quantity] => Bounded.FirstOrDefault(fact => fact.Quantity == quantity)?.Bounds;

    public static string[] Distances(StabilizerCode code) => code is CssCode ? ["d", "dX", "dZ"] : ["d"];

    /// <summary>The strongest claims that the evidence supports. It must settle k.</summary>
    public static CodeClaims From(StabilizerCode code, IReadOnlyList<CodeEvidence> evidence)
    {
        CodeFacts facts = new(code, evidence);
        var further = facts.Quantities.Except(["k", .. Distances(code), .. Sectors.Of(code).Select(RankEvidence.Quantity)]);
        var quantities = facts["k"].Lower == 0 ? further : Distances(code).Concat(further);
        return new(code.Qubits, facts["k"].Lower, [.. quantities.Select(quantity => new Fact(quantity, facts[quantity]))]);
    }

    public static CodeClaims Read(JsonField json) => new(json["n"].Integer(), json["k"].Integer(), [.. json.Members
        .Where(member => member.Key is not ("n" or "k") && !(member.Value.IsNull && member.Key is "d" or "dX" or "dZ"))
        .Select(member => member.Key.All(char.IsAsciiLetterOrDigit) ? new Fact(member.Key, Bounds.Read(member.Value)) : throw json.Error("has a key that names no quantity"))]);

    /// <summary>Each claim but commutation and n, with the fact that it states. The two ends of a distance are two claims.</summary>
    public IEnumerable<(Claim Claim, Fact Fact)> Itemized()
    {
        yield return (new("k", $"k = {K}"), new("k", Bounds.Exactly(K)));
        foreach (var (quantity, bounds) in Bounded)
        {
            if (bounds.Lower > 0)
            {
                yield return (new($"{quantity}.lower", $"{quantity} >= {bounds.Lower}"), new(quantity, Bounds.AtLeast(bounds.Lower)));
            }
            if (bounds.Upper != Bounds.Unbounded)
            {
                yield return (new($"{quantity}.upper", $"{quantity} <= {bounds.Upper}"), new(quantity, Bounds.AtMost(bounds.Upper)));
            }
        }
    }

    public Json ToJson(StabilizerCode code) => Json.Object([
        ("n", N),
        ("k", K),
        .. Distances(code).Union(Bounded.Select(fact => fact.Quantity)).Select(quantity => (quantity, (Json?)(this[quantity]?.ToJson() ?? Json.Null)))]);
}
