using Certify.Algebra.LinearProgramming;

namespace Certify.Families.Sslp.Sweeps;

/// <summary>
/// Tests the sets of residues for one weight vector after another, reusing its memory. One for each thread.
/// </summary>
internal sealed class ResidueScreen(int length, int modulus)
{
    private readonly IntegerSimplex<long> simplex = new();
    private readonly int[] residues = new int[1 << length],
        sizes = new int[modulus],
        someOnes = new int[modulus],
        someZeros = new int[modulus];
    private readonly int[][] classes = [.. Enumerable.Range(0, modulus).Select(_ => new int[1 << length])];

    /// <summary>
    /// The ascending sets of residues, from 0, whose classes are at distance exactly 2 and have a solution of the
    /// linear program.
    /// </summary>
    public List<int[]> Accepted(int[] weights, int maxDimension)
    {
        SortIntoClasses(weights);
        List<int> partners = [];
        for (int residue = 1; residue < modulus; residue++)
        {
            if (sizes[residue] > 0
                && !weights.Contains(residue)
                && !weights.Contains(modulus - residue)
                && IsFeasible([0, residue]))
            {
                partners.Add(residue);
            }
        }
        List<int[]> accepted = [];
        Extend([0]);
        return accepted;

        // Every subset of an accepted set is feasible too, with its classes at least as far apart.
        void Extend(int[] chosen)
        {
            foreach (int[] larger in partners
                    .Where(residue => residue > chosen[^1])
                    .Select(residue => (int[])[.. chosen, residue]))
            {
                int distance = UnionDistance(larger);
                if (distance >= 2 && (larger.Length == 2 || IsFeasible(larger)))
                {
                    accepted.AddRange(distance == 2 ? [larger] : []);
                    if (larger.Length < maxDimension)
                    {
                        Extend(larger);
                    }
                }
            }
        }
    }

    private void SortIntoClasses(int[] weights)
    {
        Array.Clear(sizes);
        Array.Clear(someOnes);
        Array.Clear(someZeros);
        for (int bits = 0; bits < residues.Length; bits++)
        {
            int sum = bits == 0 ? 0 : residues[bits & (bits - 1)] + weights[length - 1 - int.TrailingZeroCount(bits)];
            int residue = residues[bits] = sum < modulus ? sum : sum - modulus;
            classes[residue][sizes[residue]++] = bits;
            someOnes[residue] |= bits;
            someZeros[residue] |= ~bits;
        }
    }

    private int UnionDistance(int[] chosen)
    {
        int[] union = [.. chosen.SelectMany(residue => classes[residue].Take(sizes[residue]))];
        int least = int.MaxValue;
        for (int one = 0; one < union.Length; one++)
        {
            for (int other = 0; other < one; other++)
            {
                least = Math.Min(least, int.PopCount(union[one] ^ union[other]));
            }
        }
        return least;
    }

    // The program of MarginalProgram at distance 2, in bits for signs, which keeps the entries small.
    private bool IsFeasible(ReadOnlySpan<int> chosen)
    {
        // A string is of no use if it has a 1, or a 0, where no string of some other class does.
        int ones = -1, zeros = -1, columns = 0;
        foreach (int residue in chosen)
        {
            (ones, zeros, columns) = (ones & someOnes[residue], zeros & someZeros[residue], columns + sizes[residue]);
        }
        simplex.Reset(chosen.Length + (chosen.Length - 1) * length, columns, keepMultipliers: false);
        for (int state = 0, column = 0; state < chosen.Length; state++)
        {
            int first = column;
            foreach (int bits in classes[chosen[state]].AsSpan(0, sizes[chosen[state]]))
            {
                if ((bits & ~ones) == 0 && (~bits & ~zeros) == 0)
                {
                    SetColumn(column++, state, bits, chosen.Length);
                }
            }
            if (column == first)
            {
                return false;
            }
            simplex.Equation(state)[columns] = 1;
        }
        return simplex.Solve();
    }

    private void SetColumn(int column, int state, int bits, int dimension)
    {
        simplex.Equation(state)[column] = 1;
        for (; bits != 0; bits &= bits - 1)
        {
            for (int other = Math.Max(state, 1); other < (state == 0 ? dimension : state + 1); other++)
            {
                simplex.Equation(dimension + (other - 1) * length + int.TrailingZeroCount(bits))[column] =
                    state == 0 ? -1 : 1;
            }
        }
    }
}
