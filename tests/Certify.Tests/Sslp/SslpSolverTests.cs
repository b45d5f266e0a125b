using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Checker.Sslp;
using Certify.Families.Sslp;
using Certify.Families.Sslp.Sweeps;
using Certify.Proving;
using Certify.Tests.Amplitudes;
using Certify.Tests.Harness;
using Certify.Tests.NoGo;
using Certify.Tests.Polynomials;
using Certify.Verdicts;
using Fractions;

namespace Certify.Tests.Sslp;

public sealed class SslpSolverTests
{
    [Fact]
    public void Family_one_has_35_members_up_to_eight_qubits_and_each_has_the_stated_mean()
    {
        var members = (
            from n in Enumerable.Range(2, 7)
            from m in Enumerable.Range(n, 20)
            from s in Enumerable.Range(1, m - 1)
            let parameters = new SslpParameters(m, [.. Enumerable.Repeat(1, n - 1), m - n + 1], [0, s])
            let table = ClosedFormFamilies.First(parameters)
            where table is not null
            select (parameters, table, Ones: new Fraction(s, m))).ToList();

        Assert.Equal(35, members.Count);
        Assert.All(members, member =>
        {
            ProbabilityChecker.Check(member.parameters, member.table);
            Assert.Equal(member.Ones, member.table.States[1].Where(entry => entry.Key % 2 == 1).Select(entry => entry.Value).Sum());
        });
    }

    [Theory]
    [InlineData("sslp(m=5, w=[1,1,1,1,1], s=[0,2])", "possible", "family I gives")]
    [InlineData("sslp(m=8, w=[1,1,1,1,1,3], s=[0,4])", "possible", "the closed form")]
    [InlineData("sslp(m=9, w=[1,1,2,2,4,5], s=[0,3,6])", "possible", "family II gives")]
    [InlineData("sslp(m=18, w=[1,2,3,4,5,6], s=[0,11])", "possible", "a linear program")]
    [InlineData("sslp(m=4, w=[1,3,2,2,2,2], s=[0,0,0,1])", "possible", "a linear program")]
    [InlineData("sslp(m=4, w=[1,1,1,1,1,1], ansatz=complementary)", "possible", "rational probabilities")]
    [InlineData("sslp(m=4, w=[1,1,1,1,2], ansatz=complementary)", "possible", "a numerical search")]
    [InlineData("sslp(m=8, w=[1,2,2,2,2,3,3], s=[0,7], d=3)", "possible", "a numerical search")]
    [InlineData("sslp(m=7, w=[1,1,1,1,1], s=[0,3])", "impossible", "a Farkas vector")]
    [InlineData("sslp(m=4, w=[1,1,1,1], s=[0,2], d=3)", "impossible", "weight below 3")]
    [InlineData("sslp(m=4, w=[2,2], s=[0,1])", "impossible", "no string has residue 1")]
    [InlineData("sslp(m=2, w=[1,1], s=[0,1])", "impossible", "contradict each other")]
    public void Decides_with_a_certificate(string claim, string verdict, string reason)
    {
        var result = Certifier.Decide(claim, Recipes.RecipeBuilder.WithoutFiles(), new());

        Assert.Equal(verdict, result.Verdict.ToString().ToLowerInvariant());
        Assert.Contains(reason, result.Explanation, StringComparison.Ordinal);
        Assert.Equal(Outcome.Accepted, Proofs.CheckAfresh(result.Certificate!).Outcome);
    }

    // The sweep has a linear program of its own, in another form.
    [Fact]
    public void The_solver_and_the_sweep_agree_on_every_screened_tuple_of_a_grid()
    {
        var accepted = CatalogueSweep.Run(new((5, 5), (2, 2), (7, 7)), new()).Tuples.Select(tuple => $"{tuple}").ToHashSet();
        var screened = SweepGrid.SortedWeights(5, 1, 7).SelectMany(weights => Enumerable.Range(1, 6)
            .Where(residue => !weights.Contains(residue) && !weights.Contains(7 - residue)).Select(residue => new SslpParameters(7, weights, [0, residue])));

        Assert.Equal(48, accepted.Count);
        Assert.All(screened, tuple => Assert.Equal(accepted.Contains($"{tuple}"), !Certifier.Accepted(States.Decided(tuple), new()).Refutes));
    }

    [SkippableTheory]
    [InlineData("1122234")]
    [InlineData("3333344")]
    public void Finds_exact_amplitudes_from_w_alone(string weights)
    {
        var found = Assert.IsType<SslpCodeCertificate>(States.Decided(SslpRefuterTests.Complementary(weights)));

        Assert.Equal(("((7,2,3))", "diag(1, zeta(8)^7)"), (found.Headline, found.Example!.Gates[0].Description));
        Assert.Equal([Outcome.Accepted, Outcome.Accepted], [Proofs.CheckAfresh(found).Outcome, Systems.Solved(found).Outcome]);
    }

    [Fact]
    public void A_stopped_run_is_undecided() => Assert.Equal(
        NoGoVerdict.Undecided, SslpSolver.Decide(SslpRecipe.SubjectOf(SslpRefuterTests.Complementary("1222233")), new() { Cancellation = new(canceled: true) }).Verdict);

    [Theory]
    [InlineData("sslp(m=7, w=[1,1])", "s= is missing")]
    [InlineData("sslp(m=7, w=1, s=[0,1])", "w must be a list")]
    [InlineData("sslp(m=7, w=[1,1], s=[0])", "s must have from 2 to 64 entries")]
    [InlineData("sslp(m=7, w=[1,1], s=[0,1], d=1)", "d must be a whole number from 2")]
    [InlineData("sslp(m=7, w=[1,1], s=[0,1], ansatz=real)", "ansatz must be complementary or none")]
    [InlineData("sslp(m=8, w=[1,2,2,2,2,3,3], s=[1,0], ansatz=complementary)", "flipping every qubit takes residue 1 to 6")]
    [InlineData("sslp(m=2, w=[1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1], s=[0,1])", "w must have from 1 to 20 entries")]
    public void Names_the_fault_in_a_claim(string claim, string message) => CliRun.Of("nogo", claim).AssertRefused(message);
}
