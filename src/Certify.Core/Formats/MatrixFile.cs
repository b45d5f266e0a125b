using Certify.Checker.Algebra;
using Certify.Formats.Matrices;
using Certify.Recipes;

namespace Certify.Formats;

/// <summary>Reads a file that holds one binary matrix. The format is recognised by content.</summary>
internal static class MatrixFile
{
    /// <summary>The parity checks of a classical code.</summary>
    public static SparseMatrix Read(string path, ReadOptions? options = null) =>
        ReadChecks(path, options ?? new()).Matrix;

    /// <summary>As <see cref="Read"/>, with what the reader noted.</summary>
    public static StoredMatrix ReadChecks(string path, ReadOptions options)
    {
        var stored = ReadStored(path, options);
        stored.RequirePlain();
        var (rows, columns) = (stored.Matrix.RowCount, stored.Matrix.ColumnCount);
        if (stored.Transposed is not null && rows > columns)
        {
            throw new InputException(
                $"{path} has more checks ({rows}) than bits ({columns}), so it may give its rows first; "
                    + "say --alist rows-first or --alist columns-first");
        }
        return stored;
    }

    public static StoredMatrix ReadStored(string path, ReadOptions options) =>
        new InputFile(path, TextFile.ReadBytes(path), options).Matrices().Single();
}
