using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.Distance;

public class LogicalHuntTests
{
    private static readonly string Bicycle682 = "bicycle(l=341, m=1, "
        + $"a={Polynomial(5, 20, 55, 83, 101, 121, 155, 180, 216, 223, 243, 252, 311, 320)}, "
        + $"b={Polynomial(6, 32, 50, 76, 79, 98, 101, 137, 195, 201, 248, 283)})";

    [Fact]
    public void Peeling_reaches_weight_34_on_the_756_qubit_code_with_no_symmetry()
    {
        SearchSpace space = new(Shuffled(Proofs.Bicycle756).Problem(Sector.X), []);

        int[] logical = new LogicalHunt(space, seed: 1).Improve(bound: 35, total: 2e7, threads: 1, default)!;

        Assert.True(space.IsLogical(logical));
        Assert.Equal(34, logical.Length);
    }

    /// <summary>Its light words are fixed by the shifts of order 11. Luck in the whole code stays above 100.</summary>
    [Fact]
    public void The_prover_finds_the_symmetry_and_then_weight_33_on_the_682_qubit_code()
    {
        var certificate = Proofs.Of(new(Shuffled(Bicycle682)), new() { NodeBudget = 2_000_000, DecideWeight = 33 });

        Assert.Equal(33, certificate.Claims[Quantity.D]!.Value.Upper);
        Assert.Equal(Outcome.Accepted, Proofs.CheckAfresh(certificate).Outcome);
    }

    [Fact]
    public void A_hunt_finds_the_same_logicals_on_any_number_of_threads()
    {
        var subject = Proofs.Build(Bicycle682);
        SearchSpace space = new(subject.Code.Problem(Sector.X), subject.Symmetries);

        var alone = Finds(space, total: 1e6, threads: 1);

        Assert.NotEmpty(alone);
        Assert.Equal(alone, Finds(space, total: 1e6, threads: 3));
    }

    /// <summary>These have empty and repeated checks, qubits in no check, and sometimes no checks at all.</summary>
    [Fact]
    public void A_hunt_reaches_the_distance_of_brute_force() => Assert.All(Enumerable.Range(1, 200), seed =>
    {
        var subject = seed % 4 == 0
            ? Proofs.Build(RandomCodes.BicycleRecipe((ulong)seed, maxCells: 7))
            : new(RandomCodes.Of((ulong)seed, seed % 4 == 1 ? 1 + seed % 7 : 1 + seed % 13, css: seed % 4 > 1));
        var truth = BruteForce.Of(subject.Code)!;
        if (truth.K > 0)
        {
            SearchSpace space = new(subject.Code.Problem(Sectors.Of(subject.Code)[0]), subject.Symmetries);
            Assert.Equal(truth.DX ?? truth.D, Finds(space, total: 1e4, threads: 1)[^1].Length);
        }
    });

    [Fact]
    public void Peeling_lists_each_column_once_and_ends_with_a_lightest_check()
    {
        CheckPeeling peeling = new(SparseMatrix.FromRows(8, [[0, 1, 2, 3], [], [4, 6], [1, 2, 3, 4, 5]]), new(1));
        Assert.All(Enumerable.Range(0, 10), _ =>
        {
            int[] order = [.. peeling.NextOrder()];
            Assert.True(Permutation.IsValid(order, 8));
            Assert.Equal(7, order[0]);
            Assert.Equal([4, 6], order[^2..].Order());
        });
    }

    private static string Polynomial(params int[] exponents) => string.Join('+', exponents.Select(each => $"x^{each}"));

    private static CssCode Shuffled(string recipe) => RandomCodes.Shuffled((CssCode)Proofs.Build(recipe).Code, seed: 1);

    /// <summary>Each logical that a hunt finds, when it is asked for ever lighter ones.</summary>
    private static List<int[]> Finds(SearchSpace space, double total, int threads)
    {
        LogicalHunt hunt = new(space, seed: 1);
        List<int[]> finds = [];
        while (hunt.Improve(finds.LastOrDefault()?.Length ?? int.MaxValue, total, threads, default) is { } logical)
        {
            Assert.True(space.IsLogical(logical));
            finds.Add(logical);
        }
        return finds;
    }
}
