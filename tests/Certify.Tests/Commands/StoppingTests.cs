using Certify.Checker.Certificates;
using Certify.Cli;
using Certify.Families.Stabilizer;
using Certify.Proving;
using Certify.Tests.Harness;

namespace Certify.Tests.Commands;

public sealed class StoppingTests : IDisposable
{
    private static readonly Grace NoneForWork = new(TimeSpan.Zero);
    private static readonly CancellationToken Stopped = new(canceled: true);
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("gross", "dX is")]
    [InlineData("gross", "barrierX is")]
    public void A_prover_that_never_yields_is_left_behind_and_its_bounds_are_kept(string recipe, string phase)
    {
        using Hang hang = new(phase);
        ProverOptions options = new() { Cancellation = hang.Stop, Grace = NoneForWork, Progress = hang };
        var certificate = Certifier.Prove(Proofs.Build(recipe), options.WithBarrier());

        Assert.True(hang.IsHanging);
        Assert.InRange(certificate.BoundsOn(Quantity.D)!.Value.Upper, 12, 144);
        string file = folder.Write("kept.cert.json", certificate.ToJson().ToString());
        Assert.Equal(0, CliRun.Of("check", file, "--threads", "1").ExitCode);
    }

    [Fact]
    public void A_claim_whose_prover_never_yields_is_undecided()
    {
        using Hang hang = new("dX is");
        ProverOptions options = new() { Cancellation = hang.Stop, Grace = NoneForWork, Progress = hang };
        Assert.Equal(NoGoVerdict.Undecided,
            Certifier.Decide("logical(gross, weight=11)", Recipes.RecipeBuilder.WithoutFiles(), options).Verdict);
    }

    [Fact]
    public void A_prover_that_was_left_behind_ends_in_the_set_up_of_its_search() =>
        Assert.Throws<OperationCanceledException>(
            () => Certifier.Draft(Proofs.Build("surface(5)"), new() { Abandonment = Stopped }));

    [Fact]
    public void A_sweep_of_millions_of_tori_does_not_list_them_first()
    {
        var run = CliRun.Of(
            Stopped, "search", "directional", "--max-n", "5000", "--twists", "--out", folder.Root, "--json");
        Assert.Equal((3, 0), (run.ExitCode, run.Json.GetProperty("words").GetInt32()));
    }

    [Fact]
    public void A_stopped_challenge_export_gives_an_upper_bound_that_only_a_better_one_replaces()
    {
        string[] export = ["export", "toric(12)", "--format", "challenge", "--time", "100", "--out", folder.Root];
        var run = CliRun.Of(Stopped, export);
        Assert.Contains("as an upper bound", run.Error, StringComparison.Ordinal);
        Assert.DoesNotContain(
            "exact", File.ReadAllText(Directory.GetFiles(folder.Root).Single()), StringComparison.Ordinal);

        Assert.Equal("", CliRun.Of(export).Error);
        Assert.Contains("moved the old", CliRun.Of(Stopped, export).Error, StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("TERM", 3)]
    [InlineData("HUP", 3)]
    [InlineData("QUIT", 131)]
    public void A_signal_leaves_no_process_and_no_temporary_folder(string signal, int exitCode)
    {
        Skip.IfNot(OperatingSystem.IsLinux(), "it looks in /proc");
        Skip.If(signal != "TERM"
            && File.ReadAllLines("/proc/self/status").Any(IgnoresHupOrQuit), "the tests run with that signal ignored");
        ToolProcess.StandIn(folder, "slow-lean", "[ $1 = --version ] && { echo 'Lean (version 4.33.0)'; exit; }; "
            + "echo $$ > id; : > started; exec /bin/sleep 600");
        folder.Write("steane.cert.json", Proofs.Text(Proofs.Of("steane")));
        Directory.CreateDirectory(folder["tmp"]);
        using var tool = ToolProcess.Shell(
            folder, "TMPDIR=$PWD/tmp CERTIFY_LEAN=slow-lean exec certify check steane.cert.json --with lean");

        Assert.Equal(exitCode, tool.SignalWhen(signal, () => File.Exists(folder["started"])).ExitCode);
        Assert.Empty(Directory.GetDirectories(folder["tmp"]));
        Assert.False(Directory.Exists($"/proc/{File.ReadAllText(folder["id"]).Trim()}"));

        static bool IgnoresHupOrQuit(string line) =>
            line.Split('\t') is ["SigIgn:", var mask] && (Convert.ToUInt64(mask, 16) & 0b101) != 0;
    }

    [Fact]
    public void A_full_standard_output_is_one_message_and_the_proof_is_still_written()
    {
        using FullWriter output = new();
        using StringWriter error = new();
        Assert.Equal(2, CertifyApp.Run(
            ["prove", "steane", "--out", folder.Root], new(output, error, ShowsProgress: false, default)));
        Assert.Equal("error: cannot write to standard output: No space left on device", error.ToString().Trim());
        Assert.Equal(3, Directory.GetFiles(folder.Root).Length);
        Assert.Equal(2, CertifyApp.Run(["prove", "nothing"], new(output, output, ShowsProgress: false, default)));
    }

    /// <summary>Stops the run when a phase begins, and then holds that phase until the test ends.</summary>
    private sealed class Hang(string phase) : IProgress<string>, IDisposable
    {
        private readonly CancellationTokenSource stop = new();
        private readonly TaskCompletionSource released = new();

        public CancellationToken Stop => stop.Token;

        public bool IsHanging => stop.IsCancellationRequested;

        public void Report(string value)
        {
            if (value.StartsWith(phase, StringComparison.Ordinal) && !IsHanging)
            {
                stop.Cancel();
                released.Task.Wait();
            }
        }

        public void Dispose()
        {
            released.SetResult();
            stop.Dispose();
        }
    }

    private sealed class FullWriter : StringWriter
    {
        public override void Write(string? value) => throw new IOException("No space left on device");
    }
}
