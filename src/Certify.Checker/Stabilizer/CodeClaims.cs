using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>The parameters claimed for a code.</summary>
/// <param name="N">The number of qubits.</param>
/// <param name="K">The number of logical qubits.</param>
/// <param name="Bounded">
/// Bounds on d, on dX and dZ for a CSS code (no distance if k = 0), and on any further quantity.
/// </param>
internal sealed record CodeClaims(int N, int K, IReadOnlyList<Fact> Bounded)
{
    public string Headline => this[Quantity.D] is { } d ? $"[[{N},{K},{d}]]" : $"[[{N},{K}]]";

    public Bounds? this[Quantity quantity] => Bounded.FirstOrDefault(fact => fact.Quantity == quantity)?.Bounds;

    public static Quantity[] Distances(StabilizerCode code) =>
        code is CssCode ? [Quantity.D, Quantity.DX, Quantity.DZ] : [Quantity.D];

    /// <summary>The strongest claims that the evidence supports. It must settle k.</summary>
    public static CodeClaims From(StabilizerCode code, IReadOnlyList<CodeEvidence> evidence)
    {
        CodeFacts facts = new(code, evidence);
        var further = facts.Quantities.Except([
            Quantity.K,
            .. Distances(code),
            .. Sectors.Of(code).Select(RankEvidence.QuantityOf),
        ]);
        var quantities = facts[Quantity.K].Lower == 0 ? further : Distances(code).Concat(further);
        return new(
            code.Qubits,
            facts[Quantity.K].Lower,
            [.. quantities.Select(quantity => new Fact(quantity, facts[quantity]))]);
    }

    /// <param name="json">The claims.</param>
    /// <param name="ownKeys">The keys that the caller reads itself.</param>
    public static CodeClaims Read(JsonField json, params IReadOnlyList<string> ownKeys)
    {
        var (n, k) = (json["n"].Integer(), json["k"].Integer());
        List<Fact> bounded = [];
        foreach (var (key, value) in json.Members)
        {
            if (key is "n" or "k" || ownKeys.Contains(key) || (value.IsNull && new Quantity(key).IsDistance))
            {
                continue;
            }
            if (!key.All(char.IsAsciiLetterOrDigit))
            {
                throw json.Error("has a key that names no quantity");
            }
            bounded.Add(new(new(key), Bounds.Read(value)));
        }
        return new(n, k, bounded);
    }

    public IEnumerable<Fact> Facts() =>
        [new(Quantity.N, Bounds.Exactly(N)), new(Quantity.K, Bounds.Exactly(K)), .. Bounded];

    /// <summary>
    /// Returns only if the claims bound just these distances, or none if k = 0, and no better than shown.
    /// </summary>
    public void RequireDistances(IReadOnlyList<Fact> shown)
    {
        RejectedException.Unless(
            Bounded.Count == (K == 0 ? 0 : shown.Count), "the distances must be null exactly when k = 0");
        foreach (var (quantity, bounds) in K == 0 ? [] : shown)
        {
            RejectedException.Unless(
                this[quantity] is { } claimed && bounds.Implies(claimed),
                $"the evidence does not show that {quantity} is {this[quantity]}");
        }
    }

    /// <summary>
    /// Each claim but commutation and n, with the fact that it states. The two ends of a distance are two claims.
    /// </summary>
    public IEnumerable<(Claim Claim, Fact Fact)> Itemized()
    {
        yield return (new("k", $"k = {K}"), new(Quantity.K, Bounds.Exactly(K)));
        foreach (var (quantity, bounds) in Bounded)
        {
            if (bounds.Lower > 0)
            {
                yield return (
                    new($"{quantity}.lower", $"{quantity} >= {bounds.Lower}"),
                    new(quantity, Bounds.AtLeast(bounds.Lower)));
            }
            if (bounds.Upper != Bounds.Unbounded)
            {
                yield return (
                    new($"{quantity}.upper", $"{quantity} <= {bounds.Upper}"),
                    new(quantity, Bounds.AtMost(bounds.Upper)));
            }
        }
    }

    /// <summary>The listed distances are written even if they are null.</summary>
    public Json ToJson(IReadOnlyList<Quantity> distances) => Json.Object(
    [
        ("n", N),
        ("k", K),
        .. distances.Union(Bounded.Select(fact => fact.Quantity))
            .Select(quantity => (quantity.Name, (Json?)(this[quantity]?.ToJson() ?? Json.Null))),
    ]);
}
