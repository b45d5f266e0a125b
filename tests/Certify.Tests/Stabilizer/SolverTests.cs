using Certify.Smt;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.Stabilizer;

public class SolverTests
{
    [SkippableTheory]
    [InlineData("steane")]
    [InlineData("shor")]
    [InlineData("five-qubit")]
    [InlineData("golay")]
    [InlineData("surface(1)")]
    [InlineData("bicycle(l=2, m=2, a=1, b=x)")]
    [InlineData(Proofs.Bicycle72)]
    [InlineData(Proofs.Bicycle90)]
    [InlineData("gross")]
    public void Z3_accepts(string recipe) => Assert.Equal(Outcome.Accepted, Solvers.Z3().Check(Proofs.Of(recipe), 2, default).Outcome);

    [SkippableFact]
    public void Z3_finds_the_weight_12_logical_of_the_gross_code() =>
        Assert.Equal(Outcome.Rejected, Solvers.Z3().Check(Forgeries.OneWeightTooFar(Proofs.Of("gross")), 2, default).Outcome);

    [SkippableTheory]
    [InlineData("z3", "five-qubit")]
    [InlineData("z3", Proofs.Bicycle72)]
    [InlineData("cvc5", "five-qubit")]
    [InlineData("cvc5", "surface(1)")]
    [InlineData("cvc5", Proofs.Bicycle72)]
    public void The_whole_file_runs_in_a_solver_program(string program, string recipe)
    {
        var script = SmtExport.Script(Proofs.Of(recipe))!;
        Assert.Equal(string.Concat(script.Queries.Select(_ => "unsat\n")), Solvers.Program(program).Eval(script.ToArtifact().Text, default).ReplaceLineEndings("\n"));
    }

    [SkippableFact]
    public void A_stopped_solver_is_no_pass()
    {
        var (z3, hard) = (Solvers.Z3(), Proofs.Of("two-gross"));
        using CancellationTokenSource stop = new(TimeSpan.FromMilliseconds(300));
        Assert.Equal(Outcome.Undecided, z3.Check(hard, 1, stop.Token).Outcome);
    }

    [SkippableFact]
    public void An_error_before_unsat_is_no_pass() =>
        Assert.Equal(Outcome.Undecided, Solvers.Z3().Objection([new("broken", "QF_BV", "(assert undeclared)\n(assert false)")], 1, default)?.Outcome);

    [SkippableFact]
    public void A_name_cannot_add_commands()
    {
        var forged = Forgeries.Make("k");
        var renamed = forged with { CodeSubject = forged.CodeSubject with { Name = "x\r(assert false)\n(exit)" } };
        Assert.Contains("\nsat\n", Solvers.Z3().Eval(SmtExport.Of(renamed)!.Text, default), StringComparison.Ordinal);
    }
}
