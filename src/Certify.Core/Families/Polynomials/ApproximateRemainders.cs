using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Polynomials;

namespace Certify.Families.Polynomials;

/// <summary>
/// Remainders modulo an ideal in floating point, with one row, from 1, for each monomial that cannot be reduced.
/// </summary>
internal sealed class ApproximateRemainders(BoundedIdeal ideal, Effort effort)
{
    private const int MaxDepth = 200;

    private readonly Dictionary<Monomial, SparseColumn> known = [];

    public int RowCount { get; private set; } = 1;

    public SparseColumn Of(Polynomial polynomial) =>
        SparseColumn.Sum(polynomial.Terms.Select(term => (term.Coefficient.ToDouble(), Of(term.Monomial))));

    public SparseColumn Of(Monomial monomial, int depth = 0)
    {
        if (!known.TryGetValue(monomial, out var remainder))
        {
            // Leaving a monomial unreduced only hides some sums of squares.
            if (depth < MaxDepth && !effort.IsExhausted && ideal.ReducerOf(monomial) is { } reducer)
            {
                var quotient = monomial.Without(reducer.Leading);
                var tail = reducer
                    .Polynomial.Terms.Skip(1)
                    .Select(term => (-term.Coefficient.ToDouble(), Of(term.Monomial * quotient, depth + 1)))
                    .ToArray();
                effort.Spend(tail.Sum(item => 1 + item.Item2.Rows.Length / 8));
                remainder = SparseColumn.Sum(tail);
            }
            known[monomial] = remainder ??= new([RowCount++], [1]);
        }
        effort.Spend(1 + remainder.Rows.Length / 8);
        return remainder;
    }
}
