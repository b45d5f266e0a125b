using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>The vectors that pass the checks of a problem, as the words of a binary linear code.</summary>
/// <remarks>
/// An operator of the Pauli sector is written as its X part, its Z part and their sum. Each qubit that it acts on then
/// has two ones, so the Hamming weight is twice the Pauli weight.
/// </remarks>
/// <param name="Checks">A word meets each row evenly.</param>
/// <param name="Stabilizers">Their columns are the first columns of a word, which hold the operator.</param>
/// <param name="OnesPerQubit">The weight of a word over the weight of its operator.</param>
internal sealed record Normalizer(SparseMatrix Checks, SparseMatrix Stabilizers, int OnesPerQubit)
{
    public int Length => Checks.ColumnCount;

    public static Normalizer Of(DistanceProblem problem)
    {
        if (problem.Sector != Sector.Pauli)
        {
            return new(problem.Checks, problem.Trivial, 1);
        }
        int n = problem.Length;
        var swapped = problem.GivenChecks.Rows.Select(row => Pauli.FromSymplectic(row, n).Swapped().ToSymplectic(n));
        var sums = Enumerable.Range(0, n).Reverse().Select(int[] (qubit) => [qubit, n + qubit, 2 * n + qubit]);
        return new(SparseMatrix.FromRows(3 * n, swapped.Concat(sums)), problem.GivenTrivial, 2);
    }

    /// <summary>The weight of the heaviest word that a lower bound on the distance must rule out.</summary>
    public int HeaviestBelow(int lower) => OnesPerQubit * (lower - 1);

    /// <summary>The word's operator, in the columns of <see cref="Stabilizers"/>.</summary>
    public int[] Operator(int[] word) => Array.FindAll(word, column => column < Stabilizers.ColumnCount);
}
