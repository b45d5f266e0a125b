using Certify.Checker.Certificates;
using Certify.Formats;
using Certify.Tests.Files;
using Certify.Tests.Harness;

namespace Certify.Tests.Auditing;

/// <summary>What an audit reads from a folder, and what it leaves in one.</summary>
public sealed class AuditFolderTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_folder_of_code_files()
    {
        Directory.CreateDirectory(folder["codes/more"]);
        folder.Write("codes/a.json", Sample.Text("challenge.json"));
        folder.Write("codes/b.json", Sample.Text("challenge.json").Replace("\"k\": 1", "\"k\": 3"));
        folder.Write("codes/c.json", Sample.Text("challenge.json")[..40]);
        folder.Write("codes/LICENSE", "Take it.");
        var run = folder.Audit(folder["codes"]);
        Assert.Equal(("sharpened refuted unbuildable", 1), (run.Verdicts(), run.ExitCode));
        Assert.Equal(["a.json", "b.json", "c.json"], run.Rows().Select(row => row.GetProperty("label").GetString()));
        Assert.Equal(["LICENSE", "more"],
            run.Json.GetProperty("dropped").EnumerateArray().Select(file => $"{file.GetProperty("text")}"));
    }

    [Theory]
    [InlineData("--out", "file/proofs")]
    [InlineData("--report", "file/audit.md")]
    public void A_destination_is_tested_before_the_work(string option, string value)
    {
        folder.Write("file", "mine");
        string[] other = option == "--out" ? [] : ["--out", folder["proofs"]];
        var run = CliRun.Of(["audit", folder.Write("t.csv", "recipe,d\nsteane,3"), option, folder[value], .. other]);
        Assert.Equal((2, "", false), (run.ExitCode, run.Out, Directory.Exists(folder["proofs"])));
        Assert.Contains("is not a folder", run.Error);
    }

    [Fact]
    public void A_write_that_fails_costs_no_verdict()
    {
        Directory.CreateDirectory(folder["proofs/row-1-steane.cert.json"]);
        var run = folder.Audit(folder.Write("t.csv", "recipe,d\nsteane,3\nshor,3"), "--report", folder["audit.md"]);
        Assert.Equal(("confirmed confirmed", 2), (run.Verdicts(), run.ExitCode));
        Assert.Contains("2 confirmed", File.ReadAllText(folder["audit.md"]));
    }

    [Fact]
    public void Foreign_files_and_stronger_certificates_are_moved_aside()
    {
        string table = folder.Write("t.csv", "recipe,d\ngross,12");
        folder.Write("audit.md", "my notes");
        folder.Write("audit.csv", "my,data");
        folder.Audit(table, "--report", folder["audit.md"], "--report", folder["audit.csv"]);
        var weak = folder.Audit(table, "--fresh", "--budget", "10", "--report", folder["audit.md"]);
        Assert.Equal("undecided", weak.Verdicts());
        Assert.Equal("[[144,12,12]]", CertificateFile.Read(folder["proofs/row-1-gross.old-1.cert.json"]).Headline);
        Assert.Equal(["my,data", "my notes"],
            Directory.GetFiles(folder.Root, "audit.old-*").Order().Select(File.ReadAllText));
    }
}
