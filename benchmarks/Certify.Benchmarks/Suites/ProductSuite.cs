using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Stabilizer;
using Certify.Families.Products;
using Certify.Tests.Harness;

namespace Certify.Benchmarks.Suites;

/// <summary>
/// n and k of the hypergraph products of random regular codes with themselves, from shuffled matrices.
/// </summary>
internal sealed class ProductSuite : ISuite
{
    private const int Undecided = 3;

    public IEnumerable<Benchmark> Cases(Workbench bench)
    {
        yield return Case(bits: 80, bitWeight: 3);
        yield return Case(bits: 252, bitWeight: 3);
        yield return Case(bits: 78, bitWeight: 5);
        yield return Case(bits: 246, bitWeight: 5);

        Benchmark Case(int bits, int bitWeight)
        {
            var factor = Regular(bits, bitWeight, checkWeight: bitWeight + 1);
            var code = (CssCode)HypergraphProduct.Build(factor, factor).Code;
            int rank = Elimination.Of(factor).Rank, words = bits - rank, relations = factor.RowCount - rank;
            var shuffled = RandomCodes.Shuffled(code, seed: 1);
            string[] files = [Write("hx", shuffled.Hx), Write("hz", shuffled.Hz)];
            string name = $"({bitWeight},{bitWeight + 1})-regular factors, {code.Qubits:N0} qubits";
            string[] limits = ["--threads", "1", "--budget", "0", "--time", $"{bench.Settings.Seconds}"];
            return new(name, ["prove", .. files, .. limits])
            {
                ExitCode = Undecided,
                Expect = $"[[{code.Qubits},{words * words + relations * relations},",
            };
        }

        // The workbench would also write dense text for the peers, which at this size takes gigabytes.
        string Write(string name, SparseMatrix matrix)
        {
            var entries = matrix.Rows.SelectMany((columns, row) => columns.Select(column => (row, column)));
            string[] lines =
            [
                "%%MatrixMarket matrix coordinate integer general",
                $"{matrix.RowCount} {matrix.ColumnCount} {matrix.EntryCount}",
                .. entries.Select(entry => $"{entry.row + 1} {entry.column + 1} 1"),
            ];
            return bench.Write($"{name}.mtx", string.Join('\n', lines) + "\n");
        }
    }

    /// <summary>Matches the ends of edges at random. The few edges that come twice cancel.</summary>
    private static SparseMatrix Regular(int bits, int bitWeight, int checkWeight)
    {
        int[] ends = new SeededRandom(1).NextPermutation(bits * bitWeight);
        return SparseMatrix.FromRows(bits, ends.Select(end => end / bitWeight).Chunk(checkWeight));
    }
}
