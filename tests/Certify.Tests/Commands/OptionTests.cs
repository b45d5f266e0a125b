using System.CommandLine.Parsing;
using Certify.Checker.Certificates;
using Certify.Tests.Harness;

namespace Certify.Tests.Commands;

public sealed class OptionTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public OptionTests()
    {
        folder.Write("four.txt", "XXXX\nZZZZ\n");
        folder.Write("bell.kets", "(|00> + |11>)/sqrt(2)\n");
        folder.Write("one.dem", "error(0.1) D0 L0\nerror(0.1) D0\n");
        folder.Write("steane.cert.json", Proofs.Text(Proofs.Of("steane")));
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("prove steane --gate banana", "--gate needs")]
    [InlineData("prove steane --gate T --shard 1/2", "--gate needs")]
    [InlineData("prove @one.dem --gate T", "--gate needs")]
    [InlineData("prove @one.dem --barrier", "--barrier needs")]
    [InlineData("prove @bell.kets --barrier", "--barrier needs")]
    [InlineData("prove directional(word=NE2NE2N) --barrier", "--barrier needs")]
    [InlineData("prove sslp(m=8,w=[1,1,1,1],S=[0,7]) --gate banana", "is not a gate")]
    [InlineData("search directional --banana", "'certify search directional --help'")]
    public void A_result_that_cannot_be_given_is_an_error(string command, string message)
    {
        var run = Run($"{command} --out @out");
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.Equal((2, false), (run.ExitCode, Directory.Exists(folder["out"])));
    }

    [Theory]
    [InlineData("prove steane --out @out", "--columns xz")]
    [InlineData("prove steane --out @out", "--logicals @four.txt")]
    [InlineData("prove @four.txt --out @out", "--alist rows-first")]
    [InlineData("prove steane --out @out", "--first-qubit 1")]
    [InlineData("prove @bell.kets --out @out", "--budget 5")]
    [InlineData("prove @bell.kets --out @out", "--seed 5")]
    [InlineData("prove @bell.kets --out @out", "--checkpoint @saved")]
    [InlineData("nogo logical(steane,weight=2) --out @out", "--columns xz")]
    [InlineData("check @steane.cert.json", "--out @out")]
    [InlineData("check @steane.cert.json", "--seed 2")]
    [InlineData("check @steane.cert.json", "--record @accepted.tsv")]
    [InlineData("lake @steane.cert.json --out @out", "--seed 2")]
    [InlineData("export steane --out @out", "--name other")]
    [InlineData("scaling steane", "--seed 2")]
    [InlineData("scaling steane", "--alist rows-first")]
    [InlineData("search sslp --ansatz complementary --n 4 --filters-only", "--out @out")]
    public void An_option_with_no_effect_gets_a_note(string command, string option)
    {
        var (without, with) = (Run(command), Run($"{command} {option}"));
        Assert.DoesNotContain("no effect", without.Error, StringComparison.Ordinal);
        Assert.Contains($"note: {option.Split(' ')[0]} has no effect", with.Error, StringComparison.Ordinal);
        Assert.Equal((0, without.Out), (with.ExitCode, with.Out));
    }

    [Fact]
    public void An_option_that_a_reader_uses_gets_no_note()
    {
        folder.Write("indexed.txt", "X1*X2*X3*X4\nZ1*Z2*Z3*Z4\n");
        Assert.DoesNotContain(
            "no effect", Run("prove @indexed.txt --first-qubit 1 --out @out").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_next_check_names_no_tool_that_the_proof_is_too_large_for()
    {
        string next = Run("prove toric(40) --budget 0 --out @out --report @page.html").Out.Split('\n')
            .Single(line => line.StartsWith("Next", StringComparison.Ordinal));
        Assert.DoesNotContain("smt", next, StringComparison.Ordinal);
        Assert.DoesNotContain("--with smt", File.ReadAllText(folder["page.html"]), StringComparison.Ordinal);
    }

    [Fact]
    public void The_next_merge_leaves_out_the_shards_of_another_job()
    {
        Run("prove steane --shard 1/2 --out @out");
        Assert.Contains("five-qubit.prove-*-of-1.shard.json", Run("prove five-qubit --shard 1/1 --out @out").Out,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("toric(18)", "")]
    [InlineData("toric(22)", "")]
    [InlineData("toric(23)", "n = 1058")]
    [InlineData("@heavy.txt", "a check has weight 34")]
    public void A_challenge_file_past_the_limits_of_the_board_gets_a_warning(string code, string warning)
    {
        folder.Write("heavy.txt", $"{new string('X', 34)}\n{new string('Z', 34)}\n");
        var run = Run($"export {code} --format challenge --threads 1 --out @out");
        Assert.Equal((0, warning == ""), (run.ExitCode, run.Error == ""));
        Assert.Contains(warning, run.Error, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("my-solver", "Z3 version 99")]
    [InlineData("missing", "CERTIFY_Z3 names 'missing'")]
    [InlineData("missing.so", "CERTIFY_Z3 names 'missing.so'")]
    public void CERTIFY_Z3_names_the_solver_and_no_other_is_tried(string named, string answer)
    {
        ToolProcess.StandIn(folder, "my-solver", "echo Z3 version 99");
        using var doctor = ToolProcess.Shell(folder, $"CERTIFY_Z3={named} exec certify doctor");
        Assert.Contains(answer, doctor.Result().Out, StringComparison.Ordinal);
    }

    /// <summary>An @ starts a path in the scratch folder.</summary>
    private CliRun Run(string command) =>
        CliRun.Of(
            [.. CommandLineParser.SplitCommandLine(command).Select(word => word[0] == '@' ? folder[word[1..]] : word)]);
}
