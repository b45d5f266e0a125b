using System.Numerics;
using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;
using Certify.Proving;

namespace Certify.Families.EnumeratorBound;

/// <summary>
/// A quick random search for pure codeword-stabilized codes (Cross, Smith, Smolin and Zeng). On a graph state each
/// error acts as some pattern of Z, so a code is a set of words no two of which differ by the pattern of a light error.
/// A graph is its rows, as bit masks.
/// </summary>
internal sealed class GraphCodeSearch(int qubits, int distance, ProverOptions options)
{
    public const int MaxQubits = 60;

    private const long MaxErrors = 1_000_000, Allowance = 15_000_000;
    private const int CliqueTries = 30;

    private readonly SeededRandom random = new(options.Seed);
    private long work;

    public static bool IsWithinReach(int qubits, int distance) =>
        qubits <= MaxQubits
        && distance <= qubits
        && Enumerable
            .Range(0, distance)
            .Aggregate(BigInteger.Zero, (sum, weight) =>
                sum + Integers.Binomial(qubits, weight) * BigInteger.Pow(3, weight)) <= MaxErrors;

    /// <summary>The generators of a stabilizer code with this many logical qubits; null if none turned up.</summary>
    public Pauli[]? FindStabilizer(int logicals) =>
        Graphs()
            .Select(found => Quotient(found.Graph, found.Patterns, logicals))
            .FirstOrDefault(code => code is not null);

    /// <summary>A graph and this many words, which need not form a linear code; null if none turned up.</summary>
    public (long[] Graph, List<long> Words)? FindWords(int count)
    {
        foreach (var (graph, patterns) in Graphs())
        {
            long[] candidates =
            [
                .. Enumerable
                    .Range(1, (1 << qubits) - 1)
                    .Select(word => (long)word)
                    .Where(word => !patterns.Contains(word)),
            ];
            for (int attempt = 0; attempt < CliqueTries; attempt++)
            {
                List<long> words = [0], left = [.. candidates];
                while (words.Count < count && left.Count > 0)
                {
                    work += left.Count;
                    long chosen = left[random.Next(left.Count)];
                    words.Add(chosen);
                    left.RemoveAll(word => word == chosen || patterns.Contains(word ^ chosen));
                }
                if (words.Count == count)
                {
                    return (graph, words);
                }
            }
        }
        return null;
    }

    // Each round adds to the code a word that is no pattern, and takes every syndrome modulo that word.
    private Pauli[]? Quotient(long[] graph, HashSet<long> patterns, int logicals)
    {
        long[] ofX = graph, ofZ = [.. graph.Select((_, qubit) => 1L << qubit)];
        for (int checks = qubits; checks > qubits - logicals; checks--)
        {
            long all = (1L << checks) - 1;
            if (patterns.Count >= all)
            {
                return null;
            }
            long word = (long)(random.NextBits() >> 1) & all;
            while (word == 0 || patterns.Contains(word))
            {
                word = (word + 1) & all;
            }
            long pivot = word & -word;
            long Modulo(long syndrome)
            {
                syndrome ^= (syndrome & pivot) == 0 ? 0 : word;
                return syndrome & (pivot - 1) | syndrome >> 1 & -pivot;
            }
            work += patterns.Count;
            (patterns, ofX, ofZ) = ([.. patterns.Select(Modulo)], [.. ofX.Select(Modulo)], [.. ofZ.Select(Modulo)]);
        }
        int[] Flagged(long[] syndromes, int check) =>
            [.. Enumerable.Range(0, qubits).Where(qubit => (syndromes[qubit] >> check & 1) == 1)];
        return
        [
            .. Enumerable
                .Range(0, qubits - logicals)
                .Select(check => new Pauli(Flagged(ofZ, check), Flagged(ofX, check))),
        ];
    }

    /// <summary>Graphs on which no light error acts trivially, until the allowance of work is spent.</summary>
    private IEnumerable<(long[] Graph, HashSet<long> Patterns)> Graphs()
    {
        for (int round = 0; work < Allowance && !options.Cancellation.IsCancellationRequested; round++)
        {
            long[] graph = RandomGraph(round % 4);
            HashSet<long> patterns = [];
            bool Collect(int first, int weightLeft, long pattern)
            {
                for (int qubit = first; qubit < qubits && weightLeft > 0; qubit++)
                {
                    foreach (long longer in (ReadOnlySpan<long>)
                            [pattern ^ 1L << qubit, pattern ^ graph[qubit], pattern ^ graph[qubit] ^ 1L << qubit])
                    {
                        work++;
                        patterns.Add(longer);
                        if (longer == 0 || !Collect(qubit + 1, weightLeft - 1, longer))
                        {
                            return false;
                        }
                    }
                }
                return true;
            }
            work += 10 * qubits * qubits;
            if (Collect(0, distance - 1, 0))
            {
                yield return (graph, patterns);
            }
        }
    }

    // Many of the best small codes come from a circulant graph, or one with a vertex added or removed.
    private long[] RandomGraph(int family)
    {
        int cycle = qubits + family - 1;
        ulong steps = random.NextBits();
        long[] graph = new long[qubits];
        for (int vertex = 0; vertex < qubits; vertex++)
        {
            for (int earlier = 0; earlier < vertex; earlier++)
            {
                long edge =
                    family == 3 ? random.Next(2)
                    : vertex == cycle ? 1
                    : (long)(steps >> Math.Min(vertex - earlier, cycle - vertex + earlier) & 1);
                graph[vertex] |= edge << earlier;
                graph[earlier] |= edge << vertex;
            }
        }
        return graph;
    }
}
