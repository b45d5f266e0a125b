using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Runs;
using Certify.Tests.Harness;
using Certify.Tests.Lean;
using Certify.Verdicts;

namespace Certify.Tests.Stabilizer;

public class ForgeryTests
{
    public static TheoryData<string> Names => Forgeries.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void The_checker_rejects(string forgery)
    {
        var forged = Forgeries.Make(forgery);
        Assert.Equal(Outcome.Rejected, CheckRunner.Check(forged, new()).Outcome);
        Assert.Equal(Outcome.Rejected, Proofs.CheckAfresh(forged).Outcome);
    }

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void Z3_rejects_on_its_own(string forgery) => Assert.Equal(Outcome.Rejected, Solvers.Z3().Check(Forgeries.Make(forgery), 1, default).Outcome);

    [SkippableFact]
    public void Lean_rejects_each_on_its_own() => Assert.Equal(
        Forgeries.All.Select(forgery => forgery.Name).Order(),
        LeanKernel.Rejected([("true CSS", Proofs.Of("toric(3)")), .. Forgeries.All, ("true general", Proofs.Of("five-qubit"))]).Order());

    [Theory]
    [InlineData("shor")]
    [InlineData("five-qubit")]
    [InlineData("toric(2)")]
    public void No_change_to_any_field_gets_a_false_claim_accepted(string recipe)
    {
        int rejected = 0, total = 0;
        foreach (var (path, json) in JsonMutations.Of(Proofs.Text(Proofs.Of(Proofs.Build(recipe) with { Recipe = null }))).Where(change => change.Path != "$.format"))
        {
            total++;
            if (Proofs.CheckText(json).Outcome == Outcome.Rejected)
            {
                rejected++;
                continue;
            }
            var survivor = (CodeCertificate)CertificateFile.Parse(json);
            Assert.True(BruteForce.Of(survivor.Code)?.Satisfies(survivor.Claims), $"a false certificate passed after a change to {path}");
        }
        Assert.InRange(rejected, total * 0.9, total);
    }

    [SkippableFact]
    public void No_change_to_any_field_gets_a_false_claim_past_Z3()
    {
        var z3 = Solvers.Z3();
        int tried = 0;
        foreach (var (path, json) in JsonMutations.Of(Proofs.Text(Proofs.Of(Proofs.Css(3, [], [[0, 1], [1, 2]])))).Where(change => change.Path != "$.format"))
        {
            if (TryParse(json) is { } changed && BruteForce.Of(changed.Code)?.Satisfies(changed.Claims) != true)
            {
                tried++;
                Assert.True(z3.Check(changed, 1, default).Outcome == Outcome.Rejected, $"Z3 did not reject a change to {path}");
            }
        }
        Assert.True(tried > 20);
    }

    [Theory]
    [InlineData("surface(3)", "not what its recipe builds")]
    [InlineData("css(hx.mtx, hz.mtx)", "names a file")]
    [InlineData("/etc/hostname", "names a file")]
    public void A_proof_about_one_code_does_not_pass_for_another(string recipe, string reason)
    {
        var real = Proofs.Of("shor");
        var replay = Proofs.CheckAfresh(real with { CodeSubject = real.CodeSubject with { Recipe = recipe } });
        Assert.Equal(Outcome.Rejected, replay.Outcome);
        Assert.Contains(reason, replay.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_repeated_key_is_refused() => Assert.Throws<InputException>(() =>
        CertificateFile.Parse(Proofs.Text(Proofs.Of("shor")).Replace("\"k\": 1,", "\"k\": 5, \"k\": 1,", StringComparison.Ordinal)));

    private static CodeCertificate? TryParse(string json)
    {
        try
        {
            return (CodeCertificate)CertificateFile.Parse(json);
        }
        catch (MalformedCertificateException)
        {
            return null;
        }
    }
}
