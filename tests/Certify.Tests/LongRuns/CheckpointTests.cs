using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Cli.LongRuns;
using Certify.Tests.Harness;

namespace Certify.Tests.LongRuns;

public sealed class CheckpointTests : IDisposable
{
    private const string Budget = "3000000";
    private readonly ScratchFolder folder = new();

    private string Checkpoint => folder["progress"];

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_proof_that_is_killed_goes_on_to_the_bytes_of_a_plain_run()
    {
        // Settling this code takes days.
        using var endless = ToolProcess.Certify(folder, "prove", Proofs.Bicycle756, "--checkpoint", Checkpoint, "--threads", "1");
        Assert.Equal("", endless.KillWhen(() => Saved() > 0).Out);
        string[] command = ["prove", Proofs.Bicycle756, "--name", "bb", "--budget", Budget];
        var resumed = CliRun.Of([.. command, "--checkpoint", Checkpoint, "--out", folder["resumed"], "--report", folder["page.html"]]);
        Assert.Contains($"the verdict rests on {Checkpoint}", resumed.Out, StringComparison.Ordinal);
        Assert.Contains("the verdict rests on", File.ReadAllText(folder["page.html"]), StringComparison.Ordinal);
        Assert.Equal(CliRun.Of([.. command, "--out", folder["plain"]]).ExitCode, resumed.ExitCode);
        Assert.Equal(File.ReadAllText(folder["plain/bb.cert.json"]), File.ReadAllText(folder["resumed/bb.cert.json"]));
    }

    [Fact]
    public void A_check_that_is_killed_keeps_what_had_passed_and_no_more()
    {
        var weak = Searches.Claiming(Proofs.Of(Proofs.Build(Proofs.Bicycle756), new() { NodeBudget = 0 }), 12, 12);
        folder.Write("weak.cert.json", Proofs.Text(weak));
        folder.Write("endless.cert.json", Proofs.Text(CodeCertificate.From(weak.CodeSubject, [.. weak.Evidence, new SearchEvidence(Sector.X, 30, null, [])])));
        using var endless = ToolProcess.Certify(folder, "check", "endless.cert.json", "--checkpoint", Checkpoint, "--threads", "1");
        Assert.Equal("", endless.KillWhen(() => Saved() > 0).Out);
        long kept = Saved();
        Assert.Equal(3, CliRun.Of("check", folder["endless.cert.json"], "--checkpoint", Checkpoint, "--time", "0.2").ExitCode);
        Assert.True(Saved() >= kept);
        var resumed = CliRun.Of("check", folder["weak.cert.json"], "--checkpoint", Checkpoint, "--json");
        var csharp = resumed.Json.GetProperty("certificates")[0].GetProperty("checkers").GetProperty("csharp");
        Assert.Equal((0, Checkpoint), (resumed.ExitCode, csharp.GetProperty("restsOn").GetProperty("files")[0].GetString()));
    }

    [Fact]
    public void A_checkpoint_counts_only_where_it_is_named_and_only_for_its_own_search()
    {
        string good = folder.Write("good.cert.json", Proofs.Text(Searches.OfGross())), bad = folder.Write("bad.cert.json", Proofs.Text(Searches.OfGross(13)));
        Assert.DoesNotContain("rests on", CliRun.Of("check", good, "--checkpoint", Checkpoint).Out, StringComparison.Ordinal);
        Assert.Contains($"for {Saved()} parts", CliRun.Of("check", good, "--checkpoint", Checkpoint).Out, StringComparison.Ordinal);
        Assert.DoesNotContain("rests on", CliRun.Of("check", good).Out, StringComparison.Ordinal);
        Assert.All(new[] { "first", "resumed" }, _ => Assert.Equal(1, CliRun.Of("check", bad, "--checkpoint", Checkpoint).ExitCode));
    }

    [Fact]
    public void Another_file_is_not_overwritten_and_a_bad_path_shows_at_once()
    {
        string certificate = folder.Write("steane.cert.json", Proofs.Text(Proofs.Of("steane")));
        Assert.Equal(new(2, "", $"error: {certificate} is not a checkpoint file\n"), CliRun.Of("check", certificate, "--checkpoint", certificate));
        Assert.Equal(0, CliRun.Of("check", certificate).ExitCode);
        Assert.StartsWith("error: cannot write", CliRun.Of("prove", Proofs.Bicycle756, "--checkpoint", Path.Combine(certificate, "below")).Error, StringComparison.Ordinal);
    }

    private long Saved() => File.Exists(Checkpoint) ? RunFile.Read(Checkpoint, "checkpoint", PassedParts.Read).Count : 0;
}
