using Certify.Checker.Algebra;

namespace Certify.Algebra;

/// <summary>Greedy triangulation (Richardson and Urbanke).</summary>
internal static class TriangularRows
{
    /// <summary>
    /// Rows with their pivots, each pivot in no later row of the list. The column in the fewest open rows
    /// goes next: its lightest row is taken and its others are closed.
    /// </summary>
    public static List<(int Row, int Pivot)> Choose(SparseMatrix matrix)
    {
        var holders = matrix.Transpose;
        int[] counts = [.. Enumerable.Range(0, matrix.ColumnCount).Select(column => holders[column].Length)];
        bool[] closed = new bool[matrix.RowCount], isChanged = new bool[matrix.ColumnCount];
        List<int> changed = [];
        List<(int, int)> chosen = [];
        PriorityQueue<int, long> columns = new(
            Enumerable
                .Range(0, counts.Length)
                .Where(column => counts[column] > 0)
                .Select(column => (column, Priority(column))));
        while (columns.TryDequeue(out int pivot, out long priority))
        {
            if (priority != Priority(pivot))
            {
                continue;
            }
            int lightest = -1;
            foreach (int row in holders[pivot])
            {
                if (!closed[row])
                {
                    lightest = lightest < 0 || matrix[row].Length < matrix[lightest].Length ? row : lightest;
                    Close(row);
                }
            }
            chosen.Add((lightest, pivot));
            foreach (int column in changed)
            {
                isChanged[column] = false;
                if (counts[column] > 0)
                {
                    columns.Enqueue(column, Priority(column));
                }
            }
            changed.Clear();
        }
        return chosen;

        long Priority(int column) => ((long)counts[column] << 32) + column;

        void Close(int row)
        {
            closed[row] = true;
            foreach (int column in matrix[row])
            {
                counts[column]--;
                if (!isChanged[column])
                {
                    isChanged[column] = true;
                    changed.Add(column);
                }
            }
        }
    }
}
