using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>All that follows from a list of evidence, provided that every item is true and the checks commute.</summary>
internal sealed class CodeFacts
{
    private readonly SortedDictionary<string, Bounds> known = new(StringComparer.Ordinal);

    public CodeFacts(StabilizerCode code, IReadOnlyList<CodeEvidence> evidence)
    {
        foreach (var fact in evidence.SelectMany(item => item.Asserts(code)))
        {
            Learn(fact.Quantity, fact.Bounds);
        }
        Bounds[] ranks = [.. Sectors.Of(code).Select(sector => this[RankEvidence.Quantity(sector)])];
        if (ranks.All(rank => rank.IsExact))
        {
            Learn("k", Bounds.Exactly(code.Qubits - ranks.Sum(rank => rank.Lower)));
        }
        // The identity is no logical.
        Learn("d", Bounds.AtLeast(1));
        if (code is CssCode)
        {
            int bothSides = evidence.Any(item => item is DualityEvidence) ? Math.Max(this["dX"].Lower, this["dZ"].Lower) : 0;
            Learn("dX", Bounds.AtLeast(Math.Max(bothSides, this["d"].Lower)));
            Learn("dZ", Bounds.AtLeast(Math.Max(bothSides, this["d"].Lower)));
            // One of the two parts of a logical is a logical, and no heavier.
            Learn("d", new(Math.Min(this["dX"].Lower, this["dZ"].Lower), Math.Min(this["dX"].Upper, this["dZ"].Upper)));
        }
    }

    public IEnumerable<string> Quantities => known.Keys;

    public Bounds this[string quantity] => known.GetValueOrDefault(quantity, Bounds.Unknown);

    public bool Imply(Fact claim) => known.TryGetValue(claim.Quantity, out var bounds) && bounds.Implies(claim.Bounds);

    private void Learn(string quantity, Bounds bounds) => known[quantity] = this[quantity].Intersect(bounds);
}
