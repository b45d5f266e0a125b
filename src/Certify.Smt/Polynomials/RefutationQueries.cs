using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;

namespace Certify.Smt.Polynomials;

/// <summary>
/// One fresh query for each identity of a refutation, and one for the signs at its end. They cover the claim
/// "impossible".
/// </summary>
internal static class RefutationQueries
{
    public static void Add(IReadOnlyList<Constraint> hypotheses, Refutation refutation, SmtScript script)
    {
        script.Comment(
            "hk is hypothesis k and sk is step k. A sum of multiples of zeros is zero, so every step is; "
                + "but the last is positive.");
        List<(string Name, Constraint Constraint)> known =
        [
            .. hypotheses.Select((hypothesis, number) => ($"h{number}", hypothesis)),
        ];
        string Define(IEnumerable<int> premises, IEnumerable<Polynomial> others) =>
            RealTerms.DeclareVariablesOf(
                premises.Select(premise => known[premise].Constraint.Polynomial).Concat(others))
            + string.Concat(
                premises
                    .Distinct()
                    .Select(premise =>
                        Terms.Define(known[premise].Name, "Real", RealTerms.Of(known[premise].Constraint.Polynomial))));

        foreach (var (number, (result, combination)) in refutation.Steps.Index())
        {
            if (combination.Any(item => known.ElementAtOrDefault(item.Premise).Constraint?.Relation != Relation.Zero))
            {
                script.Fail($"step {number} uses only equations and earlier steps");
                return;
            }
            known.Add(($"s{number}", new(result, Relation.Zero)));
            script.Refute(
                $"step {number} is a sum of multiples of its premises",
                RealTerms.Logic,
                Define(
                    [.. combination.Select(item => item.Premise), known.Count - 1],
                    combination.Select(item => item.Multiplier))
                    + Differs(
                        $"s{number}",
                        Terms.Sum(
                            combination.Select(item =>
                                RealTerms.Product(RealTerms.Of(item.Multiplier), known[item.Premise].Name)))));
        }

        var end = refutation.Contradiction;
        int[] factors = [.. end.Factors.Concat(end.Squares.SelectMany(square => square.Factors)).Distinct()];
        if (refutation.Steps.Count == 0 || factors.Any(factor => factor < 0 || factor >= hypotheses.Count))
        {
            script.Fail("there is a last step, and every factor is a hypothesis");
            return;
        }
        string constant = RealTerms.Product([
            RealTerms.Number(end.Constant),
            .. end.Factors.Select(factor => $"h{factor}"),
        ]);
        script.Refute(
            "the last step is the constant plus the squares",
            RealTerms.Logic,
            Define([.. factors, known.Count - 1], end.Squares.Select(square => square.Root))
                + string.Concat(
                    end.Squares.Select(
                        (square, number) => Terms.Define($"r{number}", "Real", RealTerms.Of(square.Root))))
                + Differs(
                    known[^1].Name,
                    Terms.Sum([constant, .. end.Squares.Select((square, number) => Square(square, $"r{number}"))])));
        script.Refute(
            "the constant is positive and no square is negative, whatever its root r",
            RealTerms.Logic,
            Terms.Declare("Real", ["r", .. factors.Select(factor => $"h{factor}")])
                + string.Concat(
                    factors.Select(factor => Terms.Assert(RealTerms.Holds($"h{factor}", hypotheses[factor].Relation))))
                + Terms.Assert(
                    Terms.Or([
                        $"(<= {constant} 0)",
                        .. end.Squares.Select(square => $"(< {Square(square, "r")} 0)").Distinct(),
                    ])));
        script.TakeAsGiven("a sum of multiples of zeros is zero, so the steps together contradict the hypotheses");
        script.Cover(VerdictClaim.Impossible);
    }

    private static string Square(WeightedSquare square, string root) =>
        RealTerms.Product([
            RealTerms.Number(square.Weight),
            root,
            root,
            .. square.Factors.Select(factor => $"h{factor}"),
        ]);

    private static string Differs(string left, string right) => Terms.Assert(Terms.Not($"(= {left} {right})"));
}
