namespace Certify.Auditing.Tables;

/// <summary>Undoes what authors do to fit a table on a page.</summary>
internal static class TableLayout
{
    /// <summary>
    /// The parts, from the left, of a table whose header repeats itself. Any other table stays whole.
    /// </summary>
    public static IEnumerable<Table> SideBySide(Table table, NeededColumns needed)
    {
        Column[] columns = [.. table.Header.Columns.Where(column => column.Parts == 0)];
        int period = Array.FindIndex(columns, 1, column => column.Name == columns[0].Name);
        if (period < 2 || columns.Length % period != 0
            || columns.Zip(columns.Skip(period)).Any(pair => pair.First.Name != pair.Second.Name))
        {
            return [table];
        }
        int[] starts = [0, .. columns.Chunk(period).Skip(1).Select(part => part[0].Index), Grid.MaxColumns];
        Table[] parts = [.. starts.Zip(starts.Skip(1), (start, end) => Slice(table, start, end))];
        return parts.Any(part => needed.MissingFrom(part.Header).Any()) ? [table] : parts;
    }

    /// <summary>Joins sums that run over several rows, and writes out ditto marks.</summary>
    public static Table Rejoined(Table table)
    {
        List<GridRow> rows = [];
        foreach (var row in table.Rows)
        {
            if (rows is not [.., var above])
            {
                rows.Add(row);
            }
            else if (Continues(above, row))
            {
                rows[^1] = above with { Cells = [.. above.Cells.Zip(row.Cells, Joined)], LastLine = row.LastLine };
            }
            else
            {
                string[] cells = [.. row.Cells.Select((cell, index) => IsDitto(cell) ? above.At(index) : cell)];
                rows.Add(row with { Cells = cells });
            }
        }
        return table with { Rows = rows };
    }

    private static Table Slice(Table table, int start, int end)
    {
        return table with
        {
            Header = new([.. table.Header.Rows.Select(Cut)]),
            Rows = [.. table.Rows.Select(Cut).Where(row => !row.Cells.All(Table.IsEmpty))],
        };

        GridRow Cut(GridRow row) => row with { Cells = [.. row.Cells.Take(start..end)] };
    }

    private static bool IsDitto(string cell) => cell is "\"" or "''" or "〃" or "”" or "″" or "ditto";

    private static bool IsSplitSum(string upper, string lower) =>
        upper.Length > 0 && lower.Length > 0 && upper.EndsWith('+') != lower.StartsWith('+');

    private static bool Continues(GridRow above, GridRow row)
    {
        var pairs = above.Cells.Zip(row.Cells).Where(pair => pair.Second.Length > 0 && pair.First != pair.Second);
        return above.Cells.Length == row.Cells.Length && pairs.Any()
            && pairs.All(pair => IsSplitSum(pair.First, pair.Second));
    }

    private static string Joined(string upper, string lower) => IsSplitSum(upper, lower) ? upper + lower : upper;
}
