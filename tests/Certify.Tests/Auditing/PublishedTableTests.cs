using System.Text.Json;
using Certify.Tests.Files;
using Certify.Tests.Harness;

namespace Certify.Tests.Auditing;

/// <summary>Tables from papers, as they stand, with the templates that the manual gives.</summary>
public sealed class PublishedTableTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public void Twisted_tori()
    {
        var run = Audit("liang-2503.03827-twisted-tori.csv", "bicycle(l={a2.1}, m={a1.2}, twist={a2.2}, a={f}, b={g})");
        Assert.Equal(Enumerable.Repeat("confirmed", 100), run.Verdicts().Split(' '));
        Assert.Equal((0, "a1.1"), (run.ExitCode, run.NotJudged()));
    }

    [SkippableFact]
    public void Generalized_bicycle_codes()
    {
        var run = Audit("wang-pryadko-2203.17216-gb.csv",
            "bicycle(l={l}, m=1, a={a}, b={b})", "--rows", "1-29,47-58,75-78");
        Assert.Equal(Enumerable.Repeat("confirmed", 45), run.Verdicts().Split(' '));
        Assert.Equal("", run.NotJudged());
    }

    [SkippableFact]
    public void A_catalogue_with_classes()
    {
        var run = Audit("cruz-benito-2606.02418-css.csv", Sample.Template, "--rows", "1-6,15,16");
        Assert.Equal("confirmed confirmed confirmed confirmed refuted confirmed refuted confirmed", run.Verdicts());
        Assert.Equal(["O: d is 2", "e: k is 36"], run.Rows().SelectMany(Refutations));
        Assert.Equal("class", run.NotJudged());
    }

    private static IEnumerable<string> Refutations(JsonElement row) => row.GetProperty("cells").EnumerateArray()
        .Where(cell => cell.GetProperty("verdict").GetString() == "refuted")
        .Select(cell => $"{row.GetProperty("label")}: {cell.GetProperty("quantity")} is {cell.GetProperty("found")}");

    private CliRun Audit(string name, string template, params string[] options) =>
        folder.Audit(Repository.ReferenceData($"tables/{name}"), ["--as", template, .. options]);
}
