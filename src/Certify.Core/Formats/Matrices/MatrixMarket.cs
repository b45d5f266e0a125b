using System.Globalization;
using System.Text.RegularExpressions;

namespace Certify.Formats.Matrices;

/// <summary>
/// MatrixMarket, with QDistRnd's extension: a complex entry is the X part and the Z part of a generator on a qubit.
/// </summary>
internal sealed partial class MatrixMarket
{
    private const int MaxLinesAboveBanner = 10;
    private readonly MatrixEntries entries;
    private readonly bool dense, mirrored, skew;
    private readonly int valuesPerEntry;
    private int rows, columns;
    private int[] firstLines = [];

    private MatrixMarket(SourceLine banner, CancellationToken cancellation)
    {
        entries = new(banner.Path, cancellation);
        if ((banner with { Text = banner.Text.ToLowerInvariant() }).Words()
                is not [
                    _,
                    "matrix",
                    var layout
                    and ("coordinate" or "array"),
                    var type
                    and ("integer" or "unsigned-integer" or "real" or "double" or "complex" or "pattern"),
                    var symmetry
                    and ("general" or "symmetric" or "skew-symmetric" or "hermitian"),
                ]
            || (layout, type) == ("array", "pattern"))
        {
            throw banner.Error(
                "the banner is not one that MatrixMarket defines, "
                    + "such as '%%MatrixMarket matrix coordinate integer general'");
        }
        (dense, mirrored, skew) = (layout == "array", symmetry != "general", symmetry == "skew-symmetric");
        valuesPerEntry = type switch { "pattern" => 0, "complex" => 2, _ => 1 };
    }

    public static bool Recognises(string path, string text) =>
        SourceLine.Split(path, text).Take(MaxLinesAboveBanner).Any(IsBanner);

    public static StoredMatrix Read(string path, string text, CancellationToken cancellation)
    {
        var banner = SourceLine.Split(path, text, cancellation).First(IsBanner);
        using var lines = SourceLine.Split(path, text, cancellation).Skip(banner.Number).Where(IsData).GetEnumerator();
        MatrixMarket reader = new(banner, cancellation);
        long count = reader.ReadSizes(
            lines.MoveNext() ? lines.Current : throw banner.Error("no line of sizes follows the banner"));
        using var densePositions = reader.DensePositions().GetEnumerator();
        for (long read = 0; read < count; read++)
        {
            var line = lines.MoveNext()
                ? lines.Current
                : throw new InputException(
                    $"{path}: the file ends after {read} of its {count} entries; it may be cut short");
            reader.ReadEntry(line, reader.dense && densePositions.MoveNext() ? densePositions.Current : null);
        }
        bool complex = reader.valuesPerEntry == 2;
        if (lines.MoveNext())
        {
            throw lines.Current.Error($"there are more entries than the {count} that the line of sizes declares");
        }
        return reader.entries.ToMatrix(reader.rows, complex ? 2 * reader.columns : reader.columns) with
        {
            IsSymplectic = complex,
            Lines = reader.firstLines,
        };
    }

    private static bool IsBanner(SourceLine line) =>
        line.Text is ['%', ..]
        && line.Text.TrimStart('%').StartsWith("MatrixMarket", StringComparison.OrdinalIgnoreCase);

    private static bool IsData(SourceLine line)
    {
        if (line.Text is not ['%' or '#', ..])
        {
            return line.Text.AsSpan().ContainsAnyExcept(",; \t");
        }
        // Whatever a Field line names must be GF(2): a name that Certify does not know is no safer than GF(3).
        if (Field().Match(line.Text) is { Success: true } field
            && FieldNames.Leading(field.Groups[1].Value) is var name && !FieldNames.IsBinary(name))
        {
            throw line.Error(FieldNames.Refusal(name));
        }
        return false;
    }

    private long ReadSizes(SourceLine line)
    {
        string[] words = line.Words();
        if (words.Length != (dense ? 2 : 3))
        {
            throw line.Error($"expected the sizes, as ROWS COLUMNS{(dense ? "" : " ENTRIES")}");
        }
        rows = line.Integer(words[0], "the number of rows", 0, MatrixEntries.MaxSide);
        columns = line.Integer(words[1], "the number of columns", 1, MatrixEntries.MaxSide);
        firstLines = new int[rows];
        if (mirrored && rows != columns)
        {
            throw line.Error("the banner declares a symmetry, but the matrix is not square");
        }
        return !dense ? line.Integer(words[2], "the number of entries", 0, MatrixEntries.MaxOnes)
            : mirrored ? (long)rows * (skew ? rows - 1 : rows + 1) / 2
            : (long)rows * columns;
    }

    private IEnumerable<(int Row, int Column)> DensePositions() =>
        from column in Enumerable.Range(0, columns)
        let first = mirrored ? column + (skew ? 1 : 0) : 0
        from row in Enumerable.Range(first, rows - first)
        select (row, column);

    private void ReadEntry(SourceLine line, (int Row, int Column)? position)
    {
        string[] words = line.Words();
        int expected = (dense ? 0 : 2) + valuesPerEntry;
        if (words.Length != expected)
        {
            throw line.Error($"an entry of this file has {expected} numbers, not {words.Length}");
        }
        var (row, column) = position
            ?? (line.Integer(words[0], "the row", 1, rows) - 1, line.Integer(words[1], "the column", 1, columns) - 1);
        if (mirrored && row < column)
        {
            throw line.Error(
                "the entry is above the diagonal, but a symmetric file stores the lower triangle only; "
                    + "should the banner say 'general'?");
        }
        firstLines[row] = firstLines[row] == 0 ? line.Number : firstLines[row];
        for (int part = 0; part < Math.Max(1, valuesPerEntry); part++)
        {
            long value = valuesPerEntry == 0 ? 1 : Value(line, words[expected - valuesPerEntry + part]);
            entries.Add(row, part * columns + column, value);
            if (mirrored && row != column)
            {
                entries.Add(column, part * columns + row, value);
            }
        }
    }

    private static long Value(SourceLine line, string word)
    {
        if (decimal.TryParse(word.Replace('−', '-'), NumberStyles.Float, null, out decimal value)
            && decimal.IsInteger(value)
            && Math.Abs(value) <= long.MaxValue)
        {
            return (long)value;
        }
        throw line.Error($"the value {SourceLine.Quote(word)} is not a whole number");
    }

    [GeneratedRegex(@"^[%#]+\s*(?:Field|Ring)\s*[:=]\s*(\S.*)", RegexOptions.IgnoreCase)]
    private static partial Regex Field();
}
