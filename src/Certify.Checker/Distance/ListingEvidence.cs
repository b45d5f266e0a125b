using Certify.Checker.Algebra;
using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>
/// A lower bound together with all the logicals that meet it: a search finds no other of that weight or less.
/// </summary>
/// <param name="Sector">The operators searched.</param>
/// <param name="Lower">No logical weighs less.</param>
/// <param name="Symmetries">Permutations of the columns that keep both spans, and the list.</param>
/// <param name="Logicals">Vectors of that weight. Every logical of that weight is among them.</param>
internal sealed record ListingEvidence(Sector Sector, int Lower, IReadOnlyList<int[]> Symmetries, SparseMatrix Logicals)
    : LowerBoundEvidence
{
    public override string Kind => "listing";

    /// <summary>The same bound without the list, by a shorter search.</summary>
    public SearchEvidence Unlisted => new(Sector, Lower, null, Symmetries);

    public static ListingEvidence Read(JsonField json, DistanceProblem problem) => new(
        json["sector"].SectorAmong(problem.Sector),
        ReadLower(json, problem),
        [.. json["symmetries"].Items.Select(images => images.Integers())],
        json["logicals"].Matrix(problem.Columns));

    /// <summary>
    /// What the search's rules exchange for a logical: its images, and its sums with stabilizers that add no weight.
    /// </summary>
    public static IEnumerable<int[]> Neighbours(int[] logical, SparseMatrix trivial, IReadOnlyList<int[]> symmetries)
    {
        var sums = logical.SelectMany(column => trivial.Transpose[column].ToArray()).CountBy(row => row)
            .Where(shared => 2 * shared.Value >= trivial[shared.Key].Length)
            .Select(shared => Support.Add(logical, trivial[shared.Key]));
        return symmetries.Select(images => Support.Map(logical, images)).Concat(sums);
    }

    public override Json Content() => Json.Object([.. Unlisted.Content().Members, ("logicals", Logicals)]);
}
