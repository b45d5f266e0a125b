using Certify.Auditing.Claims;
using Certify.Checker.Certificates;
using Certify.Proving;
using Certify.Recipes;

namespace Certify.Auditing;

/// <summary>
/// A family whose published rows are random instances, printed without their seeds. It is untrusted: the
/// auditor builds, proves and judges the instance that it offers.
/// </summary>
internal interface IRandomFamily
{
    /// <summary>
    /// Whether the recipe, with the row's cells filled in, is of this family and leaves its seed open.
    /// </summary>
    bool Handles(string recipe);

    /// <summary>Tries up to <see cref="RandomRow.Seeds"/> seeds. On cancellation it returns what it has.</summary>
    Reach Search(RandomRow row, RecipeBuilder builder, ProverOptions options);
}

/// <summary>A row to reach.</summary>
/// <param name="Recipe">The recipe, without a seed.</param>
/// <param name="Claims">The printed cells.</param>
/// <param name="SidesUnordered">Whether dX and dZ may be exchanged.</param>
/// <param name="Seeds">The most seeds to try.</param>
internal sealed record RandomRow(string Recipe, IReadOnlyList<CellClaim> Claims, bool SidesUnordered, int Seeds)
{
    /// <summary>What the row says of n, k, d, dX, dZ or max_weight; no bounds if it says nothing.</summary>
    public Bounds this[string quantity] =>
        Claims.Where(claim => claim.Quantity == quantity)
            .Aggregate(Bounds.Unknown, (bounds, claim) => bounds.Intersect(claim.Bounds));

    public bool Admits(string quantity, int value) => Bounds.Exactly(value).Implies(this[quantity]);
}

/// <summary>The end of a search for a row.</summary>
/// <param name="SeedsTried">How many instances were looked at.</param>
/// <param name="Recipe">
/// The full recipe, with its seed, of a hit or else of the nearest miss worth keeping; null if there is none.
/// </param>
/// <param name="Remark">A few words for the report.</param>
internal sealed record Reach(int SeedsTried, string? Recipe, string? Remark = null);
