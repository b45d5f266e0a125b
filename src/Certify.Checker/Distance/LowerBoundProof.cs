using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>
/// All that a lower bound on one distance problem needs, for subjects that hold no ranks of their own.
/// </summary>
/// <param name="Trivial">The rank of the given trivial rows, which are of the problem's sector.</param>
/// <param name="Checks">The rank of the given checks, which are of the opposite sector.</param>
/// <param name="Argument">Null for the bound 1, which holds because the zero vector is trivial.</param>
internal sealed record LowerBoundProof(RankEvidence Trivial, RankEvidence Checks, LowerBoundEvidence? Argument)
{
    public int Lower => Argument?.Lower ?? 1;

    public IReadOnlyList<CodeEvidence> Items => Argument is null ? [Trivial, Checks] : [Trivial, Checks, Argument];

    public static LowerBoundProof Read(JsonField json, DistanceProblem problem, IReadOnlyList<LowerBoundKind> kinds)
    {
        JsonField[] items = [.. json.Items];
        if (items.Length is not (2 or 3) || items[..2].Any(item => item["kind"].Text() != RankEvidence.KindName))
        {
            throw json.Error("must list two ranks, and then at most one lower bound");
        }
        var trivial = RankEvidence.Read(items[0], problem.Sector, problem.GivenTrivial);
        var checks = RankEvidence.Read(items[1], problem.Sector.Opposite(), problem.GivenChecks);
        if (items is not [_, _, var argument])
        {
            return new(trivial, checks, null);
        }
        var kind = kinds.FirstOrDefault(kind => kind.Name == argument["kind"].Text())
            ?? throw argument["kind"].Error("is not a kind of lower bound that this release knows");
        return new(trivial, checks, kind.Read(argument, problem));
    }

    public Json ToJson() => Json.Array(Items, item => item.ToJson());

    /// <summary>No logical of the problem weighs less than <see cref="Lower"/>, if the session is accepted.</summary>
    public void Check(DistanceProblem problem, CheckSession session)
    {
        var trivial = RankChecker.Check(Trivial, problem.GivenTrivial);
        var checks = RankChecker.Check(Checks, problem.GivenChecks);
        RankedProblem ranked = new(problem, checks, trivial);
        RejectedException.Unless(problem.IsOrthogonal(), "a trivial vector violates a check");
        if (Argument is not null)
        {
            session.Require(Argument, ranked);
        }
    }
}
