using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Stabilizer;
using Certify.Families.Products;

namespace Certify.Benchmarks.Suites;

/// <summary>
/// n and k of the hypergraph products of random regular codes with themselves, from shuffled matrices.
/// </summary>
internal sealed class ProductSuite : ISuite
{
    private const int Undecided = 3;

    public IEnumerable<Benchmark> Cases(Workbench bench)
    {
        yield return Case(bits: 80, bitWeight: 3, goal: "");
        yield return Case(bits: 252, bitWeight: 3, goal: "ten times the smaller");
        yield return Case(bits: 78, bitWeight: 5, goal: "");
        yield return Case(bits: 246, bitWeight: 5, goal: "ten times the smaller");

        Benchmark Case(int bits, int bitWeight, string goal)
        {
            var factor = Regular(bits, bitWeight, checkWeight: bitWeight + 1);
            var code = (CssCode)HypergraphProduct.Build(factor, factor).Code;
            int rank = Elimination.Of(factor).Rank, words = bits - rank, relations = factor.RowCount - rank;
            string[] files = bench.WriteShuffled($"n{code.Qubits}", code);
            string name = $"({bitWeight},{bitWeight + 1})-regular factors, {code.Qubits:N0} qubits";
            string[] limits = ["--threads", "1", "--budget", "0", "--time", $"{bench.Settings.Seconds}"];
            return new(name, goal, ["prove", .. files, .. limits])
            {
                ExitCode = Undecided,
                Expect = $"[[{code.Qubits},{words * words + relations * relations},",
            };
        }
    }

    /// <summary>Matches the ends of edges at random. The few edges that come twice cancel.</summary>
    private static SparseMatrix Regular(int bits, int bitWeight, int checkWeight)
    {
        int[] ends = new SeededRandom(1).NextPermutation(bits * bitWeight);
        return SparseMatrix.FromRows(bits, ends.Select(end => end / bitWeight).Chunk(checkWeight));
    }
}
