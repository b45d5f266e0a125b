using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Polynomials;
using Combination = System.Collections.Generic.Dictionary<Certify.Families.Polynomials.Lemma, Certify.Checker.Algebra.Polynomials.Polynomial>;

namespace Certify.Families.Polynomials;

/// <summary>
/// Shortens a derivation: a lemma is replaced by its own derivation wherever that leaves less to multiply out.
/// </summary>
internal static class LemmaInliner
{
    // Each step is a query of its own for a solver.
    private const double StepCost = 60;

    /// <summary>For each lemma that remains, the multiplier of each of its premises.</summary>
    public static Dictionary<Lemma, Combination> Combinations(Lemma conclusion)
    {
        List<Lemma> derived = [.. conclusion.Ancestry().Where(lemma => lemma.Hypothesis is null)];
        var combinations = derived.ToDictionary(
            lemma => lemma,
            lemma => Collect(lemma.Reasons.Select(reason => (reason.Premise, Polynomial.Of(reason.Multiplier)))));
        for (int before = 0; before != derived.Count;)
        {
            before = derived.Count;
            foreach (var lemma in derived[..^1].AsEnumerable().Reverse())
            {
                var own = combinations[lemma];
                var users = derived
                    .Where(user => combinations[user].ContainsKey(lemma))
                    .ToDictionary(user => user, user => Inline(combinations[user], lemma, own));
                if (users.Values.Sum(Cost)
                    <= users.Keys.Sum(user => Cost(combinations[user])) + Cost(own) + Size(lemma.Polynomial) + StepCost)
                {
                    derived.Remove(lemma);
                    combinations.Remove(lemma);
                    foreach (var (user, combination) in users)
                    {
                        combinations[user] = combination;
                    }
                }
            }
        }
        return combinations;
    }

    private static Combination Inline(Combination user, Lemma lemma, Combination own) => Collect([
        .. user.Where(item => item.Key != lemma).Select(item => (item.Key, item.Value)),
        .. own.Select(item => (item.Key, item.Value * user[lemma]))]);

    private static Combination Collect(IEnumerable<(Lemma Premise, Polynomial Multiplier)> multiples) =>
        multiples
            .GroupBy(
                item => item.Premise,
                item => item.Multiplier,
                (premise, group) => (premise, Sum: group.Aggregate((left, right) => left + right)))
            .Where(item => !item.Sum.IsZero)
            .ToDictionary();

    private static double Cost(Combination combination) =>
        combination.Sum(item => Size(item.Key.Polynomial) * Size(item.Value));

    // A complex variable becomes two real ones.
    private static double Size(Polynomial polynomial) =>
        polynomial.Terms.Sum(term => double.ScaleB(1, term.Monomial.Degree));
}
