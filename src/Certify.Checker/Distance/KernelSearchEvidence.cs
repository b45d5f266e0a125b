using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>
/// A lower bound by a search of the problem with nothing trivial. Every logical is a logical of that problem too, and
/// its symmetries need keep only the checks. The fields are those of <see cref="SearchEvidence"/>.
/// </summary>
internal sealed record KernelSearchEvidence(Sector Sector, int Lower, int[]? Even, IReadOnlyList<int[]> Symmetries)
    : LowerBoundEvidence
{
    public override string Kind => "kernel-search";

    public SearchEvidence Search => new(Sector, Lower, Even, Symmetries);

    /// <summary>The same bound as a search of the problem itself, which the symmetries may not keep.</summary>
    public SearchEvidence WithoutSymmetries => Search with { Symmetries = [] };

    public static KernelSearchEvidence Of(SearchEvidence search) =>
        new(search.Sector, search.Lower, search.Even, search.Symmetries);

    public static KernelSearchEvidence Read(JsonField json, DistanceProblem problem) =>
        Of(SearchEvidence.Read(json, problem));

    public override Json Content() => Search.Content();
}
