using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Checker.Sslp;
using Certify.Formats;
using Certify.Runs;
using Certify.Tests.Harness;
using Certify.Tests.Polynomials;
using Certify.Verdicts;

namespace Certify.Tests.Amplitudes;

public sealed class ExactForgeryTests
{
    [Theory, MemberData(nameof(ExactForgeries.Names), MemberType = typeof(ExactForgeries))]
    public void The_checker_rejects(string forgery) => Assert.Equal(Outcome.Rejected, CheckRunner.Check(ExactForgeries.Makers[forgery](), new()).Outcome);

    [SkippableTheory, MemberData(nameof(ExactForgeries.Names), MemberType = typeof(ExactForgeries))]
    public void The_solver_alone_rejects(string forgery) => Assert.Equal(Outcome.Rejected, Systems.Solved(ExactForgeries.Makers[forgery]()).Outcome);

    [Theory]
    [InlineData("a changed phase", "the distance is below 3")]
    [InlineData("a phase off by 10^-30", "the distance is below 3")]
    [InlineData("an amplitude off by 10^-30", "state 0 does not have norm 1")]
    [InlineData("zero vectors", "state 0 does not have norm 1")]
    [InlineData("d too high, where only the last two states fail", "X5 fails at states 1 and 2")]
    [InlineData("a defect that is zero in disguise", "is not shown to fail")]
    [InlineData("probabilities on strings one flip apart", "differ in fewer than two places")]
    [InlineData("a Farkas vector with too heavy an operator", "too heavy to be a Knill-Laflamme condition")]
    public void The_written_file_is_rejected_for_its_lie(string forgery, string reason) =>
        Assert.Contains(reason, Proofs.CheckAfresh(ExactForgeries.Makers[forgery]()).Reason, StringComparison.Ordinal);

    [Fact]
    public void False_enumerators_are_rejected()
    {
        var real = States.Proved(States.FourQubits);
        var (a, b) = real.Enumerators!;

        Assert.All([new(b, b), new(a, a), real.Enumerators with { A = [.. a.SkipLast(1)] }], forged =>
            Assert.Equal("the weight enumerators are not as claimed", Proofs.CheckAfresh(real with { Enumerators = forged }).Reason));
    }

    [Fact]
    public void A_proof_does_not_pass_for_another_recipe()
    {
        var real = (SslpCodeCertificate)States.Decided(States.Small);

        Assert.Equal(Outcome.Rejected, Proofs.CheckAfresh(real with { Sslp = real.Sslp with { Recipe = "sslp(m=4, w=[1,1,1,1], s=[0,1])" } }).Outcome);
    }

    // No small edit may crash the reader, and what still passes must still be true.
    [SkippableFact]
    public void An_edited_file_is_rejected_or_the_solver_accepts_it_too()
    {
        Certificate[] real = [States.Proved(States.FourQubits, "S") with { Enumerators = null }, States.Decided(States.Small with { Distance = 3 }), States.Catalogue(States.Small)];
        var verdicts = real.SelectMany(certificate => JsonMutations.Of(Proofs.Text(certificate))).Where(edit => edit.Path is not ("$.format" or "$.subject.recipe"))
            .ToLookup(edit => Proofs.CheckText(edit.Json).Outcome, edit => edit.Json);

        Assert.NotEmpty(verdicts[Outcome.Rejected]);
        Assert.All(verdicts[Outcome.Accepted].Select(json => CertificateFile.Parse(json)).DistinctBy(Proofs.Text), edited => Assert.Null(Systems.Solved(edited).Reason));
    }

    [Fact]
    public void A_claim_that_no_checker_reads_is_refused() => Assert.Contains(
        "$.claims.dX is not a claim", Proofs.CheckText(Proofs.Text(States.Proved(States.Bell)).Replace("\"K\": 1", "\"K\": 1, \"dX\": 9", StringComparison.Ordinal)).Reason, StringComparison.Ordinal);

    [Fact]
    public void A_distance_beyond_the_qubits_is_refused() => Assert.Contains(
        "$.claims.d.lower must be", Proofs.CheckAfresh(new AmplitudeCertificate(States.Subject(States.Bell), Bounds.AtLeast(1000), null)).Reason, StringComparison.Ordinal);
}
