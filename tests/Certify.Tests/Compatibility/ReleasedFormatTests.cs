using System.Text.Json;
using System.Text.Json.Nodes;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.ErrorModels;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Tests.Harness;
using Certify.Verdicts;
using Json.Schema;

namespace Certify.Tests.Compatibility;

/// <summary>The samples are what released versions wrote. Add to them, and never change one.</summary>
public class ReleasedFormatTests
{
    private static readonly string Folder = Repository.PathOf("tests/Certify.Tests/Compatibility");
    private static readonly JsonSchema Schema = JsonSchema.FromFile(Repository.PathOf("docs/certificate.schema.json"));

    public static TheoryData<string> Samples => [.. CertificatesIn(Folder).Select(path => Path.GetRelativePath(Folder, path))];

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_released_certificate_opens_whole_and_checks(string sample)
    {
        string text = File.ReadAllText(Path.Combine(Folder, sample));
        Assert.Equal(Outcome.Accepted, Proofs.CheckText(text).Outcome);
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(text), JsonNode.Parse(Proofs.Text(CertificateFile.Parse(text)))));
    }

    [Fact]
    public void Every_kind_of_subject_and_evidence_has_a_sample()
    {
        var samples = CertificatesIn(Folder).Select(CertificateFile.Read).ToList();
        var evidence = samples.OfType<CodeCertificate>().SelectMany(sample => sample.Evidence)
            .Concat(samples.OfType<ErrorModelCertificate>().SelectMany(sample => sample.Parts).SelectMany(part => part.Proof.Items));
        Assert.Empty(typeof(Certificate).Assembly.GetTypes()
            .Where(type => !type.IsAbstract && (type.IsSubclassOf(typeof(Certificate)) || type.IsSubclassOf(typeof(CodeEvidence))))
            .Except(samples.Concat<object>(evidence).Select(item => item.GetType())));
    }

    [Fact]
    public void The_schema_admits_every_committed_certificate() => Assert.All(
        CertificatesIn(Folder).Concat(CertificatesIn(Repository.PathOf("certificates")).Where(path => new FileInfo(path).Length < 20_000)),
        path => Assert.True(Admits(File.ReadAllText(path)), path));

    [Theory]
    [InlineData("\"format\": 1", "\"format\": 2")]
    [InlineData("\"kind\": \"css\"", "\"kind\": \"other\"")]
    [InlineData("\"partner\"", "\"friend\"")]
    [InlineData("\"lower\": 3,\n", "\"lower\": \"3\",\n")]
    [InlineData("[0,2,4,6]", "[0,-2,4,6]")]
    public void The_schema_refuses_a_wrong_shape(string right, string wrong) =>
        Assert.False(Admits(File.ReadAllText(Path.Combine(Folder, "format-1", "steane.cert.json")).Replace(right, wrong, StringComparison.Ordinal)));

    private static bool Admits(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;

    private static string[] CertificatesIn(string folder) => Directory.GetFiles(folder, "*" + CertificateFile.Extension, SearchOption.AllDirectories);
}
