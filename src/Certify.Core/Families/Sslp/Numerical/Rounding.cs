using Fractions;

namespace Certify.Families.Sslp.Numerical;

/// <summary>
/// Walks from a numerical solution to one whose amplitudes are square roots of rationals times powers of i. Solutions
/// come in continuous families, so recognising digits is not enough: it pins one unknown at a time to a simple value,
/// and solves again for the rest. Variables 2k and 2k + 1 are the real and imaginary parts of amplitude k.
/// </summary>
internal sealed class Rounding(QuadraticSystem system, double[] point, int modulus, CancellationToken cancellation)
{
    private const int MaxDenominator = 10_000;
    private const double Tolerance = 1e-7;

    // Probabilities tend to be multiples of one over a small multiple of m.
    private static readonly int[] GridsPerModulus = [2, 4, 8, 6, 16, 24];

    private readonly Fraction[] signedSquares = [.. point.Select(_ => Fraction.Zero)];
    private bool[] isFixed = new bool[point.Length];

    /// <summary>
    /// For each variable, its square with its sign; null if the walk gets stuck. Nothing here is exact, so the result
    /// is only a guess.
    /// </summary>
    public Fraction[]? Run(bool sparseFirst)
    {
        if (sparseFirst)
        {
            DropAmplitudes();
        }
        if (!TurnOntoAxes())
        {
            return null;
        }
        if (!sparseFirst)
        {
            DropAmplitudes();
        }
        return Enumerable.Range(0, point.Length).All(variable => isFixed[variable] || PinToRoot(variable))
            ? signedSquares
            : null;
    }

    // The first convergent of the continued fraction that is close enough.
    private static Fraction? Recognise(double value)
    {
        var (numerator, denominator, lastNumerator, lastDenominator) = (1.0, 0.0, 0.0, 1.0);
        for (double rest = value; denominator <= MaxDenominator; rest = 1 / (rest - Math.Floor(rest)))
        {
            double whole = Math.Floor(rest);
            (numerator, denominator, lastNumerator, lastDenominator) = (
                whole * numerator + lastNumerator,
                whole * denominator + lastDenominator,
                numerator,
                denominator);
            if (denominator <= MaxDenominator
                && Math.Abs(value * denominator - numerator) * Math.Max(1, denominator / 100) < 30 * Tolerance)
            {
                return new Fraction((long)numerator, (long)denominator);
            }
        }
        return null;
    }

    private double Size(int amplitude) =>
        Math.Sqrt(point[2 * amplitude] * point[2 * amplitude] + point[2 * amplitude + 1] * point[2 * amplitude + 1]);

    private void DropAmplitudes()
    {
        for (List<int> untried = [.. Enumerable.Range(0, point.Length / 2)]; untried.Count > 0;)
        {
            int smallest = untried.MinBy(Size);
            untried.Remove(smallest);
            TryMove((2 * smallest, 0, true), (2 * smallest + 1, 0, true));
        }
    }

    private bool TurnOntoAxes()
    {
        for (
            List<int> untried = [.. Enumerable.Range(0, point.Length / 2).Where(amplitude => !isFixed[2 * amplitude])];
            untried.Count > 0;
)
        {
            int largest = untried.MaxBy(Size);
            untried.Remove(largest);
            int nearer = 2 * largest + (Math.Abs(point[2 * largest]) >= Math.Abs(point[2 * largest + 1]) ? 0 : 1);
            if (!TurnOnto(nearer) && !TurnOnto(nearer ^ 1) && !TryMove((nearer, 0, true), (nearer ^ 1, 0, true)))
            {
                return false;
            }
        }
        return true;

        bool TurnOnto(int axis) =>
            TryMove((axis, Math.CopySign(Size(axis / 2), point[axis]), false), (axis ^ 1, 0, true));
    }

    private bool PinToRoot(int variable)
    {
        double square = point[variable] * point[variable];
        int sign = point[variable] < 0 ? -1 : 1;
        var nearby = GridsPerModulus
            .Select(multiple => (long)multiple * modulus)
            .Select(grid => new Fraction((long)Math.Round(square * grid), grid));
        foreach (var candidate in (Recognise(square) is { } known ? nearby.Prepend(known) : nearby).Distinct())
        {
            if (
                TryMove((variable, sign * Math.Sqrt((double)candidate.Numerator / (double)candidate.Denominator), true))
            )
            {
                signedSquares[variable] = sign * candidate;
                return true;
            }
        }
        return false;
    }

    private bool TryMove(params (int Variable, double Value, bool Pinned)[] changes)
    {
        double[] start = [.. point];
        bool[] held = [.. isFixed];
        foreach (var (variable, value, pinned) in changes)
        {
            (start[variable], held[variable]) = (value, pinned);
        }
        if (system.Solve(start, held, cancellation) is not { } solution)
        {
            return false;
        }
        (point, isFixed) = (solution, held);
        return true;
    }
}
