using Certify.Checker.Certificates;
using Certify.Saving;
using Certify.Tests.Harness;

namespace Certify.Tests.Saving;

public sealed class NothingIsLostTests : IDisposable
{
    private const string Bicycle = "bicycle(l=6, m=6, a=x^3+y+y^2, b=y^3+x+x^2)";
    private readonly ScratchFolder folder = new();

    private string[] Names => [.. Directory.GetFileSystemEntries(folder.Root).Select(path => Path.GetFileName(path))
        .Order(StringComparer.Ordinal)];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("prove", "steane")]
    [InlineData("nogo", "logical(steane, weight=2)")]
    [InlineData("export", "steane")]
    [InlineData("search", "directional", "--torus", "4x4")]
    [InlineData("search", "sslp", "--n", "4")]
    [InlineData("search", "bruhat", "bruhat(group=C2^6, p=3)")]
    public void A_folder_that_cannot_be_made_is_refused_before_the_work(params string[] command)
    {
        string file = folder.Write("file", "mine");
        var run = CliRun.Of([.. command, "--out", Path.Combine(file, "below")]);
        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains("is not a folder", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--report", "page.html")]
    [InlineData("--checkpoint", "saved")]
    public void A_file_that_cannot_be_written_is_refused_before_the_work(string option, string name)
    {
        var run = Prove("steane", option, Path.Combine(folder.Write("file", "mine"), name));
        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Equal(["file"], Names);
    }

    [Fact]
    public void A_failed_write_prints_the_bounds_and_changes_no_file()
    {
        Prove("five-qubit");
        File.Delete(folder["x.lean"]);
        Directory.CreateDirectory(folder["x.lean"]);
        string[] before = [Text("x.cert.json"), Text("x.smt2")];

        var run = Prove("steane");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("[[7,1,3]]", run.Out, StringComparison.Ordinal);
        Assert.DoesNotContain("Next", run.Out, StringComparison.Ordinal);
        Assert.Equal(before, new[] { Text("x.cert.json"), Text("x.smt2") });
        Assert.Equal(["x.cert.json", "x.lean", "x.smt2"], Names);
        Assert.Equal(7, Prove("steane", "--json").Json.GetProperty("n").GetInt32());
    }

    [Fact]
    public void A_failure_among_the_renames_puts_the_old_files_back()
    {
        string first = folder.Write("first", "old");
        var sabotage = OutputFile.Text(folder["third"], _ => Directory.CreateDirectory(folder["second"]));
        Assert.Throws<InputException>(() => OutputSet.Write(
            [OutputFile.Text(first, "new"), OutputFile.Text(folder["second"], "new"), sabotage], Assert.Fail));
        Assert.Equal("old", Text("first"));
        Assert.Equal(["first", "second"], Names);
    }

    [Theory]
    [InlineData("x.lean", "x.old-1.lean")]
    [InlineData("x.smt2", "x.old-1.smt2")]
    [InlineData("x.cert.json", "x.old-1.cert.json")]
    [InlineData("page.html", "page.old-1.html")]
    public void An_edited_file_is_moved_aside(string name, string aside)
    {
        Prove("steane", "--report", folder["page.html"]);
        string edited = " " + Text(name);
        folder.Write(name, edited);

        var run = Prove("steane", "--report", folder["page.html"]);

        Assert.Equal((0, edited, 5), (run.ExitCode, Text(aside), Names.Length));
        Assert.Contains(aside, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_proof_of_another_code_is_moved_aside_whole_and_only_once()
    {
        Prove("steane");
        string steane = Text("x.lean");
        Assert.Contains("another code", Prove("five-qubit").Error, StringComparison.Ordinal);
        Prove("steane");
        Prove("five-qubit");
        Assert.Equal((steane, 9), (Text("x.old-1.lean"), Names.Length));
        Assert.Equal(0, CliRun.Of("check", folder.Root).ExitCode);
    }

    [Fact]
    public void A_weaker_proof_is_replaced_and_a_stronger_one_is_kept()
    {
        Assert.Equal(3, Prove(Bicycle, "--budget", "0", "--report", folder["page.html"]).ExitCode);
        Assert.Equal("", Prove(Bicycle, "--report", folder["page.html"]).Error);
        Assert.Equal("", Prove(Bicycle, "--seed", "2").Error);
        Assert.Equal(["page.html", "x.cert.json", "x.lean", "x.smt2"], Names);
        string strong = Text("x.cert.json");

        Assert.Contains("[[72,12,6]]", Prove(Bicycle, "--budget", "0").Error, StringComparison.Ordinal);
        Assert.Equal(strong, Text("x.old-1.cert.json"));
    }

    [Fact]
    public void A_further_claim_makes_a_proof_stronger()
    {
        Prove("steane", "--barrier");
        Prove("steane");
        Assert.Contains("barrierX", Text("x.old-1.cert.json"), StringComparison.Ordinal);
    }

    [Fact]
    public void An_export_keeps_its_own_input()
    {
        const string Mine = "# my code\nXXXX\nZZZZ\n";
        Assert.Equal(0,
            CliRun.Of("export", folder.Write("paulis.txt", Mine), "--format", "paulis", "--out", folder.Root).ExitCode);
        Assert.Equal("", CliRun.Of("export", folder["paulis.txt"], "--format", "paulis", "--out", folder.Root).Error);
        Assert.Equal((Mine, 2), (Text("paulis.old-1.txt"), Names.Length));
    }

    private string Text(string name) => File.ReadAllText(folder[name]);

    private CliRun Prove(string code, params string[] options) =>
        CliRun.Of(["prove", code, "--name", "x", "--out", folder.Root, "--threads", "1", .. options]);
}
