using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Distance;
using Certify.Runs;
using Certify.Tests.Harness;

namespace Certify.Tests.Stabilizer;

/// <summary>A rule that prunes too much lets a bound of d + 1 pass. Brute force knows d.</summary>
public class SearchSoundnessTests
{
    private static readonly int Codes = LongRun.IsOn ? 100_000 : 2500;

    [Fact]
    public void A_bound_one_above_the_distance_meets_a_lightest_logical()
    {
        int unique = 0, arranged = 0, withTriples = 0;
        foreach (var (seed, code) in Seeded().Take(Codes))
        {
            SearchSpace space = new(code.Problem, [code.Shift]);
            RequireMet(space, code.Distance, seed);

            SearchTree tree = new(new(code.Problem), space.TrivialSpan, space.Symmetries, code.Distance);
            unique += code.LightestCount == 1 ? 1 : 0;
            arranged += tree.IsLong ? 1 : 0;
            withTriples += tree.Cases[0].Held.Length == 3 ? 1 : 0;
        }
        Assert.InRange(unique, Codes / 5, Codes);
        Assert.InRange(arranged, Codes / 8, Codes);
        Assert.InRange(withTriples, Codes / 25, Codes);
    }

    /// <summary>The lightest logicals then lie above the cut into parts.</summary>
    [Fact]
    public void A_bound_far_above_the_distance_meets_a_logical()
    {
        foreach (var (seed, code) in Seeded().Where(each => each.Code.Distance <= 6).Take(100))
        {
            SearchSpace space = new(code.Problem, [code.Shift]);
            SearchEvidence forged = new(Sector.X, 2 * code.Distance + 9, space.Even, space.Symmetries);
            int[]? met = CheckRunner.FindLighter(forged, space.Ranked, new(Threads: 1));
            Assert.True(met is not null && space.IsLogical(met), $"seed {seed}");
        }
    }

    /// <summary>With many columns, the bound takes its weights back in another way.</summary>
    [Fact]
    public void Columns_that_no_logical_holds_change_nothing()
    {
        const int Added = 2100;
        foreach (var (seed, code) in Seeded().Take(40))
        {
            var (checks, trivial) = (code.Problem.Checks, code.Problem.Trivial);
            int columns = checks.ColumnCount + Added;
            var ownChecks = Enumerable.Range(checks.ColumnCount, Added).Select(column => new[] { column });
            DistanceProblem padded = new(
                Sector.X,
                SparseMatrix.FromRows(columns, checks.Rows.Concat(ownChecks)),
                SparseMatrix.FromRows(columns, trivial.Rows));
            SearchSpace space = new(padded, []);
            RequireMet(space, code.Distance, seed);

            DistanceSearch plain = new(new(code.Problem, []));
            var (logical, nodes) = new DistanceSearch(space).Run(code.Distance, default);
            var expected = plain.Run(code.Distance, default);
            Assert.Equal(expected.Logical, logical);
            Assert.InRange(nodes, expected.Nodes, expected.Nodes + Added);
        }
    }

    [Fact]
    public void No_weights_rule_out_a_mending_or_one_of_its_columns()
    {
        int ended = 0, blocked = 0;
        for (ulong seed = 0; seed < 4000; seed++)
        {
            SeededRandom random = new(seed);
            int columns = 6 + random.Next(7), rows = 4 + random.Next(8);
            var all = Enumerable.Range(0, columns);
            var checks = SparseMatrix.FromRows(
                columns,
                Enumerable.Range(0, rows).Select(_ => random.NextPermutation(columns).Take(1 + random.Next(3))));
            FreeColumns free = new(columns);
            free.Block([.. all.Where(_ => random.Next(5) == 0)]);
            int[] mending = [.. all.Where(column => free.Contains(column) && random.Next(3) == 0)];
            bool[] isViolated = [.. Enumerable.Range(0, rows).Select(checks.Syndrome(mending).Contains)];
            WeightBound bound = new([.. checks.Rows], isViolated, free);

            bound.Start(mending.Length);
            for (int attempt = random.Next(12); attempt > 0; attempt--)
            {
                WeighAtRandom(bound, isViolated, random);
            }

            Assert.True(bound.Slack >= 0, $"seed {seed}");
            Assert.All(mending, column => Assert.True(bound.Room[column] <= bound.MostRoom, $"seed {seed}"));
            ended += bound.Slack < FreeColumns.Unit && mending.Length > 0 ? 1 : 0;
            blocked += all.Count(each => free.Contains(each) && bound.Room[each] > bound.MostRoom);
        }
        Assert.NotEqual(0, ended);
        Assert.NotEqual(0, blocked);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(FreeColumns.Unit + 1)]
    public void A_weight_is_from_nothing_to_one_unit(int weight)
    {
        WeightBound bound = new([[0]], [true], new(1));
        Assert.Throws<ArgumentException>(() => bound.Weigh(0, weight));
        Assert.Throws<ArgumentException>(() => bound.WeighSum([0], weight));
    }

    [Fact]
    public void Only_a_violated_sum_takes_a_weight()
    {
        WeightBound bound = new([[0], [1], [0, 1]], [true, true, false], new(2));
        Assert.Throws<ArgumentException>(() => bound.Weigh(2, 1));
        Assert.Throws<ArgumentException>(() => bound.WeighSum([0, 1], 1));
    }

    /// <summary>Weights that heed no room, on sums that may list a check twice.</summary>
    private static void WeighAtRandom(WeightBound bound, bool[] isViolated, SeededRandom random)
    {
        int[] sum = [.. Enumerable.Range(0, 1 + random.Next(3)).Select(_ => random.Next(isViolated.Length))];
        int weight = FreeColumns.Unit / (1 + random.Next(3));
        if (sum.Count(check => isViolated[check]) % 2 == 0)
        {
            return;
        }
        if (sum.Length == 1)
        {
            bound.Weigh(sum[0], weight);
        }
        else
        {
            bound.WeighSum(sum, weight);
        }
    }

    /// <summary>
    /// Both the checker's plan and the prover's single walk must meet a logical of exactly that weight.
    /// </summary>
    private static void RequireMet(SearchSpace space, int distance, ulong seed)
    {
        SearchEvidence forged = new(Sector.X, distance + 1, space.Even, space.Symmetries);
        int[]? met = CheckRunner.FindLighter(forged, space.Ranked, new(Threads: 1));
        Assert.True(met?.Length == distance && space.IsLogical(met), $"seed {seed}: the plan missed weight {distance}");
        Assert.Equal(met, new DistanceSearch(space).Run(distance, default).Logical);
        Assert.Null(CheckRunner.FindLighter(forged with { Lower = distance }, space.Ranked, new(Threads: 1)));
    }

    private static IEnumerable<(ulong Seed, HiddenLogicals Code)> Seeded()
    {
        for (ulong seed = 0; ; seed++)
        {
            if (HiddenLogicals.Of(seed) is { } code)
            {
                yield return (seed, code);
            }
        }
    }
}
