using System.Text.Json;
using Certify.Checker.Certificates;
using Certify.Checker.Sslp;
using Certify.Families.Sslp.Sweeps;
using Certify.Formats;
using Certify.Tests.Harness;

namespace Certify.Tests.Sslp;

public sealed class CatalogueTests
{
    private static readonly Lazy<CatalogueSweep> Whole = new(() => CatalogueSweep.Run(SweepGrid.Published, new() { Threads = 2 }));

    [Fact]
    public void The_published_grid_has_its_fingerprint_and_gives_the_committed_certificate()
    {
        var sweep = Whole.Value;

        Assert.Equal((111_315, 1194), (sweep.Tuples.Count, sweep.Classes.Count));
        Assert.Equal("f48e2dfbe9530f92d44ce9355b0e149cc4a54df22f7c8ae425d661e57ee5fa5b", CatalogueSweep.Fingerprint(sweep.Listing));
        Assert.Equal(File.ReadAllText(Repository.PathOf("certificates/sslp/catalogue.cert.json")), Proofs.Text(sweep.Certificate()!));
    }

    [SkippableFact]
    public void The_classes_and_orders_are_those_of_the_reference_data()
    {
        JsonField classes = new(JsonElement.Parse(File.ReadAllText(Repository.ReferenceData("sslp/d2_representatives.json"))), "$");

        Assert.Equal(
            classes.Items.Select(item => $"{new SslpParameters(item["m"].Integer(), item["w"].Integers(), item["S"].Integers())} {item["tuples"].Integer()}"),
            Whole.Value.Classes.Select(entry => $"{entry.First} {entry.Count}"));
        Assert.Equal(
            File.ReadLines(Repository.ReferenceData("sslp/d2_counts.csv")).Skip(1).Order(),
            Whole.Value.Tuples.CountBy(tuple => $"{tuple.Length},{tuple.Dimension},{tuple.Modulus},{tuple.LogicalOrder}").Select(entry => $"{entry.Key},{entry.Value}").Order());
    }

    [Fact]
    public void The_command_writes_the_same_bytes_on_any_number_of_threads()
    {
        using ScratchFolder folder = new();
        string Written(string threads)
        {
            Assert.Equal(0, CliRun.Of("search", "sslp", "--n", "4..5", "--m", "2..10", "--threads", threads, "--out", folder[threads]).ExitCode);
            return File.ReadAllText(folder[$"{threads}/tuples.txt"]) + File.ReadAllText(folder[$"{threads}/catalogue.cert.json"]);
        }

        Assert.Equal(Written("1"), Written("3"));
        Assert.IsType<CatalogueCertificate>(CertificateFile.Read(folder["1/catalogue.cert.json"]));
    }

    [Fact]
    public void A_stopped_sweep_says_that_it_is_incomplete()
    {
        using ScratchFolder folder = new();

        var run = CliRun.Of(new CancellationToken(canceled: true), "search", "sslp", "--json", "--out", folder.Root);

        Assert.Equal((3, false), (run.ExitCode, run.Json.GetProperty("complete").GetBoolean()));
    }

    [Theory]
    [InlineData("catalogue", "--n 4 --m 2..6")]
    [InlineData("orbits", "--ansatz complementary --n 4 --m 3 --d 2")]
    public Task Report(string kind, string options)
    {
        using ScratchFolder folder = new();
        CliRun.Of(["search", "sslp", .. options.Split(' '), "--out", folder.Root, "--report", folder["report.html"]]);
        string page = File.ReadAllText(folder["report.html"]).Replace("&#39;", "", StringComparison.Ordinal);
        return Verify(new CliRun(0, page[page.IndexOf("<body>", StringComparison.Ordinal)..], "").Transcript(folder)).UseTextForParameters(kind);
    }

    [Theory]
    [InlineData("--n 9", "--n must be a number, or a range such as 4..6, from 2 to 8")]
    [InlineData("--m 8..4", "--m must be a number")]
    [InlineData("--sum 15", "need --ansatz complementary")]
    [InlineData("--d 3 --n 6..7", "take one number each")]
    [InlineData("--d 9", "--d must be from 2 to n")]
    public void Names_the_fault_in_an_option(string options, string message)
    {
        var run = CliRun.Of(["search", "sslp", .. options.Split(' ')]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }
}
