using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>
/// A distance problem with all that the prover works out once: spans, parity, symmetries and signatures.
/// </summary>
internal sealed class SearchSpace
{
    /// <param name="problem">Its trivial rows must pass its checks.</param>
    /// <param name="qubitSymmetries">Hints; those that do not keep the problem are dropped.</param>
    /// <param name="cancellation">Looked at between the steps, each of which is long in a large code.</param>
    public SearchSpace(
        DistanceProblem problem, IEnumerable<int[]> qubitSymmetries, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        Ranked = new(problem, Elimination.Of(problem.GivenChecks).Span, Elimination.Of(problem.GivenTrivial).Span);
        int[] ones = [.. Enumerable.Range(0, problem.Columns)];
        Even = problem.Sector == Sector.Pauli ? null : Elimination.Of(problem.Checks).RowsSummingTo(ones);
        cancellation.ThrowIfCancellationRequested();
        Signatures = RandomSignatures(TrivialSpan);
        Orbits = Permutation.Orbits(problem.Columns, []);
        Hints = [.. qubitSymmetries.Where(images => Permutation.IsValid(images, problem.Length))];
        foreach (int[] images in Hints)
        {
            cancellation.ThrowIfCancellationRequested();
            Offer(problem.OnColumns(images));
        }
    }

    public RankedProblem Ranked { get; }

    public DistanceProblem Problem => Ranked.Problem;

    public RowSpace CheckSpan => Ranked.CheckSpan;

    public RowSpace TrivialSpan => Ranked.TrivialSpan;

    /// <summary>Checks that sum to the all-ones vector, if any do.</summary>
    public int[]? Even { get; }

    /// <summary>How far apart the weights of logicals can be.</summary>
    public int WeightStep => Even is null ? 1 : 2;

    /// <summary>The permutations of the qubits that were offered, whether or not they keep the code.</summary>
    public IReadOnlyList<int[]> Hints { get; }

    public List<int[]> Symmetries { get; } = [];

    public List<int[]> Orbits { get; private set; }

    /// <summary>
    /// 64 bits for each column. They sum to zero over a trivial vector, and almost never over any other.
    /// </summary>
    public ulong[] Signatures { get; }

    /// <summary>Keeps a permutation of the columns if it is a symmetry and joins some orbits.</summary>
    public void Offer(int[] images)
    {
        var orbits = Permutation.Orbits(Problem.Columns, [.. Symmetries, images]);
        if (orbits.Count < Orbits.Count && Ranked.IsKeptBy(images))
        {
            Symmetries.Add(images);
            Orbits = orbits;
        }
    }

    public bool IsLogical(int[] vector) => Support.IsValid(vector, Problem.Columns)
        && Problem.Checks.Syndrome(vector).Length == 0 && !TrivialSpan.Contains(vector);

    /// <summary>Some logical, however heavy. The code must have one.</summary>
    public int[] AnyLogical()
    {
        // The signature of the kernel vector of each free column, all in one pass.
        ulong[] sums = [.. Signatures];
        for (int row = 0; row < CheckSpan.Rank; row++)
        {
            ulong pivotSum = sums[CheckSpan.Pivots[row]];
            foreach (int column in CheckSpan.Basis[row])
            {
                sums[column] ^= pivotSum;
            }
        }
        return Enumerable
            .Range(0, sums.Length)
            .Where(column => sums[column] != 0)
            .Take(16)
            .Select(CheckSpan.OrthogonalVector)
            .MinBy(vector => vector.Length)!;
    }

    private static ulong[] RandomSignatures(RowSpace span)
    {
        SeededRandom random = new(0);
        ulong[] signatures =
        [
            .. Enumerable
                .Range(0, span.Basis.ColumnCount)
                .Select(column => span.IsPivot(column) ? 0 : random.NextBits()),
        ];
        for (int row = span.Rank - 1; row >= 0; row--)
        {
            ulong sum = 0;
            foreach (int column in span.Basis[row])
            {
                sum ^= signatures[column];
            }
            signatures[span.Pivots[row]] = sum;
        }
        return signatures;
    }
}
