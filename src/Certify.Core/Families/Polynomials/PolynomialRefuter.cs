using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Polynomials;
using Certify.Proving;

namespace Certify.Families.Polynomials;

/// <summary>
/// Finds a Nullstellensatz or Positivstellensatz refutation. It raises the degree step by step, tries the short
/// equations before the long ones, and then drops every hypothesis that the proof can do without.
/// </summary>
internal static class PolynomialRefuter
{
    private const long SearchEffort = 6_000_000, AttemptEffort = 1_500_000, ShrinkingEffort = 3_500_000;
    private const int UsualDegree = 8, Reorderings = 12;

    /// <summary>Null if a fixed amount of work finds none, or the run is cancelled first.</summary>
    public static Refutation? TryRefute(IReadOnlyList<Constraint> constraints, ProverOptions options)
    {
        Effort effort = new(SearchEffort, options.Cancellation);
        var chart = ComplexChart.For(constraints);
        Subsystem whole = new(constraints, [.. Enumerable.Range(0, constraints.Count)], chart, effort);
        int highest = constraints.Select(item => item.Polynomial.Degree).DefaultIfEmpty().Max();
        for (int degree = 2; degree <= Math.Max(UsualDegree, highest + 3) && !effort.IsExhausted; degree += 2)
        {
            options.Progress?.Report($"looking for a refutation of degree {degree}");
            foreach (int terms in whole.LengthLimits.TakeWhile(_ => !effort.IsExhausted))
            {
                if (whole.TryRefute(terms, degree, withSquares: true, effort.Part(AttemptEffort)) is { } refutation)
                {
                    options.Progress?.Report("shortening the refutation");
                    return Shrink(refutation, constraints, chart, degree, options);
                }
            }
        }
        return null;
    }

    /// <summary>The products of terms that a checker must multiply out.</summary>
    public static long Cost(Refutation refutation, IReadOnlyList<Constraint> hypotheses) =>
        refutation
            .Steps.SelectMany(step => step.Combination)
            .Sum(item =>
                (long)item.Multiplier.Terms.Count
                * (
                    item.Premise < hypotheses.Count
                        ? hypotheses[item.Premise].Polynomial
                        : refutation.Steps[item.Premise - hypotheses.Count].Result)
                    .Terms
                    .Count
            ) + refutation.Contradiction.Squares.Sum(square => (long)square.Root.Terms.Count * square.Root.Terms.Count);

    /// <summary>The hypotheses that a refutation rests on, ascending.</summary>
    public static int[] Used(Refutation refutation, int hypothesisCount) =>
        [
            .. refutation
                .Steps.SelectMany(step => step.Combination, (_, item) => item.Premise)
                .Where(premise => premise < hypothesisCount)
                .Concat(refutation.Contradiction.Factors)
                .Concat(refutation.Contradiction.Squares.SelectMany(square => square.Factors))
                .Distinct()
                .Order(),
        ];

    // The order of the variables decides how long a derivation is, so each try takes a new one.
    private static Refutation Shrink(
        Refutation best,
        IReadOnlyList<Constraint> constraints,
        ComplexChart chart,
        int degree,
        ProverOptions options)
    {
        Effort effort = new(ShrinkingEffort, options.Cancellation);
        SeededRandom random = new(options.Seed);
        int[] used = Used(best, constraints.Count);
        bool withSquares = best.Contradiction is not { Squares: [], Factors: [] };
        (int, long) Size(Refutation refutation) =>
            (Used(refutation, constraints.Count).Length, Cost(refutation, constraints));
        foreach (int? doubtful in used.Reverse().Cast<int?>().Concat(new int?[Reorderings]))
        {
            if (effort.IsExhausted || (doubtful is { } dropped && !used.Contains(dropped)))
            {
                continue;
            }
            Subsystem smaller = new(
                constraints,
                [.. used.Where(index => index != doubtful)],
                chart.Shuffled(random),
                effort);
            if (smaller.TryRefute(int.MaxValue, degree, withSquares, effort.Part(ShrinkingEffort / 8)) is { } found)
            {
                best = Size(found).CompareTo(Size(best)) < 0 ? found : best;
                used = Used(best, constraints.Count);
            }
        }
        return best;
    }
}
