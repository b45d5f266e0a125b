using System.Security.Cryptography;
using System.Text.Json;
using Certify.Lean;
using Certify.Lean.Compiled;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.LeanCompiled;

public sealed class CompiledCommandTests : IDisposable
{
    private const string Key = "lean-compiled";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public Task It_is_a_column_of_its_own()
    {
        string version = CompiledLean.Require().Lean.Description;
        string file = Write("steane");
        string transcript = string.Concat(
            CliRun.Of("check", file, "--with", Key).Transcript(folder),
            CliRun.Of("check", file, "--only", Key).Transcript(folder),
            CliRun.Of("check", Write("lie", Proofs.Text(Forgeries.Make("search: lower"))), "--only", Key).Transcript(folder));
        return Verify(transcript.Replace(version, "LEAN", StringComparison.Ordinal));
    }

    [SkippableFact]
    public void A_record_holds_the_hash_of_the_certificate()
    {
        CompiledLean.Require();
        string file = Write("steane");

        var run = CliRun.Of("check", file, "--only", Key, "--record", folder["accepted.tsv"], "--json");

        Assert.Equal([Key], Checkers(run).EnumerateObject().Select(checker => checker.Name));
        string[] row = File.ReadAllLines(folder["accepted.tsv"])[1].Split('\t');
        Assert.Equal([Key, Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(file)))], row[1..3]);
    }

    [SkippableFact]
    public void A_false_recipe_is_rejected_without_the_CSharp_checker_too()
    {
        CompiledLean.Require();
        string text = Proofs.Text(Proofs.Of("steane")).Replace("\"steane\"", "\"shor\"", StringComparison.Ordinal);

        var run = CliRun.Of("check", Write("lie", text), "--only", Key, "--record", folder["accepted.tsv"]);

        Assert.Equal(1, run.ExitCode);
        Assert.False(File.Exists(folder["accepted.tsv"]));
    }

    [SkippableFact]
    public void A_checkpoint_serves_only_its_own_certificate_and_the_verdict_names_it()
    {
        CompiledLean.Require();
        string[] options = ["--only", Key, "--checkpoint", folder["progress"], "--json"];
        string file = Write("steane");

        Assert.Equal(0, Believed(CliRun.Of(["check", file, .. options])));
        Assert.NotEqual(0, Believed(CliRun.Of(["check", file, .. options])));

        File.WriteAllText(file, Proofs.Text(Forgeries.Make("search: lower")));
        Assert.Equal(1, CliRun.Of(["check", file, .. options]).ExitCode);
    }

    [SkippableFact]
    public void Shards_share_its_parts_and_merge_gives_its_verdict()
    {
        CompiledLean.Require();
        string file = Write("shor");
        Assert.All(["1/2", "2/2"], shard => Assert.Equal(
            0, CliRun.Of("check", file, "--with", Key, "--shard", shard, "--out", folder["shards"]).ExitCode));

        var merged = CliRun.Of("merge", folder["shards"], "--json");

        Assert.Equal(0, merged.ExitCode);
        Assert.True(Believed(merged) >= 2);
    }

    [SkippableFact]
    public void A_stopped_check_is_undecided()
    {
        var checker = CompiledLean.Require();
        var far = Formats.CertificateFile.Read(Repository.PathOf("certificates/bicycle/long/bicycle-756.cert.json"));
        using CancellationTokenSource stop = new(TimeSpan.FromMilliseconds(300));

        var replay = checker.Check(far, threads: 2, stop.Token);

        Assert.Equal((Outcome.Undecided, "stopped before the check had finished"), (replay.Outcome, replay.Reason));
    }

    [SkippableFact]
    public void Without_a_C_compiler_it_says_so_and_is_undecided()
    {
        ToolProcess.StandIn(folder, "lean", $"[ $1 = --version ] && echo 'Lean (version 4.33.0)' || echo '{folder.Root}'");
        var lean = LeanProgram.At(folder["bin/lean"])! with { Cache = new(folder: null) };

        var replay = new CompiledChecker(lean).Check(Proofs.Of("steane"), new());

        Assert.Equal((Outcome.Undecided, Leanc.HowToGet), (replay.Outcome, replay.Reason));
    }

    [SkippableFact]
    public void A_checker_that_ends_without_an_answer_is_no_pass()
    {
        ToolProcess.StandIn(folder, "checker", "echo claim k 1; echo parts 2; read part; echo passed $part; exit 0");
        using CompiledCheck check = new(folder["bin/checker"], "unused", new());

        Assert.Throws<NoVerdictException>(() => check.Run("key"));
    }

    [SkippableFact]
    public void Lake_builds_its_theorems_and_shows_the_axiom()
    {
        LongRun.Require();
        CompiledLean.Require();
        string samples = Repository.PathOf("tests/Certify.Tests/Compatibility/format-1");
        string[] names = ["steane", "five-qubit", "classical", "chain", "bacon-shor", "layer"];
        string[] files = [.. names.Select(name => Path.Combine(samples, $"{name}.cert.json"))];
        Assert.Equal(0, CliRun.Of(["lake", "--compiled", .. files, "--out", folder["results"]]).ExitCode);

        var run = ChildProcess.Run("lake", ["--dir", folder["results"], "build"], default)!;

        Assert.True(run.ExitCode == 0, run.Output);
        Assert.Matches(@"Steane\.parameters' depends on axioms: \[[^\]]*native_decide", run.Output);
    }

    private static JsonElement Checkers(CliRun run) => run.Json.GetProperty("certificates")[0].GetProperty("checkers");

    private static int Believed(CliRun run)
    {
        var result = Checkers(run).GetProperty(Key);
        Assert.Equal("accepted", result.GetProperty("verdict").GetString());
        return result.TryGetProperty("restsOn", out var files) ? files.GetProperty("parts").GetInt32() : 0;
    }

    private string Write(string name, string? text = null) =>
        folder.Write($"{name}.cert.json", text ?? Proofs.Text(Proofs.Of(name)));
}
