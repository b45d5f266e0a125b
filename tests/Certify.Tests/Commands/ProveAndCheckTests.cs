using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Exporting;
using Certify.Formats;
using Certify.Runs;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.Commands;

public sealed class ProveAndCheckTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Prove_then_check()
    {
        var (prove, check) = (Prove("gross"), CliRun.Of("check", folder.Root));
        Assert.Equal(["gross.cert.json", "gross.lean", "gross.smt2"], Directory.GetFiles(folder.Root).Select(Path.GetFileName).Order());
        return Verify(prove.Transcript(folder) + check.Transcript(folder));
    }

    [Fact]
    public Task Json_output() => Verify(string.Concat(
        Prove("shor", "--json").Transcript(folder),
        Prove("five-qubit", "--json").Transcript(folder),
        Prove("bicycle(l=2, m=2, a=1, b=x)", "--json").Transcript(folder),
        CliRun.Of("check", folder["five-qubit.cert.json"], "--json").Transcript(folder)));

    [Fact]
    public void Two_shuffled_matrix_files_give_an_accepted_certificate()
    {
        CodeSubject shuffled = new(RandomCodes.Shuffled((CssCode)Proofs.Build("gross").Code, 3));
        Discovery.All<IExporter>().First(exporter => exporter.Format == "mtx" && exporter.Handles(shuffled)).Write(shuffled, folder.Root);
        var run = Prove(folder["hx.mtx"], folder["hz.mtx"], "--json");
        Assert.Equal((0, 12, 12), (run.ExitCode, run.Json.GetProperty("k").GetInt32(), run.Json.GetProperty("d").GetProperty("lower").GetInt32()));
        Assert.Equal(run.Out, Prove($"css({folder["hx.mtx"]}, {folder["hz.mtx"]})", "--json").Out);
        File.Delete(folder["hx.mtx"]);
        Assert.Equal(0, CliRun.Of("check", folder.Root).ExitCode);
    }

    [Theory]
    [InlineData("--time", "0.3")]
    [InlineData("--budget", "50000")]
    public void A_limit_leaves_a_valid_certificate_for_the_bounds_reached(string option, string limit) =>
        AssertBoundsKept(Prove(Proofs.Bicycle756, option, limit, "--json"));

    [Fact]
    public void Ctrl_C_leaves_a_valid_certificate_for_the_bounds_reached() =>
        AssertBoundsKept(CliRun.Of(new CancellationToken(canceled: true), "prove", Proofs.Bicycle756, "--out", folder.Root, "--json"));

    [Fact]
    public void A_stopped_check_is_undecided()
    {
        Prove("gross");
        Assert.Equal(3, CliRun.Of(new CancellationToken(canceled: true), "check", folder.Root).ExitCode);
    }

    [Fact]
    public void A_stopped_check_does_not_wait_for_a_huge_recipe()
    {
        var steane = Proofs.Of("steane");
        folder.Write("huge.cert.json", Proofs.Text(steane).Replace("\"recipe\": \"steane\"", "\"recipe\": \"toric(1000)\"", StringComparison.Ordinal));
        var huge = CertificateFile.Read(folder["huge.cert.json"]);

        var replay = CheckRunner.Check(huge, new(1, new CancellationToken(canceled: true)));

        Assert.Equal(("toric(1000)", Outcome.Undecided), (huge.Subject.Recipe, replay.Outcome));
    }

    [Fact]
    public Task One_bad_certificate_does_not_stop_the_others()
    {
        folder.Write("a-false.cert.json", Proofs.Text(Forgeries.Make("search: lower")));
        folder.Write("b-malformed.cert.json", Proofs.Text(Proofs.Of("steane")).Replace("[0,2,4,6]", "[0,2,4,7]", StringComparison.Ordinal));
        folder.Write("c-true.cert.json", Proofs.Text(Proofs.Of("five-qubit")));
        return Verify(CliRun.Of("check", folder.Root).Transcript(folder));
    }

    [SkippableFact]
    public void Check_ignores_the_files_beside_a_certificate()
    {
        Solvers.Z3();
        Prove("steane");
        folder.Write("steane.smt2", "(check-sat)");
        var run = CliRun.Of("check", folder["steane.cert.json"], "--with", "smt", "--json", "--record", folder["accepted.tsv"]);
        Assert.Equal(0, run.ExitCode);
        Assert.All(run.Json.GetProperty("certificates")[0].GetProperty("claims").EnumerateArray(), claim => Assert.Equal(2, claim.GetProperty("acceptedBy").GetArrayLength()));
        Assert.StartsWith("steane.cert.json\tsmt\t", File.ReadAllLines(folder["accepted.tsv"])[1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("logical(gross, weight=11)", "impossible", 0)]
    [InlineData("logical(gross, weight=12)", "possible", 1)]
    [InlineData("logical(shor, weight=2)", "impossible", 0)]
    [InlineData("logical(five-qubit, 3)", "possible", 1)]
    [InlineData("logical(steane, weight=0)", "impossible", 0)]
    [InlineData("logical(bicycle(l=2, m=2, a=1, b=x), weight=8)", "impossible", 0)]
    public void Nogo_decides_whether_a_light_logical_exists(string claim, string verdict, int exitCode)
    {
        var run = CliRun.Of("nogo", claim, "--out", folder.Root, "--json");
        Assert.Equal((verdict, exitCode), (run.Json.GetProperty("verdict").GetString(), run.ExitCode));
        Assert.Equal(0, CliRun.Of("check", folder.Root).ExitCode);
    }

    [Fact]
    public void Nogo_is_undecided_when_stopped()
    {
        var run = CliRun.Of("nogo", $"logical({Proofs.Bicycle756}, weight=30)", "--out", folder.Root, "--json", "--time", "0.2");
        Assert.Equal(("undecided", 3), (run.Json.GetProperty("verdict").GetString(), run.ExitCode));
    }

    [Fact]
    public Task Bad_input_gets_one_message()
    {
        string[][] mistakes = [
            ["prove", "gros"],
            ["prove", "toric(0)"],
            ["prove", "toric(5"],
            ["prove", "toric(5, 6)"],
            ["prove", "bicycle(l=6, m=6, a=x^3+w, b=y)"],
            ["prove", "bicycle(l=6, m=6, a=x)"],
            ["prove", "bicycle(l=6, m=6, a=x, b=y, twsit=1)"],
            ["prove", "bicycle(l=6000, m=6000, a=x, b=y)"],
            ["prove", folder["absent.mtx"]],
            ["prove", folder.Write("clash.txt", "XXI\nIZZ\n")],
            ["prove", folder.Write("x.txt", "1 1 0\n"), folder.Write("z.txt", "1 1 0\n0 1 1\n")],
            ["prove", "steane", "--time", "-1"],
            ["prove", "steane", "--threads", "0"],
            ["prove", "steane", "--quick"],
            ["prove"],
            ["check", folder.Root],
            ["check", folder.Write("cut.json", "{\"format\": 1,")],
            ["check", folder.Write("future.json", "{\"format\": 99}")],
            ["check", folder["future.json"], "--with", "coq"],
            ["nogo", "logical(steane)"],
        ];
        CliRun[] runs = [.. mistakes.Select(arguments => CliRun.Of(arguments))];
        Assert.All(runs, run => Assert.Equal((2, "", 1), (run.ExitCode, run.Out, run.Error.Count(letter => letter == '\n'))));
        return Verify(string.Concat(runs.Select(run => run.Transcript(folder).Replace("exit 2\n", "", StringComparison.Ordinal))));
    }

    private CliRun Prove(params string[] arguments) => CliRun.Of(["prove", .. arguments, "--out", folder.Root]);

    private void AssertBoundsKept(CliRun run)
    {
        var d = run.Json.GetProperty("d");
        Assert.Equal(3, run.ExitCode);
        Assert.InRange(d.GetProperty("lower").GetInt32(), 1, d.GetProperty("upper").GetInt32() - 1);
        Assert.Equal(0, CliRun.Of("check", folder.Root).ExitCode);
    }
}
