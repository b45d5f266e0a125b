using Certify.Checker.Algebra.Polynomials;

namespace Certify.Families.Sslp.Numerical;

/// <summary>
/// Equations of the form constant + quadratic form = 0, solved by Levenberg-Marquardt with some variables held fixed.
/// It uses only the operations that IEEE 754 rounds exactly, so every machine takes the same steps.
/// </summary>
internal sealed class QuadraticSystem(int variableCount, IEnumerable<Polynomial> polynomials)
{
    private const double Solved = 1e-28, Stalled = 0.8;
    private const int MaxSteps = 400, StepsBetweenProgressChecks = 8;

    private readonly (double Constant, (int Left, int Right, double Coefficient)[] Terms)[] equations =
    [
        .. polynomials.Select(polynomial =>
            (
                polynomial.ConstantTerm.ToDouble(),
                polynomial
                    .Terms.Where(term => term.Monomial.Degree == 2)
                    .Select(term =>
                        (term.Monomial.Variables.First(), term.Monomial.Variables.Last(), term.Coefficient.ToDouble()))
                    .ToArray())),
    ];

    /// <summary>A count of the arithmetic done so far.</summary>
    public long Work { get; private set; }

    /// <summary>
    /// A solution near the start that agrees with it on the fixed variables; null if the descent stalls.
    /// </summary>
    public double[]? Solve(double[] start, bool[] isFixed, CancellationToken cancellation)
    {
        int[] free = [.. Enumerable.Range(0, variableCount).Where(variable => !isFixed[variable])];
        double[] point = start;
        double cost = Cost(point), earlierCost = cost, damping = 1;
        for (int step = 1; step <= MaxSteps && cost > Solved; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] next = Step(point, free, damping * Math.Sqrt(cost) + 1e-14);
            double nextCost = Cost(next);
            (point, cost, damping) =
                nextCost < cost ? (next, nextCost, Math.Max(damping / 3, 1e-3)) : (point, cost, damping * 8);
            if (step % StepsBetweenProgressChecks == 0)
            {
                if (cost > Stalled * earlierCost)
                {
                    break;
                }
                earlierCost = cost;
            }
        }
        return cost <= 100 * Solved ? point : null;
    }

    // Solves matrix * x = rightSide in place, by Cholesky's method on the lower triangle.
    private static void SolvePositiveDefinite(double[][] matrix, double[] rightSide)
    {
        for (int row = 0; row < matrix.Length; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                double rest = matrix[row][column] - Dot(matrix[row], matrix[column], column);
                matrix[row][column] = column == row ? Math.Sqrt(Math.Max(rest, 1e-16)) : rest / matrix[column][column];
            }
            rightSide[row] = (rightSide[row] - Dot(matrix[row], rightSide, row)) / matrix[row][row];
        }
        for (int row = matrix.Length - 1; row >= 0; row--)
        {
            rightSide[row] /= matrix[row][row];
            for (int column = 0; column < row; column++)
            {
                rightSide[column] -= matrix[row][column] * rightSide[row];
            }
        }
    }

    private static double Dot(double[] left, double[] right, int count)
    {
        double sum = 0;
        for (int at = 0; at < count; at++)
        {
            sum += left[at] * right[at];
        }
        return sum;
    }

    private double Cost(double[] point)
    {
        double cost = 0;
        foreach (var (constant, terms) in equations)
        {
            double value = constant;
            foreach (var (left, right, coefficient) in terms)
            {
                value += coefficient * point[left] * point[right];
            }
            cost += value * value;
        }
        return cost;
    }

    private double[] Step(double[] point, int[] free, double damping)
    {
        double[][] normal = [.. free.Select((_, row) => new double[row + 1])];
        double[] descent = new double[free.Length],
            gradient = new double[variableCount],
            slopes = new double[free.Length];
        int[] touched = new int[free.Length];
        foreach (var (constant, terms) in equations)
        {
            Array.Clear(gradient);
            double value = constant;
            foreach (var (left, right, coefficient) in terms)
            {
                value += coefficient * point[left] * point[right];
                gradient[left] += coefficient * point[right];
                gradient[right] += coefficient * point[left];
            }
            int count = 0;
            for (int row = 0; row < free.Length; row++)
            {
                if (gradient[free[row]] is not 0 and double slope)
                {
                    (touched[count], slopes[count++]) = (row, slope);
                    descent[row] -= slope * value;
                    for (int at = 0; at < count; at++)
                    {
                        normal[row][touched[at]] += slope * slopes[at];
                    }
                }
            }
            Work += 4 * terms.Length + free.Length + count * count / 2;
        }
        for (int row = 0; row < free.Length; row++)
        {
            normal[row][row] += damping;
        }
        SolvePositiveDefinite(normal, descent);
        Work += free.Length * free.Length * free.Length / 6;
        double[] next = [.. point];
        for (int row = 0; row < free.Length; row++)
        {
            next[free[row]] += descent[row];
        }
        return next;
    }
}
