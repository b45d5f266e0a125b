using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;

namespace Certify.Verdicts;

/// <summary>
/// A code with k = 0 has no logical operator, so every lower bound on their weights is true and says nothing.
/// </summary>
internal static class DistanceClaims
{
    public const string NeedALogicalQubit = "A distance is claimed only of a code with k > 0.";

    private static readonly Quantity[] Quantities = [Quantity.D, Quantity.DX, Quantity.DZ];

    public static bool AreMade(CodeClaims claims) => claims.Bounded.Any(fact => fact.Quantity.IsDistance);

    public static bool AreVacuous(CodeClaims claims) =>
        claims.K <= 0 && claims.Bounded.Any(fact => fact.Quantity.NeedsALogical);

    /// <summary>
    /// The claims to state in a file that may hold only part of the evidence. One that the whole evidence does not
    /// support either is among them, for the checker to reject.
    /// </summary>
    public static List<(Claim Claim, Fact Fact)> ToState(
        CodeClaims claims, IReadOnlyList<Fact> ofWholeEvidence, IReadOnlyList<Fact> ofFile)
    {
        return [.. claims.Itemized().Where(item => Imply(ofFile, item.Fact) || !Imply(ofWholeEvidence, item.Fact))];

        static bool Imply(IReadOnlyList<Fact> known, Fact claim) =>
            known.Any(fact => fact.Quantity == claim.Quantity && fact.Bounds.Implies(claim.Bounds));
    }

    /// <summary>
    /// The stated claims, without the lower bounds if nothing among them shows that there is a logical.
    /// </summary>
    public static IEnumerable<string> WithoutEmptyBounds(IReadOnlyList<string> stated)
    {
        bool hasLogical = stated.Contains("k") || Quantities.Any(quantity => stated.Contains($"{quantity}.upper"));
        return hasLogical ? stated : stated.Except(Quantities.Select(quantity => $"{quantity}.lower"));
    }
}
