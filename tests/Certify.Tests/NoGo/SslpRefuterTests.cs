using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;
using Certify.Checker.Sslp;
using Certify.Families.Polynomials;
using Certify.Families.Sslp;
using Certify.Smt;
using Certify.Tests.Polynomials;
using Certify.Verdicts;

namespace Certify.Tests.NoGo;

public sealed class SslpRefuterTests
{
    // The states have one string each, 00 and 11, which Z on one qubit tells apart.
    private static readonly SslpParameters Smallest = new(3, [1, 1], [0, 2]);

    [Theory]
    [InlineData("1112226", 14)]
    [InlineData("5315351", 10)]
    [InlineData("3333667", 10)]
    public void Finds_a_small_infeasible_subsystem(string weights, int mostConditions)
    {
        var certificate = Refuted(Complementary(weights));

        Assert.Equal(Outcome.Accepted, Systems.Checked(certificate).Outcome);
        Assert.InRange(certificate.Conditions.Count, 1, mostConditions);
    }

    [SkippableFact]
    public void The_solver_accepts_refutations_without_the_ansatz() => Assert.All(
        [new(4, [1, 1, 1, 1], [0, 2], 3), Smallest], code => Assert.Equal(Outcome.Accepted, Systems.Solved(Refuted(code)).Outcome));

    [Fact]
    public void Does_not_refute_a_code_that_exists() => Assert.Null(SslpRefuter.TryRefute(new(4, [1, 1, 1, 1], [0, 2], 2), new()));

    [Fact]
    public void Gives_up_when_cancelled_or_too_large()
    {
        Assert.Null(SslpRefuter.TryRefute(Complementary("1112226"), new() { Cancellation = new(canceled: true) }));
        Assert.Null(SslpRefuter.TryRefute(new(2, [.. Enumerable.Repeat(1, 14)], [0, 1], 9), new()));
    }

    [Fact]
    public void The_same_equations_are_refuted_as_a_users_system_with_the_real_parts_first()
    {
        var certificate = Refuted(Complementary("1112226"));
        KnillLaflammeSystem equations = new(certificate.Parameters);
        PolynomialSystem system = new([.. Enumerable.Range(0, 20).Select(number => $"u{number}")], [.. certificate.Conditions.Select(condition => new Constraint(
            Polynomial.Of(equations.Polynomial(condition).Terms.Select(term => term with { Monomial = Monomial.Of(term.Monomial.Variables.Select(old => old / 2 + old % 2 * 10)) })),
            Relation.Zero))]);

        Assert.Equal(Outcome.Accepted, Systems.Checked(SystemNoGo.Decide(system, new()).Certificate!).Outcome);
    }

    [Fact]
    public Task Certificate_snapshot() => Verify(Refuted(Complementary("1133555")).ToJson().ToString(), "json");

    [Fact]
    public Task Smt_snapshot() => Verify(SmtExport.Of(Refuted(Smallest))!.Text, "smt2");

    internal static SslpParameters Complementary(string weights) => new(8, [.. weights.Select(digit => digit - '0')], [0, 7], 3, true);

    internal static SslpRefutationCertificate Refuted(SslpParameters code) => Assert.IsType<SslpRefutationCertificate>(SslpRefuter.TryRefute(code, new()));
}
