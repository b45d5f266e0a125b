using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Fractions;

namespace Certify.Checker.Amplitudes;

/// <summary>The Shor-Laflamme weight enumerators, from weight 0 to n, with A[0] = B[0] = 1.</summary>
internal sealed record Enumerators(IReadOnlyList<ExactNumber> A, IReadOnlyList<ExactNumber> B);

/// <summary>
/// Computes the enumerators of orthonormal states from the partial traces of their projector, in 5^n steps at worst and
/// far fewer for sparse states. With purity(T) = Tr(rho_T^2) for the projector traced down to the qubits T, the Paulis
/// P within T have sum |Tr(Pi P)|^2 = 2^|T| purity(T) and sum Tr(Pi P Pi P) = 2^|T| purity(not T) (Rains,
/// quant-ph/9612015).
/// </summary>
internal static class WeightEnumerators
{
    public const long MaxWork = 400_000_000;
    private const long MaxProjectorEntries = 10_000_000;

    /// <summary>
    /// Whether the projector fits in memory, and <see cref="Of"/> takes at most about so many products of terms.
    /// </summary>
    public static bool IsWithin(long work, AmplitudeCode code)
    {
        long pairs = code.States.Sum(state => state.Count * (state.Count + 1L) / 2);
        if (pairs > work / 4 || BigInteger.Min(pairs, BigInteger.Pow(4, code.Length) / 2) > MaxProjectorEntries)
        {
            return false;
        }
        long[] pairsByDistance = new long[code.Length + 1];
        foreach (long[] support in code.States.Select(state => state.Keys.ToArray()))
        {
            for (int row = 0; row < support.Length; row++)
            {
                for (int column = row; column < support.Length; column++)
                {
                    pairsByDistance[BitString.Weight(support[row] ^ support[column])]++;
                }
            }
        }
        var entries = pairsByDistance
            .Select(
                (count, apart) =>
                    BigInteger.Min(
                        count * BigInteger.Pow(2, code.Length - apart),
                        Integers.Binomial(code.Length, apart)
                            * BigInteger.Pow(2, Math.Max(0, apart - 1))
                            * BigInteger.Pow(3, code.Length - apart)))
            .Aggregate(BigInteger.Add);
        long terms = code.States.SelectMany(state => state.Values).Sum(amplitude => (long)amplitude.Terms.Length);
        return (pairs + 4 * entries) * terms <= (BigInteger)work * code.AmplitudeCount;
    }

    public static Enumerators Of(AmplitudeCode code, CancellationToken cancellation)
    {
        int length = code.Length;
        TermSum scratch = new(code.Ring);
        TermSum[] purities = [.. Enumerable.Range(0, length + 1).Select(_ => new TermSum(code.Ring))];
        Visit(Projector(code, cancellation), length, 0);
        ExactNumber[] bySize = [.. purities.Select(sum => sum.Take(BigInteger.Pow(code.Denominator, 4)))];
        return new(
            ByWeight(size => bySize[size] * new Fraction(1, code.Dimension * code.Dimension)),
            ByWeight(size => bySize[length - size] * new Fraction(1, code.Dimension)));

        void Visit(Dictionary<(long Row, long Column), RingTerm[]> upper, int size, int firstQubit)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var ((row, column), terms) in upper)
            {
                purities[size]
                    .AddProduct(
                        terms,
                        Array.ConvertAll(terms, term => new RingTerm(
                            (code.Ring.Order - term.Power) % code.Ring.Order,
                            term.Radicals,
                            row == column ? term.Coefficient : 2 * term.Coefficient)));
            }
            for (int qubit = firstQubit; qubit < length; qubit++)
            {
                Visit(TraceOut(upper, 1L << qubit, scratch), size - 1, qubit + 1);
            }
        }

        // A Pauli of weight i lies within binomial(n - i, j - i) of the sets of size j.
        List<ExactNumber> ByWeight(Func<int, ExactNumber> purity)
        {
            List<ExactNumber> found = [];
            for (int size = 0; size <= length; size++)
            {
                found.Add(
                    found
                        .Index()
                        .Aggregate(purity(size) * BigInteger.Pow(2, size), (rest, lower) =>
                            rest - lower.Item * Integers.Binomial(length - lower.Index, size - lower.Index)));
            }
            return found;
        }
    }

    // The entries with row <= column that are not zero, times the square of the denominator.
    private static Dictionary<(long Row, long Column), RingTerm[]> Projector(
        AmplitudeCode code,
        CancellationToken cancellation)
    {
        AmplitudeProducts amplitudes = new(code);
        Dictionary<(long, long), RingTerm[]> upper = [];
        foreach (var row in amplitudes
                .States.SelectMany((state, index) => state.Select(entry => (entry.Bits, State: index, entry.Amplitude)))
                .GroupBy(entry => entry.Bits))
        {
            cancellation.ThrowIfCancellationRequested();
            Dictionary<long, TermSum> columns = [];
            foreach (var (_, state, ket) in row)
            {
                foreach (var (column, bra) in amplitudes.States[state].Where(entry => entry.Bits >= row.Key))
                {
                    (columns.TryGetValue(column, out var sum) ? sum : columns[column] = new(code.Ring)).Add(
                        amplitudes.Of(bra, ket));
                }
            }
            foreach (var (column, terms) in columns
                    .Select(entry => (entry.Key, entry.Value.TakeTerms()))
                    .Where(entry => entry.Item2.Length > 0))
            {
                upper[(row.Key, column)] = terms;
            }
        }
        return upper;
    }

    private static Dictionary<(long Row, long Column), RingTerm[]> TraceOut(
        Dictionary<(long Row, long Column), RingTerm[]> upper,
        long bit,
        TermSum sum)
    {
        Dictionary<(long, long), RingTerm[]> traced = [];
        foreach (var ((row, column), terms) in upper)
        {
            var place = (row & ~bit, column & ~bit);
            if (((row ^ column) & bit) == 0 && !traced.TryAdd(place, terms))
            {
                sum.Add(terms);
                sum.Add(traced[place]);
                traced[place] = sum.TakeTerms();
            }
        }
        return traced;
    }
}
