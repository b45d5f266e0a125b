using Certify.Algebra.LinearProgramming;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Polynomials;
using Fractions;

namespace Certify.Families.Polynomials;

/// <summary>
/// Looks for a positive sum of squares, times products of the inequalities, that the equations reduce to zero.
/// Floating point picks the squares: first monomials and binomials (the DSOS cone of Ahmadi and Majumdar), then
/// rounded eigenvectors where those fall short. An exact linear program then weighs them.
/// </summary>
internal sealed class SquareSearch(
    BoundedIdeal ideal,
    ComplexChart chart,
    IReadOnlyDictionary<int, Constraint> inequalities,
    Effort effort)
{
    private const int MaxProducts = 300, MaxEntries = 60_000, MaxSquares = 600, SquaresPerRound = 24;
    private const double NearEnough = 1e-16;

    /// <summary>A strict summand is a product of strict inequalities, with root 1.</summary>
    private sealed record Summand(Polynomial Root, int[] Factors, bool IsStrict);

    public ChartProof? Find(IReadOnlyList<int> variables, int degree)
    {
        ApproximateRemainders remainders = new(ideal, effort);
        var products = Products(degree);
        List<SquareFamily> families = [];
        foreach (int[] factors in products)
        {
            var product = Product(factors);
            foreach (var roots in Roots(variables, (degree - product.Degree) / 2)
                    .GroupBy(chart.Charge)
                    .Where(roots => roots.Key >= 0))
            {
                if (
                    families.Sum(family => family.EntryCount) + (long)roots.Count() * roots.Count() / 2 <= MaxEntries
                    && !effort.IsExhausted)
                {
                    families.Add(new(factors, product, [.. roots], chart, remainders));
                }
            }
        }
        // Row 0 asks that the weights of the strict summands add up to 1; every other row is a monomial, which must
        // cancel.
        var strict = products
            .Where(factors => factors.All(factor => inequalities[factor].Relation == Relation.Positive))
            .Select(factors =>
                (
                    new Summand(Polynomial.One, factors, true),
                    SparseColumn.Sum([(1, new([0], [1])), (1, remainders.Of(Product(factors)))])))
            .ToList();
        NonNegativeLeastSquares<Summand> fit = new(remainders.RowCount);
        try
        {
            return Approach(fit, families, strict)
                ? Weigh([.. fit.Solution.Where(item => item.Weight > 1e-10).Select(item => item.Label)])
                : null;
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }

    private bool Approach(
        NonNegativeLeastSquares<Summand> fit,
        List<SquareFamily> families,
        List<(Summand Summand, SparseColumn Column)> strict)
    {
        bool AddAny(IEnumerable<(Summand Summand, SparseColumn Column)> candidates)
        {
            bool added = false;
            foreach (var (summand, column) in candidates)
            {
                effort.Spend(1 + ((long)fit.Count * fit.Count + fit.Residual.Length) / 100);
                added |= fit.SquaredDistance > NearEnough && fit.TryAdd(summand, column);
            }
            return added;
        }
        IEnumerable<(Summand, SparseColumn)> Best(Func<SquareFamily, IEnumerable<RootCandidate>> offers) =>
            families
                .SelectMany(offers, (family, root) => (family, root))
                .OrderByDescending(offer => offer.root.Gain)
                .Take(SquaresPerRound)
                .ToList()
                .Select(offer =>
                    (
                        new Summand(offer.family.Root(offer.root), offer.family.Factors, false),
                        offer.family.Column(offer.root)));

        while (fit.SquaredDistance > NearEnough)
        {
            if (effort.IsExhausted
                || fit.Count > MaxSquares
                || !(
                    AddAny(strict)
                    || AddAny(Best(family => family.ShortRoots(fit.Residual, effort)))
                    || AddAny(Best(family => family.LongRoots(fit.Residual, effort)))))
            {
                return false;
            }
        }
        return true;
    }

    private ChartProof? Weigh(Summand[] summands)
    {
        Polynomial[] values =
        [
            .. summands.Select(summand => summand.Root * chart.Conjugate(summand.Root) * Product(summand.Factors)),
        ];
        var columns = values
            .Select(value => ideal.Remainder(value).Terms.ToDictionary(term => term.Monomial, term => term.Coefficient))
            .ToArray();
        Fraction[][] rows =
        [
            [.. summands.Select(summand => summand.IsStrict ? Fraction.One : Fraction.Zero)],
            .. columns
                .SelectMany(column => column.Keys)
                .Distinct()
                .Select(monomial =>
                    columns.Select(column => column.GetValueOrDefault(monomial, Fraction.Zero)).ToArray()),
        ];
        effort.Spend((long)rows.Length * (rows.Length + summands.Length) * summands.Length / 20);
        if (effort.IsExhausted
            || LinearProgram
                .Solve(rows, [Fraction.One, .. rows.Skip(1).Select(_ => Fraction.Zero)], effort.Cancellation)
                .Solution
                is not { } weights
            || ideal.Derive(Polynomial.Sum(values.Select((value, at) => weights[at] * value))) is not { } conclusion)
        {
            return null;
        }
        int[] used =
        [
            .. Enumerable
                .Range(0, summands.Length)
                .Where(at => !weights[at].IsZero)
                .OrderBy(at => !summands[at].IsStrict),
        ];
        return new(
            conclusion,
            new(
                weights[used[0]],
                summands[used[0]].Factors,
                [.. used[1..].Select(at => new WeightedSquare(weights[at], summands[at].Root, summands[at].Factors))]));
    }

    private Polynomial Product(int[] factors) =>
        factors.Aggregate(Polynomial.One, (product, factor) => product * inequalities[factor].Polynomial);

    /// <summary>
    /// Every single inequality within the degree, and the first few hundred products of several, fewest factors first.
    /// </summary>
    private List<int[]> Products(int degree)
    {
        int Degree(int[] factors) => factors.Sum(factor => inequalities[factor].Polynomial.Degree);
        List<int[]> products =
        [
            [],
            .. inequalities.Keys.Select(factor => new[] { factor }).Where(factors => Degree(factors) <= degree),
        ];
        for (int at = 1, limit = products.Count + MaxProducts; at < products.Count && products.Count < limit; at++)
        {
            int[] factors = products[at];
            products.AddRange(
                inequalities
                    .Keys.Where(next => next >= factors[^1] && Degree([next]) > 0 && Degree(factors) > 0)
                    .Select(int[] (next) => [.. factors, next])
                    .Where(longer => Degree(longer) <= degree)
                    .Take(limit - products.Count));
        }
        return products;
    }

    /// <summary>The monomials up to the degree, or up to a lower one if they are too many.</summary>
    private static List<Monomial> Roots(IReadOnlyList<int> variables, int degree)
    {
        List<Monomial> roots = [Monomial.One];
        for (int reached = 0; reached < degree && (long)roots.Count * variables.Count < MaxEntries / 8; reached++)
        {
            roots.AddRange([
                .. roots
                    .Where(root => root.Degree == reached)
                    .SelectMany(_ => variables, (root, variable) => root * Monomial.Of(variable))
                    .Distinct(),
            ]);
        }
        return roots;
    }
}
