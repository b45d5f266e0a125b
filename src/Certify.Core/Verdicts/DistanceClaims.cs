using Certify.Checker.Stabilizer;

namespace Certify.Verdicts;

/// <summary>A code with k = 0 has no logical operator, so every lower bound on their weights is true and says nothing.</summary>
internal static class DistanceClaims
{
    public const string NeedALogicalQubit = "A distance is claimed only of a code with k > 0.";

    private static readonly string[] Quantities = ["d", "dX", "dZ"];

    public static bool AreMade(CodeClaims claims) => claims.Bounded.Any(fact => Quantities.Contains(fact.Quantity));

    public static bool AreVacuous(CodeClaims claims) => claims.K <= 0 && AreMade(claims);

    /// <summary>The stated claims, without the lower bounds if nothing among them shows that there is a logical.</summary>
    public static IEnumerable<string> WithoutEmptyBounds(IReadOnlyList<string> stated)
    {
        bool hasLogical = stated.Contains("k") || Quantities.Any(quantity => stated.Contains($"{quantity}.upper"));
        return hasLogical ? stated : stated.Except(Quantities.Select(quantity => $"{quantity}.lower"));
    }
}
