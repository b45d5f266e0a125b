using System.Security.Cryptography;
using System.Text;
using Certify.Checker.Existence;
using Certify.Families.Examples;
using Certify.Families.Existence;
using Certify.Smt;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.Existence;

public sealed class FormulaTests
{
    [SkippableTheory]
    [InlineData(1, false, 4)]
    [InlineData(2, false, 31)]
    [InlineData(3, false, 514)]
    [InlineData(4, false, 19_381)]
    [InlineData(4, true, 513)]
    [InlineData(5, true, 5_769)]
    public void The_formula_and_Z3s_question_have_a_solution_just_if_a_listed_code_has(int n, bool css, int groups) =>
        Assert.Equal(groups, CompareWithEveryCode(n, css));

    [SkippableTheory]
    [InlineData(5, false)]
    [InlineData(6, true)]
    public void So_they_do_on_more_qubits(int n, bool css)
    {
        LongRun.Require();
        Assert.True(CompareWithEveryCode(n, css) > 50_000);
    }

    // Shor's code and the [[6,1,3]] code are degenerate, and the light generators of the others are in no standard form.
    [SkippableTheory]
    [InlineData(5, 1, 3, false, 4)]
    [InlineData(6, 1, 3, false, 4)]
    [InlineData(6, 0, 4, false, 4)]
    [InlineData(7, 1, 3, true, 4)]
    [InlineData(8, 3, 3, false, 6)]
    [InlineData(9, 1, 3, true, 4)]
    [InlineData(10, 2, 3, true, null)]
    [InlineData(12, 2, 4, true, null)]
    public void A_solution_is_such_a_code(int n, int k, int d, bool css, int? weight)
    {
        StabilizerParameters wanted = new(n, k, d, css, weight);
        using SatSearch search = new(wanted, Questions.Solver(), new());

        var code = search.Code(search.Solve(1_000_000).TrueVariables!);

        Assert.True(wanted.IsShownBy(new StabilizerExamples(wanted, new()).Certified(code!)!));
    }

    // Stored proofs cite clauses and variables by number.
    [Fact]
    public Task The_formulas_never_change()
    {
        StabilizerParameters[] questions =
            [new(7, 0, 4), new(8, 3, 3), new(9, 2, 3, true), new(6, 1, 3, false, 3), new(14, 1, 3, true, 4)];
        return Verify(string.Join('\n', questions.Select(question =>
        {
            var formula = StandardForm.Of(question, default);
            using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
            foreach (int[] clause in formula.Clauses)
            {
                hash.AppendData(Encoding.ASCII.GetBytes($"{string.Join(' ', clause)} 0\n"));
            }

            return $"{question.Description}: {formula.Atoms.Count} variables, {formula.Clauses.Count} clauses, "
                + Convert.ToHexStringLower(hash.GetCurrentHash());
        })));
    }

    private static int CompareWithEveryCode(int n, bool css)
    {
        var (solver, z3) = (Questions.Solver(), Solvers.Z3());
        EveryCode all = new(n, css);

        // The weights on both sides of the least that suffices.
        var questions =
            from k in Enumerable.Range(0, n + 1)
            let best = all.Found.Where(code => code.K == k).Max(code => code.D)
            from d in Enumerable.Range(1, best + 1)
            let least = all.Found.Where(code => code.K == k && code.D >= d).Select(code => code.Weight).Append(n + 1).Min()
            from weight in Enumerable.Range(1, n)
            where weight == least || weight == least - 1 || (LongRun.IsOn && n < 5)
            select new StabilizerParameters(n, k, d, css, weight);
        foreach (var question in questions)
        {
            bool exists = all.Found.Any(code =>
                code.K == question.Logicals && code.D >= question.Distance && code.Weight <= question.Weight);
            using SatSearch search = new(question, solver, new());
            var queries = SmtExport.Script(new LratCertificate(question, new InlineProof([])))!.Queries;
            bool z3Finds = z3.Objection(queries, 1, default)?.Outcome == Outcome.Rejected;

            Assert.Equal((question, exists, exists), (question, !search.Solve(1_000_000).IsUnsatisfiable, z3Finds));
            Assert.True(!exists || AdditiveProgram.TryRefute(question, default) is null, question.Description);
        }

        return all.Count;
    }
}
