using Certify.Checker.Algebra.Numbers;

namespace Certify.Families.Polynomials;

/// <summary>A sparse vector of approximate numbers.</summary>
internal sealed record SparseColumn(int[] Rows, double[] Values)
{
    public static SparseColumn Sum(IEnumerable<(double Scale, SparseColumn Column)> summands)
    {
        Dictionary<int, double> sums = [];
        foreach (var (scale, column) in summands)
        {
            for (int at = 0; at < column.Rows.Length; at++)
            {
                sums[column.Rows[at]] = sums.GetValueOrDefault(column.Rows[at]) + scale * column.Values[at];
            }
        }
        var kept = sums.Where(sum => Math.Abs(sum.Value) > 1e-12).ToArray();
        return new([.. kept.Select(sum => sum.Key)], [.. kept.Select(sum => sum.Value)]);
    }

    public double Norm => Math.Sqrt(Values.Sum(value => value * value));

    public double Dot(double[] dense)
    {
        double sum = 0;
        for (int at = 0; at < Rows.Length; at++)
        {
            sum += Values[at] * dense[Rows[at]];
        }
        return sum;
    }

    public void AddTo(double[] dense, double scale)
    {
        for (int at = 0; at < Rows.Length; at++)
        {
            dense[Rows[at]] += scale * Values[at];
        }
    }
}

/// <summary>
/// The active-set method of Lawson and Hanson, with the columns offered one at a time: it keeps the combination of
/// them, with positive weights, that is nearest to the first unit vector.
/// </summary>
internal sealed class NonNegativeLeastSquares<TLabel>(int rowCount)
{
    private readonly List<(TLabel Label, SparseColumn Column)> active = [];
    private readonly List<double> weights = [];

    // The rows of the Cholesky factor of the active columns' Gram matrix.
    private readonly List<double[]> factor = [];

    /// <summary>The target less the combination. A column helps if its product with this is positive.</summary>
    public double[] Residual { get; } = [1, .. new double[rowCount - 1]];

    public double SquaredDistance { get; private set; } = 1;

    public int Count => active.Count;

    public IEnumerable<(TLabel Label, double Weight)> Solution =>
        active.Select((item, index) => (item.Label, weights[index]));

    /// <summary>False if the column brings the combination no nearer.</summary>
    public bool TryAdd(TLabel label, SparseColumn column)
    {
        column = SparseColumn.Sum([(1 / column.Norm, column)]);
        if (!(column.Dot(Residual) > 1e-7 * Math.Sqrt(SquaredDistance)))
        {
            return false;
        }
        double[] dense = new double[rowCount];
        column.AddTo(dense, 1);
        double[] row = SolveLower([.. active.Select(item => item.Column.Dot(dense))]);
        double pivot = 1 - row.Sum(value => value * value);
        if (pivot < 1e-12)
        {
            return false;
        }
        factor.Add([.. row, Math.Sqrt(pivot)]);
        active.Add((label, column));
        weights.Add(0);
        Rebalance();
        double before = SquaredDistance;
        SquaredDistance = Residual.Sum(value => value * value);
        return SquaredDistance < before;
    }

    // Moves towards the unconstrained optimum, dropping each column whose weight reaches zero on the way.
    private void Rebalance()
    {
        double[] target = [1, .. new double[rowCount - 1]];
        for (int blocking = 0; blocking >= 0;)
        {
            double[] optimum = SolveUpper(SolveLower([.. active.Select(item => item.Column.Dot(target))]));
            (blocking, double step) = (-1, 1);
            for (int at = 0; at < optimum.Length; at++)
            {
                if (optimum[at] < 0 && weights[at] / (weights[at] - optimum[at]) < step)
                {
                    (blocking, step) = (at, weights[at] / (weights[at] - optimum[at]));
                }
            }
            for (int at = 0; at < optimum.Length; at++)
            {
                weights[at] += step * (optimum[at] - weights[at]);
            }
            if (blocking >= 0)
            {
                Remove(blocking);
            }
        }
        target.CopyTo(Residual, 0);
        foreach (var (index, item) in active.Index())
        {
            item.Column.AddTo(Residual, -weights[index]);
        }
    }

    // Givens rotations make the factor triangular again.
    private void Remove(int index)
    {
        active.RemoveAt(index);
        weights.RemoveAt(index);
        factor.RemoveAt(index);
        for (int at = index; at < factor.Count; at++)
        {
            double length = Math.Sqrt(factor[at][at] * factor[at][at] + factor[at][at + 1] * factor[at][at + 1]);
            double cosine = factor[at][at] / length, sine = factor[at][at + 1] / length;
            for (int below = at; below < factor.Count; below++)
            {
                double[] row = factor[below];
                (row[at], row[at + 1]) = (cosine * row[at] + sine * row[at + 1], cosine * row[at + 1] - sine * row[at]);
            }
        }
    }

    private double[] SolveLower(double[] values)
    {
        for (int at = 0; at < values.Length; at++)
        {
            double[] row = factor[at];
            double value = values[at];
            for (int earlier = 0; earlier < at; earlier++)
            {
                value -= row[earlier] * values[earlier];
            }
            values[at] = value / row[at];
        }
        return values;
    }

    private double[] SolveUpper(double[] values)
    {
        for (int at = values.Length - 1; at >= 0; at--)
        {
            double[] row = factor[at];
            double value = values[at] /= row[at];
            for (int earlier = 0; earlier < at; earlier++)
            {
                values[earlier] -= row[earlier] * value;
            }
        }
        return values;
    }
}
