namespace Certify.Checker.Distance;

/// <summary>The matrices of a distance problem and their transposes, laid out for the search's loops.</summary>
internal sealed class SearchMatrices(DistanceProblem problem)
{
    public int[][] ColumnsOfCheck { get; } = [.. problem.Checks.Rows];

    public int[][] ChecksOfColumn { get; } = [.. problem.Checks.Transpose.Rows];

    public int[][] ColumnsOfStabilizer { get; } = [.. problem.Trivial.Rows];

    public int[][] StabilizersOfColumn { get; } = [.. problem.Trivial.Transpose.Rows];

    public int MostColumnsOfCheck { get; } = problem.Checks.MaxRowWeight;

    public int MostChecksOfColumn { get; } = problem.Checks.Transpose.MaxRowWeight;

    public int Columns => ChecksOfColumn.Length;
}
