using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Certificates;

namespace Certify.Checker.Polynomials;

/// <summary>Replays a polynomial refutation by multiplying out each identity.</summary>
internal sealed class RefutationChecker
{
    private readonly IReadOnlyList<Constraint> hypotheses;
    private readonly BoundedProducts products;

    private RefutationChecker(IReadOnlyList<Constraint> hypotheses, CancellationToken cancellation) =>
        (this.hypotheses, products) = (hypotheses, new(cancellation));

    /// <summary>Returns only if no real numbers meet all the hypotheses.</summary>
    public static void Require(
        IReadOnlyList<Constraint> hypotheses,
        Refutation refutation,
        CancellationToken cancellation)
    {
        RefutationChecker checker = new(hypotheses, cancellation);
        var zero = checker.LastZero(refutation.Steps);
        RejectedException.Unless(
            zero.Equals(checker.Positive(refutation.Contradiction)),
            "the last step is not the positive constant plus the squares");
    }

    private Polynomial LastZero(IReadOnlyList<Step> steps)
    {
        RejectedException.Unless(steps.Count > 0, "the refutation has no step");
        List<Constraint> known = [.. hypotheses];
        foreach (var (number, step) in steps.Index())
        {
            RejectedException.Unless(
                step.Combination.All(item =>
                    item.Premise >= 0 && item.Premise < known.Count && known[item.Premise].Relation == Relation.Zero),
                $"step {number} uses a premise that is neither an equation nor an earlier step");
            var sum = Polynomial.Sum(
                step.Combination.Select(item => products.Multiply(item.Multiplier, known[item.Premise].Polynomial)));
            RejectedException.Unless(sum.Equals(step.Result), $"step {number} is not the sum of its multiples");
            known.Add(new(step.Result, Relation.Zero));
        }
        return steps[^1].Result;
    }

    private Polynomial Positive(Contradiction end)
    {
        RejectedException.Unless(
            end.Constant.IsPositive && end.Squares.All(square => square.Weight.IsPositive),
            "the constant and every weight must be positive");
        RejectedException.Unless(
            end.Factors.All(factor => Hypothesis(factor).Relation == Relation.Positive),
            "the constant has a factor that may be zero");
        return TimesFactors(Polynomial.Constant(end.Constant), end.Factors)
            + Polynomial.Sum(
                end.Squares.Select(square =>
                    TimesFactors(products.Multiply(square.Weight * square.Root, square.Root), square.Factors)));
    }

    private Polynomial TimesFactors(Polynomial start, int[] factors) =>
        factors.Aggregate(start, (product, factor) => products.Multiply(product, Hypothesis(factor).Polynomial));

    private Constraint Hypothesis(int index)
    {
        if (index >= 0 && index < hypotheses.Count)
        {
            return hypotheses[index];
        }
        throw new RejectedException($"factor {index} is not a hypothesis");
    }
}
