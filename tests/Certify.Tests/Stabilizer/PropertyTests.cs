using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using Certify.Families.Stabilizer;
using Certify.Runs;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.Stabilizer;

public class PropertyTests
{
    [Fact]
    public void Random_css_codes_agree_with_brute_force() =>
        ForSeeds(400, seed => AssertAgrees(new(RandomCodes.Of(seed, 1 + (int)(seed % 14), css: true))));

    [Fact]
    public void Random_general_codes_agree_with_brute_force() =>
        ForSeeds(300, seed => AssertAgrees(new(RandomCodes.Of(seed, 1 + (int)(seed % 8), css: false))));

    [Fact]
    public void Twisted_bicycle_codes_agree_with_brute_force() =>
        ForSeeds(300, seed => AssertAgrees(Proofs.Build(RandomCodes.BicycleRecipe(seed, maxCells: 7))));

    /// <summary>The pruning rules bite on codes too large to list, so here the oracle is a search with none of them.</summary>
    [Fact]
    public void Pruning_never_loses_the_lightest_logical() => ForSeeds(400, seed =>
    {
        var subject = Proofs.Build(RandomCodes.BicycleRecipe(seed, maxCells: 18));
        var code = RandomCodes.Shuffled((CssCode)subject.Code, seed);
        if (Proofs.Of(subject).Claims[Quantity.DX] is not { Lower: int distance })
        {
            return;
        }
        Assert.Equal(distance, UnprunedDistance(code.Problem(Sector.X)));
        Assert.Equal(distance, Proofs.WalkedDistance(code, Sector.X, distance, [])!.Value);
        AssertCheckerIsExact(new(code), Sector.X, distance);
        AssertCheckerIsExact(subject, Sector.X, distance);
    });

    [SkippableFact]
    public void Z3_accepts_true_bounds_and_refutes_the_next()
    {
        var z3 = Solvers.Z3();
        ForSeeds(24, seed =>
        {
            var certificate = Proofs.Of(RandomCodes.Of(seed, 6 + (int)(seed % 8), css: seed % 2 == 0));
            Assert.Equal(Outcome.Accepted, z3.Check(certificate, 1, default).Outcome);
            if (certificate.Evidence.OfType<SearchEvidence>().Any())
            {
                Assert.Equal(Outcome.Rejected, z3.Check(Forgeries.OneWeightTooFar(certificate), 1, default).Outcome);
            }
        });
    }

    private static void ForSeeds(int count, Action<ulong> assert) => Assert.All(Enumerable.Range(1, count), seed => assert((ulong)seed));

    private static void AssertAgrees(CodeSubject subject)
    {
        var certificate = Proofs.Of(subject);
        Assert.Equal(BruteForce.Of(subject.Code), BruteForce.Claimed(certificate));
        Assert.Equal(Outcome.Accepted, Proofs.CheckAfresh(certificate).Outcome);
        foreach (var sector in certificate.Claims.K == 0 ? [] : Sectors.Of(subject.Code))
        {
            AssertCheckerIsExact(subject, sector, certificate.Claims[sector.Distance()]!.Value.Lower);
        }
    }

    /// <summary>The checker's own search, with the prover out of the way, accepts the distance and nothing above it.</summary>
    private static void AssertCheckerIsExact(CodeSubject subject, Sector sector, int distance)
    {
        SearchSpace space = new(subject.Code.Problem(sector), subject.Symmetries);
        foreach (int lower in new[] { distance, distance + 1, distance + 3 })
        {
            var claim = CodeCertificate.From(subject, [
                .. Sectors.Of(subject.Code).Select(side => CodeProver.Rank(subject.Code, side)), new SearchEvidence(sector, lower, space.Even, space.Symmetries)]);
            Assert.Equal(lower == distance ? Outcome.Accepted : Outcome.Rejected, CheckRunner.Check(claim, new(Threads: 1 + lower % 2)).Outcome);
        }
    }

    private static int UnprunedDistance(DistanceProblem problem)
    {
        var trivial = Elimination.Of(problem.Trivial).Span;
        return Enumerable.Range(1, problem.Columns).First(weight => Enumerable.Range(0, problem.Columns).Any(root => Extends([root], weight)));

        bool Extends(int[] cluster, int weight) => problem.Checks.Syndrome(cluster) is [int check, ..]
            ? cluster.Length < weight && problem.Checks[check].ToArray().Any(next => next > cluster[0] && !cluster.Contains(next) && Extends([.. cluster, next], weight))
            : !trivial.Contains(Support.Of(cluster));
    }
}
