using System.Text.RegularExpressions;
using Certify.Formats.Printed;

namespace Certify.Formats.Matrices;

/// <summary>The rows of one matrix of a printed file, with what is printed around them.</summary>
internal sealed partial class PrintedMatrix(PrintedText file, string name, Section first)
{
    private int columnBlocks = first.Columns is null ? 0 : 1;

    public string Name => name;

    public Section First => first;

    public List<BitRow> Rows { get; } = [];

    /// <summary>The rows that follow an empty line.</summary>
    public List<int> Breaks { get; } = [];

    public int Width => Rows[0].Width;

    public bool HasBars => Rows.TrueForAll(row => row.HasBar);

    /// <summary>
    /// Puts a block of columns, as MATLAB and pandas print those of a wide matrix, beside the rows so far.
    /// </summary>
    public void AppendColumns(Token columns, List<BitRow> block)
    {
        if (block.Count != Rows.Count)
        {
            throw file.Error(columns.Line,
                $"this block of columns has {block.Count} rows, and the first has {Rows.Count}");
        }
        RequireRange(columns, Width, block);
        foreach (var (row, more) in Rows.Zip(block))
        {
            row.Append(more);
        }
        columnBlocks++;
    }

    /// <summary>Refuses a block that does not hold the columns that its heading names.</summary>
    public void RequireRange(Token columns, int before, List<BitRow> block)
    {
        RequireOneWidth(block);
        if (columns.Text.Length > 0 && columns.Text != $"{before + 1} {before + block[0].Width}")
        {
            throw file.Error(columns.Line, $"the rows below hold columns {before + 1} to {before + block[0].Width}, "
                + "against this heading; a part of the matrix may be missing");
        }
    }

    public StoredMatrix ToStored(string path)
    {
        RequireOneWidth(Rows);
        if (Width == 0)
        {
            throw file.Skipped.NoData();
        }
        if (columnBlocks == 1 && first.Columns is { } columns)
        {
            throw file.Error(columns.Line,
                "this is one block of the columns of a wider matrix, and the others are missing");
        }
        if (first.Shape is { } shape && shape.Text != $"{Rows.Count}×{Width}")
        {
            throw file.Error(shape.Line, $"the matrix is said to be {shape.Text}, and is {Rows.Count}×{Width}");
        }
        file.Skipped.RequireNoRow(Width, Rows.Count == 1);
        MatrixEntries entries = new(path, file.Cancellation);
        foreach (var (index, row) in Rows.Index())
        {
            row.Ones.ForEach(column => entries.Add(index, column));
        }
        return entries.ToMatrix(Rows.Count, Width) with
        {
            Lines = [.. Rows.Select(row => row.Line)],
            IsSymplectic = HasBars,
            HasMiddleRule = HasMiddleRule(),
            Notes = file.Skipped.Notes,
        };
    }

    private void RequireOneWidth(List<BitRow> rows)
    {
        if (rows.Find(row => row.Width != rows[0].Width) is { } odd)
        {
            throw file.Error(odd.Line,
                $"the row has {odd.Width} entries, and the row on line {rows[0].Line} has {rows[0].Width}");
        }
    }

    // As in \begin{array}{ccc|ccc} and {l|*{3}{c}|*{3}{c}}.
    private bool HasMiddleRule()
    {
        if (first.Bracket is not ['\\', ..] environment)
        {
            return false;
        }
        string columns = Repeat().Replace(environment["\\begin".Length..], repeat =>
            new('c', int.Parse(repeat.Groups[1].Value)));
        int[] parts = [.. columns.Split('|').Select(part => part.AsSpan().CountAny("lcr")).Where(count => count > 0)];
        return parts is [.., > 1 and int x, int z] && x == z && x + z == Width;
    }

    [GeneratedRegex(@"\*\{([0-9]{1,4})\}(?:\{[lcr]\}|[lcr])")]
    private static partial Regex Repeat();
}
