using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Directional;

namespace Certify.Families.Directional;

/// <summary>Finds the relations among the rows of a matrix, with a short proof that there are no others.</summary>
internal static class RelationFinder
{
    public static RelationBasis Find(SparseMatrix matrix)
    {
        var columns = Elimination.Of(matrix.Transpose);
        int[] pivots = [.. Enumerable.Range(0, matrix.RowCount).Where(row => !columns.Span.IsPivot(row))];
        int[][] relations = [.. pivots.Select(columns.Span.OrthogonalVector)];
        bool[] settled = new bool[matrix.RowCount];
        int[] open = [.. matrix.Transpose.Rows.Select(column => column.Length)];
        PriorityQueue<int, (int, int)> nearlySettled = new(open.Select((count, column) => (column, (count, column))));
        Array.ForEach(pivots, Settle);

        // Most rows are singled out by one column. Where none is left, a long sum of columns settles a row and unblocks
        // more.
        List<RelationBasis.Step> steps = [];
        while (nearlySettled.TryDequeue(out int column, out var priority))
        {
            if (open[column] > 0 && priority == (open[column], column))
            {
                int row = matrix.Transpose[column].ToArray().First(other => !settled[other]);
                steps.Add(new(row, open[column] == 1 ? [column] : SingleOut(row)));
                Settle(row);
            }
        }
        return new(relations, pivots, steps);

        int[] SingleOut(int row) =>
            columns.RowsSummingTo(Support.Of(pivots.Where((_, index) => relations[index].Contains(row)).Append(row)))!;

        void Settle(int row)
        {
            settled[row] = true;
            foreach (int column in matrix[row])
            {
                nearlySettled.Enqueue(column, (--open[column], column));
            }
        }
    }
}
