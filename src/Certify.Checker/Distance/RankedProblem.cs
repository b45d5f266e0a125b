using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>A distance problem with the spans of its two given matrices, which every lower bound needs.</summary>
internal sealed class RankedProblem(DistanceProblem problem, RowSpace givenChecks, RowSpace givenTrivial)
{
    public DistanceProblem Problem => problem;

    public RowSpace GivenChecks => givenChecks;

    public RowSpace GivenTrivial => givenTrivial;

    public RowSpace CheckSpan => field ??= problem.CheckSpan(givenChecks);

    public RowSpace TrivialSpan => field ??= problem.TrivialSpan(givenTrivial);

    /// <summary>Whether a permutation of the columns keeps both spans, and so takes logicals to logicals.</summary>
    public bool IsKeptBy(int[] images) =>
        CheckSpan.IsKeptBy(problem.Checks, images) && TrivialSpan.IsKeptBy(problem.Trivial, images);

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
