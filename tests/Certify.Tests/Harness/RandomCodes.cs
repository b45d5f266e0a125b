using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Tests.Harness;

/// <summary>Seeded random codes, from single-qubit checks scrambled by Clifford gates. Few gates give sparse, degenerate codes.</summary>
internal static class RandomCodes
{
    public static StabilizerCode Of(ulong seed, int n, bool css)
    {
        SeededRandom random = new(seed);
        int rank = Math.Max(0, n - random.Next(3));
        bool[][] rows = SingleQubitChecks(n, rank);
        Scramble(rows, n, random.Next(8 * n), css, random);
        List<int[]> checks = [.. Supports(rows)];
        // Dependent, repeated and empty rows.
        for (int extra = rank < 3 ? 0 : random.Next(4); extra > 0; extra--)
        {
            int first = random.Next(rank - 2);
            checks.Add(Support.Add(checks[first], random.Next(3) switch { 0 => checks[first + 2], 1 => [], _ => checks[first] }));
        }
        return css ? StabilizerCode.FromGenerators(n, [.. checks.Select(check => Pauli.FromSymplectic(check, n))]) : new GeneralCode(SparseMatrix.FromRows(2 * n, checks));
    }

    /// <summary>Checks so well scrambled that each acts on about half of the qubits, or three quarters if the code is not CSS.</summary>
    public static StabilizerCode Dense(ulong seed, int n, int k, bool css)
    {
        SeededRandom random = new(seed);
        bool[][] rows = SingleQubitChecks(n, n - k);
        Scramble(rows, n, 100 * n, css, random);
        return StabilizerCode.FromGenerators(n, [.. Supports(rows).Select(check => Pauli.FromSymplectic(check, n))]);
    }

    /// <summary>Z checks on the vertices of a random graph, with loops and loose ends, and X checks on some of its cycles.</summary>
    public static CssCode OnGraph(ulong seed, int edges)
    {
        SeededRandom random = new(seed);
        int vertices = Math.Max(1, edges - 1 - random.Next(4));
        int[][] ends = [.. Enumerable.Range(0, edges).Select(edge => new[] { edge, random.Next(3) == 0 ? random.Next(edges) : edge + 1 })];
        var hz = SparseMatrix.FromRows(vertices, ends.Select(pair => pair.Select(end => end % (vertices + 1)).Where(end => end < vertices))).Transpose;
        var span = Elimination.Of(hz).Span;
        var cycles = Enumerable.Range(0, edges).Where(edge => !span.IsPivot(edge)).Select(span.OrthogonalVector);
        return new(SparseMatrix.FromRows(edges, cycles.OrderBy(cycle => cycle.Length).Take(random.Next(3))), hz);
    }

    /// <summary>The same code with its qubits and rows in another order.</summary>
    public static CssCode Shuffled(CssCode code, ulong seed)
    {
        SeededRandom random = new(seed);
        int[] images = random.NextPermutation(code.Qubits);
        return new(Shuffle(code.Hx), Shuffle(code.Hz));

        SparseMatrix Shuffle(SparseMatrix matrix) =>
            SparseMatrix.FromRows(code.Qubits, random.NextPermutation(matrix.RowCount).Select(row => Support.Map(matrix[row].ToArray(), images)));
    }

    /// <summary>A recipe for a small twisted bicycle code, often with k = 0.</summary>
    public static string BicycleRecipe(ulong seed, int maxCells)
    {
        SeededRandom random = new(seed);
        int m = 1 + random.Next(3), l = Math.Max(1, maxCells / m - random.Next(3));
        return $"bicycle(l={l}, m={m}, a={Polynomial()}, b={Polynomial()}, twist={random.Next(7) - 3})";

        string Polynomial() => string.Join('+', Enumerable.Range(0, 2 + random.Next(3)).Select(_ => $"x^{random.Next(2 * l) - l}*y^{random.Next(m)}"));
    }

    private static bool[][] SingleQubitChecks(int n, int count) =>
        [.. Enumerable.Range(0, count).Select(qubit => Enumerable.Range(0, 2 * n).Select(column => column == qubit + n * (qubit % 2)).ToArray())];

    private static IEnumerable<int[]> Supports(bool[][] rows) => rows.Select(row => Enumerable.Range(0, row.Length).Where(column => row[column]).ToArray());

    private static void Scramble(bool[][] rows, int n, int gates, bool css, SeededRandom random)
    {
        for (; gates > 0; gates--)
        {
            int a = random.Next(n), b = random.Next(n), gate = css ? 0 : random.Next(3);
            foreach (bool[] row in rows)
            {
                (row[b], row[n + a]) = gate == 0 && a != b ? (row[b] ^ row[a], row[n + a] ^ row[n + b]) : (row[b], row[n + a]);
                (row[a], row[n + a]) = gate switch { 1 => (row[n + a], row[a]), 2 => (row[a], row[n + a] ^ row[a]), _ => (row[a], row[n + a]) };
            }
        }
    }
}
