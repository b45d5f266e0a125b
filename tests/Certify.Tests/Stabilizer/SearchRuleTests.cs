using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using Certify.Tests.Harness;

namespace Certify.Tests.Stabilizer;

public class SearchRuleTests
{
    [Fact]
    public void The_images_of_a_case_are_its_orbit()
    {
        var subject = Proofs.Build("gross");
        SearchSpace space = new(subject.Code.Problem(Sector.X), []);
        var cases = new SearchTree(new(space.Problem), space.TrivialSpan, subject.Symmetries, maxWeight: 12).Cases;
        Assert.Equal([3, 3, 3, 3, 3, 2, 2, 2, 2, 2, 1, 2, 2, 1], cases.Select(each => each.Held.Length));
        foreach (var (held, images) in cases)
        {
            var sets = images.Select(set => string.Join(',', set.Order())).ToHashSet();
            Assert.Equal(72, sets.Count);
            Assert.Contains(string.Join(',', held.Order()), sets);
            Assert.All(subject.Symmetries, symmetry => Assert.Subset(sets, images.Select(set => string.Join(',', Support.Map(set, symmetry))).ToHashSet()));
        }
    }

    /// <summary>A rule that prunes too much shows as a logical that the search misses. Each distance has a witness found by luck alone.</summary>
    [Fact]
    public void The_checker_meets_a_logical_as_light_as_any_that_luck_finds()
    {
        int heavy = 0;
        for (ulong seed = 0; heavy < 60; seed++)
        {
            SeededRandom random = new(seed);
            int l = 3 * (1 + random.Next(4)), m = 3 * (1 + random.Next(2));
            string Trinomial() => $"1+x^{1 + 3 * random.Next(l)}*y^{3 * random.Next(m)}+x^{2 + 3 * random.Next(l)}*y^{random.Next(m)}";
            var subject = Proofs.Build($"bicycle(l={l}, m={m}, a={Trinomial()}, b={Trinomial()})");
            SearchSpace space = new(subject.Code.Problem(Sector.X), subject.Symmetries);
            if (InformationSetWalk.Start(space, seed)?.Improve(int.MaxValue, work: 300_000, default) is { Length: >= 6 } logical)
            {
                heavy++;
                Assert.True(space.IsLogical(logical));
                SearchEvidence tooFar = new(Sector.X, logical.Length + 1, null, space.Symmetries);
                Assert.Contains("lighter logical", Proofs.CheckAfresh(Forgeries.WithSearch(Proofs.Of(subject), tooFar)).Reason, StringComparison.Ordinal);
                Assert.NotNull(Proofs.WalkedDistance(subject.Code, Sector.X, logical.Length, subject.Symmetries));
            }
        }
    }

    [Fact]
    public void Luck_reaches_weight_24_on_the_360_qubit_code()
    {
        SearchSpace space = new(Proofs.Build("bicycle(l=30, m=6, a=x^9+y+y^2, b=y^3+x^25+x^26)").Code.Problem(Sector.X), []);
        int[] logical = InformationSetWalk.Start(space, seed: 1)!.Improve(int.MaxValue, work: 100_000_000, default)!;
        Assert.True(space.IsLogical(logical));
        Assert.Equal(24, logical.Length);
    }
}
