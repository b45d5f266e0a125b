using Certify.Checker.Algebra;
using Certify.Formats.Matrices;
using Certify.Formats.Numpy;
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
        TextFile.ReadBytes(path) is var bytes && NumpyFile.Recognises(bytes) ? NumpyFile.ReadMatrix(path, bytes) : Parse(path, TextFile.Decode(bytes, path), options);

    public static StoredMatrix Parse(string path, string text, ReadOptions options)
    {
        if (MatrixMarket.Recognises(path, text))
        {
            return MatrixMarket.Read(path, text);
        }
        DataText data = new(path, text);
        return Alist.Recognises(data) ? Alist.Read(data, options) : DenseText.Read(data);
    }
}
