using Certify.Checker.Certificates;
using Certify.Cli;
using Certify.Cli.Output;
using Certify.Formats;
using Certify.Runs;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.Architecture;

/// <summary>The folders of certificates/. Those under long/ take minutes, and are only read here; leaderboard/ holds only a table.</summary>
public class CommittedCertificateTests
{
    public static TheoryData<string> Folders => [.. Directory.GetDirectories(Repository.PathOf("certificates")).Select(path => Path.GetFileName(path))
        .Except(["leaderboard"])];

    [Theory]
    [MemberData(nameof(Folders))]
    public void Every_certificate_is_accepted(string folder)
    {
        string[] files = FilesIn(folder, "*" + CertificateFile.Extension);
        Assert.NotEmpty(files);
        Assert.All(files, file =>
        {
            var certificate = CertificateFile.Read(file);
            RecipeComparison.Require(certificate, CancellationToken.None);
            if (!Path.GetRelativePath(Repository.Root, file).Split(Path.DirectorySeparatorChar).Contains("long"))
            {
                Assert.Equal(Outcome.Accepted, CheckRunner.Check(certificate, new(Threads: 2)).Outcome);
            }
        });
    }

    [Theory]
    [MemberData(nameof(Folders))]
    public void The_texts_that_Z3_and_Lean_accepted_are_those_written_today(string folder) =>
        Assert.All(FilesIn(folder, "accepted.tsv").SelectMany(table => new AcceptanceRecord(table).Entries), entry => Assert.True(
            entry.Sha256 == AcceptanceRecord.Sha256(entry.Checker, entry.Certificate, CertificateFile.Read(entry.Certificate)),
            $"the text has changed: record {entry.Checker} on {entry.Certificate} again, as certificates/README.md says"));

    [Theory]
    [MemberData(nameof(Folders))]
    public void Lean_has_accepted_each_on_one_route_or_the_other(string folder)
    {
        var accepted = FilesIn(folder, "accepted.tsv").SelectMany(table => new AcceptanceRecord(table).Entries)
            .Where(entry => entry.Checker != "smt").Select(entry => Path.GetFullPath(entry.Certificate));
        Assert.Empty(FilesIn(folder, "*" + CertificateFile.Extension).Select(Path.GetFullPath).Except(accepted));
    }

    [Fact]
    public void The_sample_texts_are_those_written_today() => Assert.All(
        ExternalTool.All.SelectMany(tool => FilesIn("named", "*" + tool.Extension).Select(file => (tool, file))),
        sample => Assert.Equal(sample.tool.Export(CertificateFile.Read(Path.ChangeExtension(sample.file, CertificateFile.Extension)))!.Text, File.ReadAllText(sample.file)));

    private static string[] FilesIn(string folder, string pattern) =>
        Directory.GetFiles(Repository.PathOf(Path.Combine("certificates", folder)), pattern, SearchOption.AllDirectories);
}
