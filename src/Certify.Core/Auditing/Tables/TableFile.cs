using Certify.Formats;

namespace Certify.Auditing.Tables;

/// <summary>The tables of a file that have the needed columns, and all else that it holds.</summary>
internal sealed record TableFile(IReadOnlyList<Table> Tables, IReadOnlyList<DroppedLine> Dropped)
{
    public const int MaxBytes = 4 << 20;

    /// <summary>The syntax is the first that gives a table.</summary>
    public static TableFile Read(string path, byte[] bytes, NeededColumns needed, CancellationToken cancellation)
    {
        HeaderSearch search = new(needed);
        foreach (var reading in Readings(path, bytes, cancellation))
        {
            TableSplitter[] parts = [.. reading.Select(grid => new TableSplitter(path, grid, search, cancellation))];
            if (parts.Any(part => part.Tables.Count > 0))
            {
                return new(
                    [.. Enumerable.Range(0, parts.Length).SelectMany(index => WithNotes(parts, index))],
                    [.. parts.SelectMany(part => part.Dropped)]);
            }
        }
        throw search.Failure(path);
    }

    private static IEnumerable<IEnumerable<Grid>> Readings(string path, byte[] bytes, CancellationToken cancellation)
    {
        if (Workbook.Recognises(path, bytes))
        {
            return [Workbook.Read(path, bytes, cancellation).Select(Grid.Of)];
        }
        string text = TextFile.Decode(bytes, path);
        if (text.Length > MaxBytes)
        {
            throw new InputException($"{path}: larger than the limit of {MaxBytes >> 20} MB for a table");
        }
        return Grid.Readings(path, text);
    }

    // A caption or a footnote stands in the table, or just before or after it.
    private static IEnumerable<Table> WithNotes(TableSplitter[] parts, int index)
    {
        var near = parts[Math.Max(0, index - 1)..Math.Min(parts.Length, index + 2)];
        string[] notes = [.. near.Where(part => part == parts[index] || part.Tables.Count == 0)
            .SelectMany(part => part.Texts)];
        return parts[index].Tables.Select(table => table with { Notes = notes });
    }
}
