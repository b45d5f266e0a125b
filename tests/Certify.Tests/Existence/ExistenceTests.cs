using System.Text.RegularExpressions;
using Certify.Checker.Existence;
using Certify.Families.EnumeratorBound;
using Certify.Families.Existence;
using Certify.Formats;
using Certify.Proving;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.Existence;

public sealed partial class ExistenceTests
{
    [SkippableTheory]
    [InlineData("[[7,0,4]]", "SAT search")]
    [InlineData("stabilizer(n=6, k=1, d=3, css=true)", "SAT search")]
    [InlineData("stabilizer(n=9, k=2, d=3, css=true)", "SAT search")]
    [InlineData("stabilizer(n=10, k=3, d=3, css=true)", "SAT search")]
    [InlineData("stabilizer(n=5, k=1, d=3, weight=3)", "SAT search")]
    [InlineData("[[19,8,5]]", "linear program for additive codes")]
    [InlineData("[[3,3,2]]", "linear-programming bound")]
    public void Rules_out(string claim, string method)
    {
        Questions.Solver();
        using ScratchFolder folder = new();

        var run = CliRun.Of("nogo", claim, "--out", folder.Root, "--json");

        Assert.Equal(0, run.ExitCode);
        Assert.Contains(method, run.Json.GetProperty("explanation").GetString(), StringComparison.Ordinal);
        Assert.Equal(0, CliRun.Of("check", run.Json.GetProperty("certificate").GetString()!).ExitCode);
    }

    [Theory]
    [InlineData(1, 0, 1, true, 1)]
    [InlineData(3, 3, 1, false, null)]
    [InlineData(9, 0, 2, true, null)]
    [InlineData(91, 60, 2, true, null)]
    [InlineData(12, 0, 6, false, null)]
    [InlineData(8, 0, 4, true, 4)]
    [InlineData(10, 2, 3, true, null)]
    [InlineData(12, 2, 4, true, null)]
    [InlineData(13, 1, 5, false, 4)]
    [InlineData(32, 2, 4, true, 4)]
    [InlineData(70, 30, 3, false, null)]
    public void Finds(int n, int k, int d, bool css, int? weight)
    {
        StabilizerParameters wanted = new(n, k, d, css, weight);

        var example = StabilizerNoGo.Decide(wanted, new()).Certificate!;

        Assert.True(wanted.IsShownBy(example));
        Assert.Equal(Outcome.Accepted, Proofs.CheckText(Proofs.Text(example)).Outcome);
    }

    [Fact]
    public void A_state_is_an_example_of_a_code_too_large_for_amplitudes() =>
        Assert.Equal("[[14,0,6]]", CodeNoGo.Decide(new(14, 1, 6), new()).Certificate?.Headline);

    [SkippableFact]
    public void No_code_of_the_table_is_ruled_out_by_the_linear_program() =>
        Assert.All(Table(), code => Assert.Null(AdditiveProgram.TryRefute(code, default)));

    [SkippableFact]
    public void Every_small_entry_of_the_table_is_settled_both_ways()
    {
        Questions.Solver();
        Assert.All(Table().Where(code => code.Qubits <= (LongRun.IsOn ? 12 : 9)), code => Assert.Equal(
            (code, NoGoVerdict.Possible, NoGoVerdict.Impossible),
            (code, Verdict(code), Verdict(code with { Distance = code.Distance + 1 }))));
    }

    [SkippableFact]
    public void Nearly_every_code_of_the_table_is_found_and_none_is_ruled_out()
    {
        LongRun.Require();

        var verdicts = Table().Select(Verdict).ToList();

        Assert.DoesNotContain(NoGoVerdict.Impossible, verdicts);
        Assert.InRange(verdicts.Count(verdict => verdict == NoGoVerdict.Possible), 185, 190);
    }

    [Fact]
    public void A_stopped_run_is_undecided() => Assert.Equal(
        NoGoVerdict.Undecided, StabilizerNoGo.Decide(new(7, 0, 4), new() { Cancellation = new(canceled: true) }).Verdict);

    [SkippableFact]
    public void Without_a_solver_the_verdict_is_undecided_and_says_what_to_do()
    {
        using ScratchFolder folder = new();
        using var tool = ToolProcess.Shell(
            folder, "export CERTIFY_CADICAL=absent; certify doctor; certify nogo 'stabilizer(6,1,3,css=true)'; echo exit $?");

        string printed = tool.Result().Out;

        Assert.Contains("SAT   not found; CERTIFY_CADICAL names 'absent'", printed, StringComparison.Ordinal);
        Assert.Matches("undecided: .* needs CaDiCaL: CERTIFY_CADICAL names 'absent'.*\nexit 3", printed);
    }

    [SkippableFact]
    public void A_long_proof_lies_beside_its_certificate_and_is_bound_to_it()
    {
        using ScratchFolder folder = new();
        var certificate = Questions.Refuted(new(9, 2, 3, Css: true), maxInlineBytes: 0);
        string path = folder["long.cert.json"], side = folder[((ProofInFile)certificate.Proof).Name];
        CertificateFile.Write(path, certificate);
        Assert.Contains(" d ", File.ReadAllText(side), StringComparison.Ordinal);
        Assert.Equal(0, CliRun.Of("check", path).ExitCode);

        // The proof is still valid, but it is not the one that was named.
        File.AppendAllText(side, "1 d 0\n");
        AssertCheck(1, "its SHA-256 differs");

        File.Delete(side);
        AssertCheck(3, "is missing or empty; put it beside the certificate");

        File.WriteAllText(path, File.ReadAllText(path).Replace("\"file\": \"", "\"file\": \"../", StringComparison.Ordinal));
        AssertCheck(1, "with no folder");

        void AssertCheck(int exitCode, string message)
        {
            var run = CliRun.Of("check", path);
            Assert.Contains(message, run.Out + run.Error, StringComparison.Ordinal);
            Assert.Equal(exitCode, run.ExitCode);
        }
    }

    private static NoGoVerdict Verdict(StabilizerParameters code) => StabilizerNoGo.Decide(code, new()).Verdict;

    private static StabilizerParameters[] Table()
    {
        string text = File.ReadAllText(Repository.ReferenceData("public-codes/codetables_QECC_n2-20.txt"));
        StabilizerParameters[] codes =
            [.. Entry().Matches(text).Select(entry => new StabilizerParameters(At(entry, 1), At(entry, 2), At(entry, 3)))];
        Assert.Equal(190, codes.Length);
        return codes;

        static int At(Match entry, int group) => int.Parse(entry.Groups[group].Value);
    }

    [GeneratedRegex(@"^(\d+),(\d+),(\d+)", RegexOptions.Multiline)]
    private static partial Regex Entry();
}
