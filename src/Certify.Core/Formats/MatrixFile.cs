using Certify.Checker.Algebra;
using Certify.Formats.Matrices;
using Certify.Recipes;

namespace Certify.Formats;

/// <summary>Reads a file that holds one binary matrix. The format is recognised by content.</summary>
internal static class MatrixFile
{
    /// <summary>The parity checks of a classical code.</summary>
    public static SparseMatrix Read(string path, ReadOptions? options = null)
    {
        var stored = ReadStored(path, options ?? new());
        stored.RequirePlain();
        return stored.Transposed is not null && stored.Matrix.RowCount > stored.Matrix.ColumnCount
            ? throw new InputException($"{path} has more checks ({stored.Matrix.RowCount}) than bits ({stored.Matrix.ColumnCount}), so it may give its rows first; "
                + "say --alist rows-first or --alist columns-first")
            : stored.Matrix;
    }

    public static StoredMatrix ReadStored(string path, ReadOptions options) =>
        new InputFile(path, TextFile.ReadBytes(path), options).Matrices().Single();
}
