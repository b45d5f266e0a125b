using Certify.Algebra;
using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;
using Certify.Families.Polynomials;
using Certify.Smt;
using Certify.Verdicts;

namespace Certify.Tests.Polynomials;

public sealed class PolynomialRefuterTests
{
    public static TheoryData<string> Unsolvable =>
    [
        "false",
        "(> 0 0)",
        "(>= x 1) (<= x 0)",
        "(> x 0) (<= x 0)",
        "(= (* x y) 1) (= x 0)",
        "(= (* x x) 2) (= (* y y) 3) (= (+ x y) 3)",
        "(= (+ (* x x) (* -200 x) 10001) 0)",
        "(= (+ (* x x) (* y y)) 1) (= (* x y) 1)",
        "(= (+ (* x x) (* y y)) 0) (> x 0)",
        "(<= (+ (* x x) (* y y)) 1) (>= (+ x y) 1.42)",
        "(< (^ (+ x (* 2 y) (* -3 z) 1) 2) 0)",
        "(> x 0) (> y 0) (= (* x x y) 0)",
        "(distinct x 0) (distinct y 0) (= (* x y) 0)",
        "(>= x 0) (>= y 0) (>= z 0) (= (+ x y z) 3) (> (* x y z) 1)",
        "(< (+ (* (^ x 4) y y) (* x x (^ y 4)) 1) (* 3 x x y y))",
        "(= (^ x 20) -1)",
    ];

    [Theory, MemberData(nameof(Unsolvable))]
    public void Refutes_an_unsolvable_system(string formulas) => Assert.Equal(Outcome.Accepted, Systems.Checked(Systems.Refuted(formulas)).Outcome);

    [SkippableTheory, MemberData(nameof(Unsolvable))]
    public void The_solver_accepts_the_refutation(string formulas) => Assert.Equal(Outcome.Accepted, Systems.Solved(Systems.Refuted(formulas)).Outcome);

    [Theory]
    [InlineData("(<= (* x x) 0)")]
    [InlineData("(>= x 0) (<= x 0)")]
    [InlineData("(= (* x x) 2)")]
    [InlineData("(<= (+ (* x x) (* y y)) 2) (>= (+ x y) 2)")]
    [InlineData("(< 0 x 0.000000000000000000000000000001)")]
    public void Does_not_refute_a_system_that_is_barely_solvable(string formulas) => Assert.Null(PolynomialRefuter.TryRefute(Systems.Of(formulas).Constraints, new()));

    [Fact]
    public void Every_refutation_of_a_random_system_is_accepted()
    {
        SeededRandom random = new(3);
        Polynomial Quadric() => Polynomial.Of([.. Enumerable.Range(0, 4).Select(_ =>
            new Term(random.Next(7) - 3, Monomial.Of([.. Enumerable.Range(0, random.Next(3)).Select(_ => random.Next(2))])))]);
        int refuted = 0;
        for (int round = 0; round < 30; round++)
        {
            PolynomialSystem system = new(["x", "y"], [.. Enumerable.Range(0, 4).Select(_ => new Constraint(Quadric(), (Relation)random.Next(3)))]);
            if (PolynomialRefuter.TryRefute(system.Constraints, new()) is { } refutation)
            {
                Assert.Null(Systems.Checked(new UnsolvableSystemCertificate(system, refutation)).Reason);
                refuted++;
            }
        }
        Assert.InRange(refuted, 10, 29);
    }

    [Fact]
    public void Leaves_out_the_constraints_that_it_does_not_need() =>
        Assert.Equal([1, 2], PolynomialRefuter.Used(Systems.Refuted($"(= (* z z) (+ x 5)) {Systems.DiscAndHalfPlane} (> z y)").Refutation, 4));

    [Fact]
    public Task Certificate_snapshot() => Verify(Systems.Refuted(Systems.DiscAndHalfPlane).ToJson().ToString(), "json");

    [Fact]
    public Task Smt_snapshot() => Verify(SmtExport.Of(Systems.Refuted(Systems.DiscAndHalfPlane))!.Text, "smt2");
}
