using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>
/// All that follows from a list of evidence, provided that every item is true and the checks commute.
/// </summary>
internal sealed class CodeFacts
{
    private readonly Dictionary<Quantity, Bounds> known = [];

    public CodeFacts(StabilizerCode code, IReadOnlyList<CodeEvidence> evidence)
    {
        foreach (var fact in evidence.SelectMany(item => item.Asserts(code)))
        {
            Learn(fact.Quantity, fact.Bounds);
        }
        Bounds[] ranks = [.. Sectors.Of(code).Select(sector => this[RankEvidence.QuantityOf(sector)])];
        if (ranks.All(rank => rank.IsExact))
        {
            Learn(Quantity.K, Bounds.Exactly(code.Qubits - ranks.Sum(rank => rank.Lower)));
        }
        // The identity is no logical.
        Learn(Quantity.D, Bounds.AtLeast(1));
        if (code is CssCode)
        {
            int bothSides = evidence.Any(item => item is DualityEvidence)
                ? Math.Max(this[Quantity.DX].Lower, this[Quantity.DZ].Lower)
                : 0;
            Learn(Quantity.DX, Bounds.AtLeast(Math.Max(bothSides, this[Quantity.D].Lower)));
            Learn(Quantity.DZ, Bounds.AtLeast(Math.Max(bothSides, this[Quantity.D].Lower)));
            // One of the two parts of a logical is a logical, and no heavier.
            Learn(
                Quantity.D,
                new(
                    Math.Min(this[Quantity.DX].Lower, this[Quantity.DZ].Lower),
                    Math.Min(this[Quantity.DX].Upper, this[Quantity.DZ].Upper)));
        }
    }

    public IEnumerable<Quantity> Quantities => known.Keys.OrderBy(quantity => quantity.Name, StringComparer.Ordinal);

    public Bounds this[Quantity quantity] => known.GetValueOrDefault(quantity, Bounds.Unknown);

    public bool Imply(Fact claim) => known.TryGetValue(claim.Quantity, out var bounds) && bounds.Implies(claim.Bounds);

    private void Learn(Quantity quantity, Bounds bounds) => known[quantity] = this[quantity].Intersect(bounds);
}
