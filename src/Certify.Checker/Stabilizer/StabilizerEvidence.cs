using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>
/// Evidence that only a stabilizer code can have. Ranks and lower bounds belong to any distance problem.
/// </summary>
internal abstract record StabilizerEvidence : CodeEvidence
{
    /// <summary>Certificates that lie inside the item.</summary>
    public virtual IEnumerable<Certificate> Nested => [];

    /// <summary>What the item says that it shows. Each checker must establish exactly this.</summary>
    public abstract IEnumerable<Fact> Asserts(StabilizerCode code);
}

internal static class EvidenceFacts
{
    /// <summary>What any item of evidence says that it shows about a stabilizer code.</summary>
    public static IEnumerable<Fact> Asserts(this CodeEvidence evidence, StabilizerCode code) => evidence switch
    {
        RankEvidence rank => [new(RankEvidence.QuantityOf(rank.Sector), Bounds.Exactly(rank.Basis.RowCount))],
        LowerBoundEvidence bound => [new(bound.Sector.Distance(), Bounds.AtLeast(bound.Lower))],
        _ => ((StabilizerEvidence)evidence).Asserts(code),
    };
}
