using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>What a search reads and never changes, laid out for speed. All its replays share one.</summary>
internal sealed class SearchTree(DistanceProblem problem, RowSpace trivial, List<SearchCase> cases, int maxWeight)
{
    public int[][] ColumnsOfCheck { get; } = [.. problem.Checks.Rows];

    public int[][] ChecksOfColumn { get; } = [.. problem.Checks.Transpose.Rows];

    public int[][] ColumnsOfStabilizer { get; } = [.. problem.Trivial.Rows];

    public int[][] StabilizersOfColumn { get; } = [.. problem.Trivial.Transpose.Rows];

    /// <summary>The most checks that one column is in.</summary>
    public int MostMended { get; } = problem.Checks.Transpose.MaxRowWeight;

    public RowSpace Trivial => trivial;

    public IReadOnlyList<SearchCase> Cases => cases;

    public int MaxWeight => maxWeight;
}

/// <summary>A node of the search, by its case and the columns chosen on the way to it.</summary>
internal sealed record Subtree(int CaseNumber, int[] Path);
