using Certify.Algebra;
using Certify.Checker.Algebra;

namespace Certify.Distance;

/// <summary>
/// The vectors that are unions of some disjoint cells of columns. With a column for each cell they pose a smaller
/// problem, in which luck meets words that it would never meet in the whole.
/// </summary>
internal sealed class Subcode(SearchSpace space, IReadOnlyList<int[]> cells)
{
    private const double SetUpNodesPerEntry = 0.5;

    private readonly int columns = cells.Sum(cell => cell.Length);

    public double LikelyNodes => SetUpNodes + CoreSampler.LikelyNodes(cells.Count, Entries(cells.Count));

    private bool IsWhole => cells.Count == space.Problem.Columns;

    private double SetUpNodes => IsWhole ? 0 : SetUpNodesPerEntry * Entries(columns);

    /// <summary>Looks for a logical that weighs less than the bound.</summary>
    public (int[]? Logical, double Nodes) Look(int bound, SeededRandom random, CancellationToken cancellation)
    {
        // Where cells differ in size, a word of few cells is only likely to be light.
        int mostCells = (int)Math.Min(cells.Count, (bound - 1L) * cells.Count / columns);
        if (mostCells == 0)
        {
            return (null, 0);
        }
        CoreSampler sampler = new(IsWhole ? space.Problem.Checks : Checks(), [.. cells.Select(Signature)], random);
        int[]? found = sampler.Look(mostCells + 1, cancellation);
        int[]? logical = found is null ? null : Support.Of(found.SelectMany(cell => cells[cell]));
        return (logical?.Length < bound ? logical : null, SetUpNodes + sampler.Nodes);
    }

    private double Entries(int count) => (double)space.Problem.Checks.EntryCount * count / space.Problem.Columns;

    private ulong Signature(int[] cell) => cell.Aggregate(0UL, (sum, column) => sum ^ space.Signatures[column]);

    /// <summary>Checks that a symmetry exchanges become equal, and one of them is enough.</summary>
    private SparseMatrix Checks()
    {
        var given = space.Problem.Checks;
        var syndromes = SparseMatrix.FromRows(given.RowCount, cells.Select(cell => given.Syndrome(cell)));
        return SparseMatrix.FromRows(cells.Count, syndromes.Transpose.Rows.Distinct(SupportComparer.Instance));
    }
}
