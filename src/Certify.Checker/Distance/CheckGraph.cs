using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>
/// Checks as the vertices of a graph, and qubits as its edges. One more vertex, the last, stands for the sum of all
/// checks: a qubit in one check ends there, and a qubit in none is a loop there. The vectors that pass the checks are
/// the cycles.
/// </summary>
internal sealed class CheckGraph
{
    private CheckGraph(SparseMatrix checks)
    {
        int boundary = checks.RowCount;
        Ends =
        [
            .. checks.Transpose.Rows.Select(ends =>
                (ends.Length > 0 ? ends[0] : boundary, ends.Length > 1 ? ends[1] : boundary)),
        ];
        EdgesAt = [.. checks.Rows, [.. Enumerable.Range(0, Ends.Length).Where(edge => Ends[edge].Second == boundary)]];
    }

    public (int First, int Second)[] Ends { get; }

    public int[][] EdgesAt { get; }

    public int Vertices => EdgesAt.Length;

    public static bool Exists(SparseMatrix checks) => checks.Transpose.MaxRowWeight <= 2;

    /// <summary>Null if some qubit is in more than two checks.</summary>
    public static CheckGraph? Of(SparseMatrix checks) => Exists(checks) ? new(checks) : null;

    public int Across(int edge, int vertex) => Ends[edge].First ^ Ends[edge].Second ^ vertex;

    /// <summary>An end of each of the edges. A cycle that uses one of the edges passes one of these.</summary>
    public int[] Sources(IEnumerable<int> edges) => [.. edges.Select(edge => Ends[edge].First).Distinct()];
}
