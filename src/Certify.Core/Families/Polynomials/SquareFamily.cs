using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Polynomials;

namespace Certify.Families.Polynomials;

/// <summary>
/// A root, as whole multiples of its family's monomials, and how fast its square would reduce the residual.
/// </summary>
internal sealed record RootCandidate((int Monomial, int Coefficient)[] Terms, double Gain);

/// <summary>The squared moduli of the combinations of some monomials, times one product of inequalities.</summary>
internal sealed class SquareFamily
{
    private const int MaxLongRoot = 64;

    private readonly Monomial[] monomials;

    // For b <= a, the remainder of the product times (a conj(b) + b conj(a)) / 2.
    private readonly SparseColumn[][] entries;
    private readonly double[][] norms;
    private readonly long size;

    public SquareFamily(
        int[] factors,
        Polynomial product,
        Monomial[] monomials,
        ComplexChart chart,
        ApproximateRemainders remainders)
    {
        (Factors, this.monomials) = (factors, monomials);
        Monomial[] conjugates = [.. monomials.Select(chart.Conjugate)];
        var halves = product.Terms.Select(term => (Scale: term.Coefficient.ToDouble() / 2, term.Monomial)).ToArray();
        entries = [.. monomials.Select((_, a) => Enumerable.Range(0, a + 1).Select(b => SparseColumn.Sum(
            from cross in new[] { monomials[a] * conjugates[b], monomials[b] * conjugates[a] }
            from half in halves
            select (half.Scale, remainders.Of(half.Monomial * cross)))).ToArray())];
        norms = [.. entries.Select(row => row.Select(entry => entry.Norm).ToArray())];
        size = entries.Sum(row => row.Sum(entry => 4L + entry.Rows.Length));
    }

    public int[] Factors { get; }

    public int EntryCount => monomials.Length * (monomials.Length + 1) / 2;

    public Polynomial Root(RootCandidate root) =>
        Polynomial.Of(root.Terms.Select(term => new Term(term.Coefficient, monomials[term.Monomial])));

    public SparseColumn Column(RootCandidate root) =>
        SparseColumn.Sum(
            root.Terms.SelectMany(
                _ => root.Terms,
                (a, b) =>
                    (
                        (double)a.Coefficient * b.Coefficient,
                        entries[Math.Max(a.Monomial, b.Monomial)][Math.Min(a.Monomial, b.Monomial)])));

    /// <summary>
    /// For each monomial, the best of itself and its sums and differences with an earlier one, if that helps.
    /// </summary>
    public IEnumerable<RootCandidate> ShortRoots(double[] residual, Effort effort)
    {
        double[][] gains = Gains(residual, effort);
        List<RootCandidate> roots = [];
        for (int a = 0; a < monomials.Length; a++)
        {
            RootCandidate best = new([(a, 1)], norms[a][a] > 0 ? gains[a][a] / norms[a][a] : 0);
            for (int b = 0; b < a; b++)
            {
                double gain =
                    (gains[a][a] + gains[b][b] + 2 * Math.Abs(gains[a][b]))
                    / (norms[a][a] + norms[b][b] + 2 * norms[a][b]);
                best =
                    gain > best.Gain + 1e-14 && gains[a][b] != 0
                        ? new([(a, 1), (b, gains[a][b] > 0 ? 1 : -1)], gain)
                        : best;
            }
            roots.AddRange(best.Gain > 0 ? [best] : []);
        }
        return roots;
    }

    /// <summary>The top eigenvector of the gains, rounded as coarsely as still helps.</summary>
    public IEnumerable<RootCandidate> LongRoots(double[] residual, Effort effort)
    {
        int count = monomials.Length;
        if (count is 1 or > MaxLongRoot)
        {
            return [];
        }
        double[][] gains = Gains(residual, effort);
        double[][] matrix =
        [
            .. gains.Select((_, a) => gains.Select((_, b) => gains[Math.Max(a, b)][Math.Min(a, b)]).ToArray()),
        ];
        double[] top = TopEigenvector(matrix);
        effort.Spend(count * count * count / 4);
        double Quotient(double[] vector) =>
            Dot(vector, [.. matrix.Select(row => Dot(row, vector))]) / Dot(vector, vector);
        double best = Quotient(top);
        return Enumerable
            .Range(1, 6)
            .Concat(Enumerable.Range(3, 14).Select(bits => 1 << bits))
            .Select(scale => top.Select(value => Math.Round(value * scale)).ToArray())
            .Where(rounded => best > 0 && Quotient(rounded) > best / 2)
            .Take(1)
            .Select(rounded => new RootCandidate(
                [.. rounded.Select((value, at) => (at, (int)value)).Where(term => term.Item2 != 0)],
                best));
    }

    // Squaring the shifted matrix again and again leaves a multiple of the projector. The largest entry of the result
    // is 1.
    private static double[] TopEigenvector(double[][] matrix)
    {
        double shift = matrix.Max(row => row.Sum(Math.Abs));
        double[][] power =
        [
            .. matrix.Select((row, a) => row.Select((value, b) => value / shift + (a == b ? 1 : 0)).ToArray()),
        ];
        for (int squarings = 0; squarings < 24; squarings++)
        {
            double[][] last = power;
            double largest = last.Max(row => Dot(row, row));
            power = [.. last.Select(row => last.Select(other => Dot(row, other) / largest).ToArray())];
        }
        return power.Index().MaxBy(row => row.Item[row.Index]).Item;
    }

    private static double Dot(double[] left, double[] right)
    {
        double sum = 0;
        for (int at = 0; at < left.Length; at++)
        {
            sum += left[at] * right[at];
        }
        return sum;
    }

    private double[][] Gains(double[] residual, Effort effort)
    {
        effort.Spend(1 + size / 100);
        return Array.ConvertAll(entries, row => Array.ConvertAll(row, entry => entry.Dot(residual)));
    }
}
