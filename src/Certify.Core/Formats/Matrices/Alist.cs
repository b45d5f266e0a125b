using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Recipes;

namespace Certify.Formats.Matrices;

/// <summary>
/// MacKay's alist, padded or not. Two further blocks of GF(4) values make it a stabilizer code: 1 is X, 2 is Z, 3 is Y.
/// </summary>
internal sealed class Alist(string path, IEnumerator<(SourceLine Line, string Word)> words)
{
    private SourceLine line;

    /// <summary>Whether the current word was only looked at, and is still to be read.</summary>
    private bool held;

    public static bool Recognises(DataText data) =>
        data.Filled.Take(2).Select(head => head.Words()).ToArray() is [[_, _] sizes, [_, _]]
        && sizes.All(word => word.All(char.IsAsciiDigit))
        && (
            sizes.Any(word => word is not ("0" or "1") && word[0] != '0')
            || data.Path.EndsWith(".alist", StringComparison.OrdinalIgnoreCase));

    public static StoredMatrix Read(DataText data, ReadOptions options)
    {
        using var words = data.Filled.SelectMany(line => line.Words().Select(word => (line, word))).GetEnumerator();
        var (standard, rowsFirst) = new Alist(data.Path, words).ReadBothWays();
        (standard, rowsFirst) = (standard with { Notes = data.Notes }, rowsFirst with { Notes = data.Notes });
        var chosen = options.AlistRowsFirst switch
        {
            true => rowsFirst,
            false => standard,
            null => standard with { Transposed = rowsFirst },
        };
        if (chosen.Matrix.ColumnCount > 0)
        {
            return chosen;
        }
        throw new InputException($"{data.Path}: the matrix has no columns");
    }

    private (StoredMatrix Standard, StoredMatrix RowsFirst) ReadBothWays()
    {
        int columns = Next("the number of columns", MatrixEntries.MaxSide),
            rows = Next("the number of rows", MatrixEntries.MaxSide);
        Next("the largest column weight", int.MaxValue);
        Next("the largest row weight", int.MaxValue);
        int[] columnWeights = Weights(columns, "a column weight", rows),
            rowWeights = Weights(rows, "a row weight", columns);
        var (byColumn, columnLines) = Lists(columnWeights, "a row number", rows);
        var (byRow, rowLines) = Lists(rowWeights, "a column number", columns);
        var matrix = SparseMatrix.FromRows(columns, byRow);
        if (matrix.EntryCount != rowWeights.Sum()
            || matrix.EntryCount != columnWeights.Sum()
            || !matrix.Transpose.SameAs(SparseMatrix.FromRows(rows, byColumn)))
        {
            throw new InputException(
                $"{path}: the lists by column and the lists by row do not describe the same matrix, "
                    + "or a list repeats a number");
        }
        if (!SkipPadding())
        {
            return (new(path, matrix) { Lines = rowLines }, new(path, matrix.Transpose) { Lines = columnLines });
        }
        held = true;
        int[][] rowValues = Lists(rowWeights, "a GF(4) value", 3).Lists,
            columnValues = Lists(columnWeights, "a GF(4) value", 3).Lists;
        if (SkipPadding())
        {
            throw line.Error("data is left over after the lists of GF(4) values");
        }
        var fromRows = byRow
            .Index()
            .SelectMany(row => row.Item.Select((column, at) => (row.Index, column, rowValues[row.Index][at])));
        var fromColumns = byColumn
            .Index()
            .SelectMany(column => column.Item.Select((row, at) => (row, column.Index, columnValues[column.Index][at])));
        if (!fromRows.Order().SequenceEqual(fromColumns.Order()))
        {
            throw new InputException($"{path}: the GF(4) values by row and by column disagree");
        }
        return (
            new(path, Symplectic(byRow, rowValues, columns)) { Lines = rowLines, IsSymplectic = true },
            new(path, Symplectic(byColumn, columnValues, rows)) { Lines = columnLines, IsSymplectic = true });
    }

    // Lists count from 0 once read, so X, Z and Y are 0, 1 and 2.
    private static SparseMatrix Symplectic(int[][] supports, int[][] values, int qubits) =>
        SparseMatrix.FromRows(
            2 * qubits,
            supports.Zip(values, (support, letters) =>
                support
                    .Where((_, at) => letters[at] != 1)
                    .Concat(support.Where((_, at) => letters[at] != 0).Select(qubit => qubits + qubit))));

    private int[] Weights(int count, string meaning, int max)
    {
        int[] weights = [.. Enumerable.Range(0, count).Select(_ => Next(meaning, max))];
        if (weights.Sum(weight => (long)weight) <= MatrixEntries.MaxOnes)
        {
            return weights;
        }
        throw line.Error($"the matrix has more than the limit of {MatrixEntries.MaxOnes} ones");
    }

    private (int[][] Lists, int[] Lines) Lists(int[] weights, string meaning, int max)
    {
        int[][] lists = new int[weights.Length][];
        int[] lines = new int[weights.Length];
        foreach (var (index, weight) in weights.Index())
        {
            lists[index] = weight == 0 ? [] : new int[weight];
            for (int at = 0; at < weight; at++)
            {
                lists[index][at] =
                    (SkipPadding() ? line.Integer(words.Current.Word, meaning, 1, max) : throw CutShort(meaning)) - 1;
                lines[index] = line.Number;
            }
        }
        return (lists, lines);
    }

    private int Next(string meaning, int max)
    {
        if (!Advance())
        {
            throw CutShort(meaning);
        }
        return line.Integer(words.Current.Word, meaning, 0, max);
    }

    private bool SkipPadding()
    {
        while (Advance())
        {
            if (words.Current.Word != "0")
            {
                return true;
            }
        }
        return false;
    }

    private bool Advance()
    {
        bool more = held || words.MoveNext();
        (held, line) = (false, more ? words.Current.Line : line);
        return more;
    }

    private InputException CutShort(string meaning) =>
        line.Error($"the alist ends where {meaning} should follow; it may be cut short");
}
