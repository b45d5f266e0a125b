using System.Text.Json.Nodes;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Lean.Compiled;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.LeanCompiled;

/// <summary>The forgeries of each kind of evidence are given to it beside that kind's own tests.</summary>
public class CompiledCheckerTests
{
    public static TheoryData<string> Samples =>
    [
        "steane", "five-qubit", "toric-3", "bicycle-72", "surface-13", "dense", "qubit-enumeration", "kernel-search",
        "fold-separate", "directional", "layer", "bacon-shor", "classical", "chain",
    ];

    private static string Steane => Proofs.Text(Proofs.Of("steane"));

    [SkippableTheory, MemberData(nameof(Samples))]
    public void It_accepts_every_claim_of_the_released_samples(string sample)
    {
        var certificate = CertificateFile.Parse(Sample(sample));

        var replay = CompiledLean.Require().Check(certificate, new(Threads: 2));

        Assert.Equal((Outcome.Accepted, null), (replay.Outcome, replay.Reason));
        Assert.Equal(certificate.ListClaims().Select(claim => claim.Id), replay.AcceptedClaims);
        Assert.Contains("did not run it", Assert.Single(replay.Givens), StringComparison.Ordinal);
    }

    [SkippableFact]
    public void It_has_no_limit_of_4096_qubits() => Assert.Null(CompiledLean.Check(Proofs.Of("surface(70)")).Reason);

    [SkippableFact]
    public void It_rejects_each_forgery_on_its_own() =>
        Assert.Equal(Forgeries.All.Select(forgery => forgery.Name), CompiledLean.Rejected(Forgeries.All));

    [SkippableFact]
    public void It_accepts_the_distance_of_random_codes_and_rejects_the_next() =>
        Assert.All(Enumerable.Range(0, LongRun.IsOn ? 1000 : 40), seed =>
        {
            var real = Proofs.Of(RandomCodes.Of((ulong)seed, 6 + seed % 12, css: seed % 2 == 0));
            Assert.Null(CompiledLean.Check(real).Reason);
            if (real.Evidence.Any(item => item.Kind == "search"))
            {
                Assert.Contains("lighter logical", CompiledLean.Check(TooFar(real)).Reason, StringComparison.Ordinal);
            }
        });

    [SkippableTheory]
    [InlineData("\"format\": 1", "\"format\": 1, \"format\": 1", "repeats a key")]
    [InlineData("\"k\": 1", "\"k\": 1, \"\\u006b\": 2", "the JSON is broken")]
    [InlineData("\"k\": 1", "\"k\": 1.0", "the JSON is broken")]
    [InlineData("\"k\": 1", "\"k\": 01", "the JSON is broken")]
    [InlineData("\"k\": 1", "\"k\": -1", "whole number")]
    [InlineData("\"k\": 1", "\"k\": 18446744073709551617", "the JSON is broken")]
    [InlineData("\"k\": 1", "\"k\": 1, \"speed\": {\"lower\": 1, \"upper\": null}", "does not show speed.lower 1")]
    [InlineData("\"n\": 7", "\"n\": 99999999999", "must be below")]
    public void It_reads_strictly(string field, string changed, string reason)
    {
        Assert.Contains(field, Steane, StringComparison.Ordinal);

        var replay = CompiledLean.Check(Steane.Replace(field, changed, StringComparison.Ordinal));

        Assert.Equal(Outcome.Rejected, replay.Outcome);
        Assert.Contains(reason, replay.Reason, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_text_that_is_cut_short_or_goes_on_is_rejected() => Assert.All(
        ["", Steane.TrimEnd()[..^1], Steane + Steane, new string('[', 100_000)],
        text => Assert.Equal(Outcome.Rejected, CompiledLean.Check(text).Outcome));

    [SkippableFact]
    public void Unknown_evidence_is_undecided_even_if_the_rest_shows_every_claim()
    {
        var json = JsonNode.Parse(Steane)!;
        json["evidence"]!.AsArray().Add(new JsonObject { ["kind"] = "oracle" });

        var replay = CompiledLean.Check(json.ToJsonString());

        Assert.Equal(
            (Outcome.Undecided, "oracle: this checker does not know that kind of evidence"),
            (replay.Outcome, replay.Reason));
    }

    /// <summary>The soundness theorem starts from what the reader returns, so the reader needs this test most.</summary>
    [SkippableTheory]
    [InlineData("five-qubit"), InlineData("classical"), InlineData("chain"), InlineData("steane"), InlineData("bacon-shor")]
    public void After_any_change_to_one_place_it_agrees_with_the_CSharp_checker(string sample)
    {
        var json = JsonNode.Parse(Sample(sample))!;
        json["subject"]!.AsObject().Remove("recipe");
        var changes = JsonMutations.Of(json.ToJsonString())
            .Where(change => !change.Path.EndsWith(".name", StringComparison.Ordinal))
            .Where((_, index) => LongRun.IsOn || index % 23 == 0);

        Assert.All(changes, change => Assert.True(
            IsAcceptedInCSharp(change.Json) == (CompiledLean.Check(change.Json).Outcome == Outcome.Accepted),
            $"{change.Path}: {change.Json}"));
    }

    [Fact]
    public Task Its_theorems() => Verify(CompiledTheorems.Script(Proofs.Of("five-qubit"))!.OwnText(), "lean");

    private static CodeCertificate TooFar(CodeCertificate real)
    {
        var search = real.Evidence.OfType<SearchEvidence>().First();
        int upper = real.Claims[search.Sector.Distance()]!.Value.Upper;
        return Forgeries.WithSearch(real, search with { Lower = upper + 1 });
    }

    private static bool IsAcceptedInCSharp(string json)
    {
        try
        {
            return Proofs.CheckText(json).Outcome == Outcome.Accepted;
        }
        catch (InputException)
        {
            return false;
        }
    }

    private static string Sample(string name) =>
        File.ReadAllText(Repository.PathOf($"tests/Certify.Tests/Compatibility/format-1/{name}.cert.json"));
}
