using System.Collections.Concurrent;
using Certify.Cli;
using Certify.Tests.Harness;

namespace Certify.Tests.Existence;

public sealed class SpellingTests
{
    [Theory]
    [InlineData("((4,2,3))", 0, "((4,2,3)) code")]
    [InlineData(" (( 4, 2^2, 2 ))_2 ", 1, "((4,4,2)) code")]
    [InlineData("[[4,1,3]]", 0, "[[4,1,3]] stabilizer code")]
    [InlineData("⟦4, 1, ≥3⟧", 0, "[[4,1,3]] stabilizer code")]
    [InlineData("stabilizer(4, 1, 3, css=True, weight=3)", 0, "[[4,1,3]] CSS code with generators of weight at most 3")]
    public void Reads_the_brackets_of_the_literature(string claim, int exitCode, string about)
    {
        using ScratchFolder folder = new();

        var run = CliRun.Of("nogo", claim, "--out", folder.Root, "--json", "--time", "600");

        Assert.Equal(exitCode, run.ExitCode);
        Assert.Contains(about, run.Json.GetProperty("explanation").GetString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[[7,1]]", "three numbers in double brackets")]
    [InlineData("[7,4,3]", "three numbers in double brackets")]
    [InlineData("[[9,1,4,3]]", "three numbers in double brackets")]
    [InlineData("[[5,1,3]]_3", "three numbers in double brackets")]
    [InlineData("[[5,1,<=3]]", "three numbers in double brackets")]
    [InlineData("((5,2,3]]", "three numbers in double brackets")]
    [InlineData("[[5,2^1,3]]", "k must be a whole number from 0 to 5")]
    [InlineData("[[5,6,1]]", "k must be a whole number from 0 to 5")]
    [InlineData("((5,0,3))", "K must be a positive whole number")]
    [InlineData("stabilizer(n=5, K=2, d=3)", "k= is missing")]
    [InlineData("stabilizer(n=5, k=1, d=3, css=maybe)", "css must be true or false")]
    [InlineData("stabilizer(n=5, k=1, d=3, pure=true)", "it takes no pure=")]
    public void Names_the_fault_in_a_claim(string claim, string message) => CliRun.Of("nogo", claim).AssertRefused(message);

    [Fact]
    public void A_step_that_reports_once_is_shown_again()
    {
        using Lines lines = new();
        using (Heartbeat heartbeat = new(lines, "reading"))
        {
            heartbeat.Report("solving");
            string[] shown = [.. lines.GetConsumingEnumerable().SkipWhile(IsFirstStep).Take(2)];

            Assert.All(shown, line => Assert.Matches(@"^\d+ s: solving$", line));
        }

        static bool IsFirstStep(string line) => line.EndsWith("reading", StringComparison.Ordinal);
    }

    private sealed class Lines : BlockingCollection<string>, IProgress<string>
    {
        public void Report(string value) => Add(value);
    }
}
