using Certify.Checker.Certificates;
using Certify.Families.EnumeratorBound;
using Certify.Proving;
using Certify.Tests.Harness;
using Certify.Tests.Polynomials;
using Certify.Verdicts;

namespace Certify.Tests.EnumeratorBound;

public sealed class CodeNoGoTests
{
    [Theory]
    [InlineData(3, 5, 1, "[[3,3,1]]")]
    [InlineData(7, 16, 2, "[[7,4,2]]")]
    [InlineData(5, 2, 3, "[[5,1,3]]")]
    [InlineData(6, 2, 3, "[[6,1,3]]")]
    [InlineData(8, 7, 3, "[[8,3,3]]")]
    [InlineData(11, 2, 5, "[[11,1,5]]")]
    [InlineData(31, 2, 7, "[[31,1,7]]")]
    [InlineData(5, 6, 2, "((5,6,2))")]
    [InlineData(6, 1, 4, "((6,1,4))")]
    [InlineData(14, 1, 2, "((14,1,2))")]
    public void Shows_a_checked_example(int n, int states, int d, string example)
    {
        var result = CodeNoGo.Decide(new(n, states, d), new());

        Assert.Equal((NoGoVerdict.Possible, example), (result.Verdict, result.Certificate?.Headline));
        Assert.Equal(Outcome.Accepted, Systems.Checked(result.Certificate!).Outcome);
    }

    // Whether there is a ((7,3,3)) code is an open question.
    [Theory]
    [InlineData("code(n=4, K=2, d=3)", "impossible", 0)]
    [InlineData("code(3, 2^4, 1)", "impossible", 0)]
    [InlineData("code(n=4, K=2^2, d=2)", "possible", 1)]
    [InlineData("code(n=7, K=1, d=4)", "impossible", 0)]
    [InlineData("code(n=7, K=3, d=3)", "undecided", 3)]
    public void The_command_gives_one_of_three_verdicts(string claim, string verdict, int exitCode)
    {
        using ScratchFolder folder = new();

        var run = CliRun.Of("nogo", claim, "--out", folder.Root, "--json");

        Assert.Equal((exitCode, verdict), (run.ExitCode, run.Json.GetProperty("verdict").GetString()));
    }

    [Theory]
    [InlineData("code(n=5, k=1, d=3)", "write K=2^k")]
    [InlineData("code(n=5, K=0, d=3)", "K must be a positive whole number")]
    [InlineData("code(n=500, K=2, d=3)", "n must be a whole number from 1 to 100")]
    [InlineData("code(n=5, K=2, d=3, q=3)", "it takes no q=")]
    public void Names_the_fault_in_a_claim(string claim, string message) => CliRun.Of("nogo", claim).AssertRefused(message);

    [Fact]
    public void A_stopped_run_is_undecided() => Assert.Equal(NoGoVerdict.Undecided, CodeNoGo.Decide(new(4, 2, 3), new() { Cancellation = new(canceled: true) }).Verdict);
}
