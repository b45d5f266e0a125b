using Certify.Checker.Barrier;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Families.Stabilizer;
using Certify.Proving;
using Certify.Tests.Harness;

namespace Certify.Tests.Layer;

public class BarrierTests
{
    [Theory]
    [InlineData("422", 1)]
    [InlineData("steane", 1)]
    [InlineData("shor", 1)]
    [InlineData("surface 3", 1)]
    [InlineData("random 14", 1)]
    [InlineData("toric(2)", 2)]
    [InlineData("toric(5)", 2)]
    public void Known_codes_have_their_barrier(string input, int barrier)
    {
        var claims = LayerForgeries.Barriers(input).Claims;
        Assert.Equal((Bounds.Exactly(barrier), Bounds.Exactly(barrier)), (claims[Quantity.BarrierX], claims[Quantity.BarrierZ]));
    }

    [Fact]
    public void Random_codes_have_the_barrier_that_listing_every_operator_gives()
    {
        HashSet<int?> met = [];
        for (ulong seed = 0; seed < 200; seed++)
        {
            var code = RandomCodes.Of(seed, 4 + (int)(seed % 7), css: true);
            var claims = Proofs.Of(new CodeSubject(code), new ProverOptions().WithBarrier()).Claims;
            foreach (var sector in Sectors.Of(code))
            {
                int? expected = BarrierOracle.Of(code, sector);
                Assert.Equal(expected is { } value ? Bounds.Exactly(value) : null, claims[sector.Barrier()]);
                met.Add(expected);
            }
        }
        Assert.Superset(new HashSet<int?> { null, 0, 1, 2 }, met);
    }

    [Fact]
    public void A_check_listed_twice_counts_twice() =>
        Assert.Equal(Bounds.Exactly(2), Proofs.Of(new CodeSubject(Proofs.Css(2, [], [[0, 1], [0, 1]])), new ProverOptions().WithBarrier()).Claims[Quantity.BarrierX]);

    [Fact]
    public void A_search_that_runs_out_leaves_bounds_and_exits_with_3()
    {
        using ScratchFolder folder = new();
        var run = CliRun.Of("prove", "toric(2)", "--barrier", "--budget", "0", "--json", "--out", folder.Root);
        var barrier = run.Json.GetProperty("barrierX");
        Assert.Equal((3, 0, 2), (run.ExitCode, barrier.GetProperty("lower").GetInt32(), barrier.GetProperty("upper").GetInt32()));
    }

    [Fact]
    public void A_code_that_is_not_CSS_is_refused()
    {
        using ScratchFolder folder = new();
        var run = CliRun.Of("prove", "five-qubit", "--barrier", "--out", folder.Root);
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("needs a CSS code", run.Error, StringComparison.Ordinal);
    }
}
