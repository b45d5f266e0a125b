using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>
/// A lower bound on a distance: a search of the sector's <see cref="DistanceProblem"/> finds no lighter logical.
/// </summary>
/// <param name="Sector">The operators searched.</param>
/// <param name="Lower">No logical weighs less.</param>
/// <param name="Even">
/// Checks that sum to the all-ones vector, which makes every logical even; null if there are none.
/// </param>
/// <param name="Symmetries">
/// Permutations of the columns that keep both spans. The search starts from one column of each orbit.
/// </param>
internal sealed record SearchEvidence(Sector Sector, int Lower, int[]? Even, IReadOnlyList<int[]> Symmetries)
    : LowerBoundEvidence
{
    /// <summary>The search recurses once for each column taken.</summary>
    public const int MaxLower = 1000;

    public override string Kind => "search";

    /// <summary>The largest weight that the search must rule out.</summary>
    public int MaxWeight => Even is null ? Lower - 1 : (Lower - 1) / 2 * 2;

    public static SearchEvidence Read(JsonField json, DistanceProblem problem) => new(
        json["sector"].SectorAmong(problem.Sector),
        ReadLower(json, problem),
        json.Optional("even")?.Support(problem.GivenChecks.RowCount),
        [.. json["symmetries"].Items.Select(images => images.Integers())]);

    public override Json Content() =>
        Json.Object(
            ("sector", Sector.ToJson()),
            ("lower", Lower),
            ("even", Even is null ? null : (Json)Even),
            ("symmetries", Json.Array(Symmetries, images => images)));
}
