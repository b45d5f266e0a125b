using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using Certify.Families.Stabilizer;

namespace Certify.Tests.Harness;

/// <summary>Evidence of a chosen kind, for codes so small that the prover would search.</summary>
internal static class Arguments
{
    /// <summary>Sets deep enough for the bound, whether or not it is true.</summary>
    public static EnumerationEvidence Enumeration(DistanceProblem problem, int lower, int sets)
    {
        var normalizer = Normalizer.Of(problem);
        InformationSetCover cover = new(normalizer, Sites.Columns(normalizer), [], new(1));
        return new(problem.Sector, lower, cover.Sets(cover.Depths(sets, normalizer.HeaviestBelow(lower))));
    }

    public static EnumerationEvidence Enumeration(StabilizerCode code, Sector sector, int lower, int sets) =>
        Enumeration(code.Problem(sector), lower, sets);

    /// <summary>As an enumeration, with the least depths that the symmetries and parity allow.</summary>
    public static QubitEnumerationEvidence QubitEnumeration(
        StabilizerCode code, Sector sector, int lower, int sets, params IReadOnlyList<int[]> symmetries)
    {
        var normalizer = Normalizer.Of(code.Problem(sector));
        InformationSetCover cover = new(normalizer, Sites.Qubits(normalizer), symmetries, new(1));
        int step = new SearchSpace(code.Problem(sector), []).WeightStep;
        return new(sector, lower, cover.Sets(cover.Depths(sets, (lower - 1) / step * step)), symmetries);
    }

    /// <summary>With the exact distance as its bound; null if the checks are no graph.</summary>
    public static PathEvidence? Paths(StabilizerCode code, Sector sector)
    {
        return (PathEvidence?)PathArgument.For(new(code.Problem(sector), []), new())?.Raise(new(0, code.Qubits + 1)).Evidence;
    }

    /// <summary>The ranks and one item, and all that they claim.</summary>
    public static CodeCertificate Certificate(StabilizerCode code, CodeEvidence evidence) =>
        CodeCertificate.From(new(code), [.. Sectors.Of(code).Select(sector => CodeProver.Rank(code, sector)), evidence]);
}
