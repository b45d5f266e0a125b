using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>A distance problem with the spans of its two given matrices, which every lower bound needs.</summary>
internal sealed record RankedProblem(DistanceProblem Problem, RowSpace GivenChecks, RowSpace GivenTrivial)
{
    public RankedProblem WithNothingTrivial()
    {
        var bare = Problem.WithNothingTrivial();
        return new(bare, GivenChecks, new(bare.GivenTrivial, []));
    }

    public bool SameAs(RankedProblem other) => Problem.Sector == other.Problem.Sector
        && Problem.GivenChecks.SameAs(other.Problem.GivenChecks)
        && Problem.GivenTrivial.SameAs(other.Problem.GivenTrivial)
        && GivenChecks.SameAs(other.GivenChecks)
        && GivenTrivial.SameAs(other.GivenTrivial);
}
