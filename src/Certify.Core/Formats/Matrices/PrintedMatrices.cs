using Certify.Checker.Algebra;
using Certify.Formats.Printed;

namespace Certify.Formats.Matrices;

/// <summary>Gathers the sections of a printed file into matrices.</summary>
internal sealed class PrintedMatrices
{
    public const int MaxRows = 200_000, MaxMatrices = 100;

    private readonly PrintedText file;
    private readonly List<PrintedMatrix> matrices = [];
    private int rowCount;

    private PrintedMatrices(PrintedText file) => this.file = file;

    public static NamedMatrices Read(PrintedText file)
    {
        PrintedMatrices reader = new(file);
        file.Sections.ForEach(reader.Add);
        return reader.Finish();
    }

    private void Add(Section section)
    {
        TakeShape(section);
        var rows = section.Rows.Count == 0
            ? [] : TableFrame.Strip(section, holdsPaulis: false, file.Skipped, file.Path);
        if (rows.Count == 0)
        {
            return;
        }
        if (section.Columns is { } columns && !columns.Text.StartsWith("1 ", StringComparison.Ordinal)
            && matrices.Count > 0)
        {
            matrices[^1].AppendColumns(columns, [.. rows.SelectMany(row => Bits(section, row))]);
            return;
        }
        bool hasLabels = section.Rows.Exists(row => row.Label is not null);
        PrintedMatrix? home = Continued(section, hasHeader: rows.Count < section.Rows.Count), target = null;
        foreach (var (index, row) in rows.Index())
        {
            if (row.Label is null && index > 0 && rows[index - 1].Label is { } above && Labels.IsNumbered(above))
            {
                throw file.Error(row.Line, $"this row has no label, unlike {SourceLine.Quote(above)} before it; "
                    + "put brackets around each matrix, or each row on one line");
            }
            if (row.Label is not null)
            {
                target = Labelled(row.Label, section, mayNameMatrix: hasLabels);
            }
            if (target is null)
            {
                home ??= Create(section.Name ?? section.Comment?.Replace("name: ", "") ?? "", section);
            }
            (target ?? home!).Rows.AddRange(Bits(section, row));
        }
        if (section.Columns is { } range)
        {
            matrices[^1].RequireRange(range, 0, matrices[^1].Rows);
        }
    }

    // A first line "3 7" gives the size.
    private static void TakeShape(Section section)
    {
        if (section.Rows is [{ Label: null, Bracket: null } top, _, ..]
            && top.Words.ToArray() is [var rows, var columns]
            && rows.Text == $"{section.Rows.Count - 1}" && Words.IsWholeNumber(columns.Text) && !Words.IsBinary(columns)
            && !TableFrame.IsHeader(top.Cells))
        {
            section.Shape = new(TokenKind.Shape, $"{rows.Text}×{columns.Text}", top.Line);
            section.Rows.RemoveAt(0);
        }
    }

    /// <summary>The matrix that bare rows go on after an empty line.</summary>
    private PrintedMatrix? Continued(Section section, bool hasHeader)
    {
        if (hasHeader || section is not { Name: null, Comment: null, Bracket: null, Shape: null, Columns: null }
            || matrices is not [.., { First: { Bracket: null, Columns: null } } last])
        {
            return null;
        }
        last.Breaks.Add(last.Rows.Count);
        return last;
    }

    /// <summary>The matrix that a label starts or goes on; null if the label only numbers a row.</summary>
    private PrintedMatrix? Labelled(string label, Section section, bool mayNameMatrix)
    {
        if (Labels.RoleOf(section.Name) == Role.Logicals)
        {
            return null;
        }
        bool hasRole = Labels.NamesSide(label) || Labels.RoleOf(label) is Role.Logicals or Role.Other;
        if (!Labels.IsNumbered(label))
        {
            return hasRole || mayNameMatrix ? Create(label, section) : null;
        }
        if (section.Bracket == "{" && (Labels.RoleOf(label) == Role.Unknown || Words.IsWholeNumber(label)))
        {
            throw file.Error(section.Rows[0].Line,
                $"the key {SourceLine.Quote(label)} may name a row or, as in pandas, "
                + "a column; give the matrix as a list of rows");
        }
        string stem = string.Concat(label.Where(letter => !char.IsAsciiDigit(letter))).TrimEnd('_', ' ', '^');
        return hasRole ? matrices.Find(matrix => matrix.Name == stem) ?? Create(stem, section) : null;
    }

    private PrintedMatrix Create(string name, Section section)
    {
        if (matrices.Count == MaxMatrices)
        {
            throw file.Error(section.Rows[0].Line, $"the file has more than the limit of {MaxMatrices} matrices");
        }
        matrices.Add(new(file, name, section));
        return matrices[^1];
    }

    private BitRow[] Bits(Section section, Row row)
    {
        file.Cancellation.ThrowIfCancellationRequested();
        var cells = section.Bracket == "\\begin{c|c}" && row.Cells is [var x, var rule, var z] && x.Text.Length > 1
            ? [x, rule with { Kind = TokenKind.Bar }, z] : row.Cells;
        BitRow[] rows = IsListOfRows(section, row)
            ? [.. row.Words.Select(word => BitRow.Read(file, word.Line, [word]))]
            : [BitRow.Read(file, row.Line, cells)];
        rowCount += rows.Length;
        if (rowCount <= MaxRows)
        {
            return rows;
        }
        throw file.Error(row.Line, $"the matrix has more than the limit of {MaxRows} rows for dense text");
    }

    // ['0011', '1100'] is a matrix. As one of several such lists, it might be the X part and the Z part of a row.
    private static bool IsListOfRows(Section section, Row row)
    {
        bool isOnlyList = row.Bracket is null ? section.Bracket is ['[' or '(' or '{']
            : row.Label is not null && !Labels.IsNumbered(row.Label) || section is { Rows: [_], Bracket: null };
        return isOnlyList && row.Words.All(word => word.Kind == TokenKind.Word && Words.IsBitString(word.Text))
            && !row.Cells.Exists(cell => cell.Kind == TokenKind.Bar)
            && row.Cells.Exists(cell => cell.Kind == TokenKind.Comma || cell.IsQuoted);
    }

    private NamedMatrices Finish()
    {
        if (matrices.Count == 0)
        {
            throw file.Skipped.NoData();
        }
        if (matrices is [var top, var bottom] && AreRowsOfOneMatrix(top, bottom))
        {
            PrintedMatrix whole = new(file, "", top.First);
            whole.Rows.AddRange([.. top.Rows, .. bottom.Rows]);
            matrices.Clear();
            matrices.Add(whole);
        }
        List<(string Name, StoredMatrix Stored)> read = [];
        foreach (var matrix in matrices)
        {
            var stored = matrix.ToStored(matrices.Count == 1 || matrix.Name == ""
                ? file.Path : $"{file.Path} ({matrix.Name})");
            // A session shows a matrix as it was typed, and again as the answer.
            bool isEcho = read is [.., var last] && last.Stored.Matrix.SameAs(stored.Matrix)
                && (matrix.First.Shape is not null && matrix.Name == ""
                || matrix.Name == last.Name && matrix.Name != "");
            // In Hx = [A|B], the bar parts two kinds of qubit.
            stored = stored with { IsSymplectic = stored.IsSymplectic && !(matrices.Count > 1 && IsHxOrHz(matrix)) };
            if (!isEcho)
            {
                read.Add((matrix.Name, stored));
            }
        }
        return new(file.Path, [.. read.Select(matrix => new NamedMatrix(matrix.Name, () => matrix.Stored))])
        {
            AllowsUnused = false,
            Doubt = matrices is [{ Breaks: [int row] } only] && MayBeTwoSides(only, row)
                ? $"the rows above and below the empty line before line {only.Rows[row].Line} may be the X checks and "
                    + "the Z checks; if so, put 'Hx =' and 'Hz =' above them"
                : null,
        };
    }

    /// <summary>
    /// Whether the headings "X checks" and "Z checks" only sort the rows of a matrix with 2n columns.
    /// </summary>
    private static bool AreRowsOfOneMatrix(PrintedMatrix top, PrintedMatrix bottom)
    {
        if (top.Width != bottom.Width || !Labels.NamesSide(bottom.Name) || Labels.RoleOf(top.Name) == Role.Logicals)
        {
            return false;
        }
        bool hasBars = top.HasBars && bottom.HasBars, areApart = UseOtherHalves(top.Rows, bottom.Rows);
        if (!Labels.NamesSide(top.Name))
        {
            // A comment such as "# Z checks" above the later rows.
            return bottom.First.Comment is not null && (hasBars || areApart);
        }
        return IsHxOrHz(top) && top.First.Comment is null ? hasBars && areApart : hasBars || areApart;
    }

    private static bool IsHxOrHz(PrintedMatrix matrix) =>
        Labels.NamesSide(matrix.Name) && matrix.Name is ['H' or 'h', ..];

    /// <summary>Whether the two lie in opposite halves of the columns, or on even and on odd ones.</summary>
    private static bool UseOtherHalves(List<BitRow> top, List<BitRow> bottom)
    {
        int width = top[0].Width;
        return width % 2 == 0 && (AreApart(column => 2 * column >= width) || AreApart(column => column % 2 == 1));

        bool AreApart(Func<int, bool> half) =>
            Halves(top, half) is [bool one] && Halves(bottom, half).SequenceEqual([!one]);

        static bool[] Halves(List<BitRow> rows, Func<int, bool> half) =>
            [.. rows.SelectMany(row => row.Ones).Select(half).Distinct()];
    }

    private static bool MayBeTwoSides(PrintedMatrix matrix, int split)
    {
        List<BitRow> top = matrix.Rows[..split], bottom = matrix.Rows[split..];
        return !UseOtherHalves(top, bottom) && MatrixCodes.Commute(Sparse(top), Sparse(bottom));

        SparseMatrix Sparse(List<BitRow> rows) => SparseMatrix.FromRows(matrix.Width, rows.Select(row => row.Ones));
    }
}
