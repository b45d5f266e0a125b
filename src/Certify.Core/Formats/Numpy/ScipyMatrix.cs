using Certify.Formats.Matrices;

namespace Certify.Formats.Numpy;

/// <summary>The members that scipy.sparse.save_npz writes, in any of its five layouts.</summary>
internal sealed class ScipyMatrix(string path, IReadOnlyDictionary<string, NpyArray> members)
{
    /// <summary>A member that Certify adds, and SciPy ignores, to mark an X block followed by a Z block.</summary>
    public const string SymplecticMark = "x_then_z";

    public static bool Recognises(IReadOnlyDictionary<string, NpyArray> members) =>
        members.ContainsKey("format") && members.ContainsKey("shape");

    public StoredMatrix Read(CancellationToken cancellation)
    {
        NpyArray shape = Member("shape"), data = Member("data");
        if (shape.Count != 2
            || shape[0] is < 0 or > MatrixEntries.MaxSide
            || shape[1] is < 1 or > MatrixEntries.MaxSide)
        {
            throw shape.Error($"a matrix needs two sides of at most {MatrixEntries.MaxSide}, with at least one column");
        }
        int rows = (int)shape[0], columns = (int)shape[1];
        MatrixEntries entries = new(path, cancellation) { RepeatsJoin = data.IsBoolean };
        foreach (var (row, column, at) in Positions(data, rows, columns))
        {
            if (row < 0 || row >= rows || column < 0 || column >= columns)
            {
                throw new InputException(
                    $"{path}: the position ({row}, {column}) is outside the {rows} x {columns} matrix");
            }
            entries.Add((int)row, (int)column, data[data.StoredAt(at)]);
        }
        return entries.ToMatrix(rows, columns) with { IsSymplectic = members.ContainsKey(SymplecticMark) };
    }

    private IEnumerable<(long Row, long Column, long At)> Positions(NpyArray data, int rows, int columns) =>
        (Member("format").Text, data.Shape) switch
        {
            ("csr", [_]) => Compressed(rows, data.Count),
            ("csc", [_]) => Compressed(columns, data.Count).Select(entry => (entry.Minor, entry.Major, entry.At)),
            ("coo", [int count]) => Coordinates(count),
            ("bsr", [int blocks, int height and > 0, int width and > 0]) when rows % height == 0 =>
                from block in Compressed(rows / height, blocks)
                from cell in Enumerable.Range(0, height * width)
                select (
                    block.Major * height + cell / width,
                    Math.Clamp(block.Minor, -1, columns) * width + cell % width,
                    block.At * height * width + cell),
            ("dia", [int diagonals, int length and > 0]) =>
                from diagonal in Enumerable.Range(0, diagonals)
                let offset = Math.Clamp(Member("offsets")[diagonal], -rows, columns)
                from column in Enumerable.Range(0, Math.Min(length, columns))
                where column - offset >= 0 && column - offset < rows
                select (column - offset, (long)column, (long)diagonal * length + column),
            var (format, _) => throw new InputException(
                $"{path}: the sparse format {SourceLine.Quote(format)} is not csr, csc, coo, bsr or dia, "
                    + "or its data has the wrong shape"),
        };

    private IEnumerable<(long Major, long Minor, long At)> Compressed(int lines, int count)
    {
        NpyArray starts = Member("indptr"), indices = Member("indices");
        if (starts.Count != lines + 1
            || starts[0] != 0
            || indices.Count != count
            || starts[lines] > count
            || Enumerable.Range(0, lines).Any(line => starts[line] > starts[line + 1]))
        {
            throw starts.Error("it does not fit the shape, the indices and the data");
        }
        for (int line = 0; line < lines; line++)
        {
            for (long at = starts[line], end = starts[line + 1]; at < end; at++)
            {
                yield return (line, indices[at], at);
            }
        }
    }

    private IEnumerable<(long, long, long)> Coordinates(int count)
    {
        if (members.TryGetValue("coords", out var both) && both.Shape.SequenceEqual([2, count]))
        {
            return Enumerable
                .Range(0, count)
                .Select(at => (both[both.StoredAt(at)], both[both.StoredAt(count + at)], (long)at));
        }
        NpyArray rows = Member("row"), columns = Member("col");
        if (rows.Count == count && columns.Count == count)
        {
            return Enumerable.Range(0, count).Select(at => (rows[at], columns[at], (long)at));
        }
        throw rows.Error("row, col and data differ in length");
    }

    private NpyArray Member(string name) =>
        members.GetValueOrDefault(name)
        ?? throw new InputException($"{path}: the sparse matrix lacks its member '{name}'");
}
