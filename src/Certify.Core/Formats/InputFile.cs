using Certify.Formats.Matlab;
using Certify.Formats.Matrices;
using Certify.Formats.Numpy;
using Certify.Formats.Printed;
using Certify.Recipes;

namespace Certify.Formats;

/// <summary>A file of matrices or Pauli strings, in any format. The format is recognised by content.</summary>
internal sealed class InputFile
{
    private readonly string path;
    private readonly byte[] bytes;
    private readonly ReadOptions options;
    private readonly Lazy<PrintedText?> printed;

    public InputFile(string path, byte[] bytes, ReadOptions options)
    {
        (this.path, this.bytes, this.options) = (path, bytes, options);
        IsBinary = NumpyFile.Recognises(bytes) || MatFile.Recognises(bytes);
        Text = IsBinary ? "" : TextFile.Decode(bytes, path);
        printed = new(Parse);
    }

    public bool IsBinary { get; }

    /// <summary>Empty for a binary file.</summary>
    public string Text { get; }

    /// <summary>Null unless the file holds Pauli strings.</summary>
    public PrintedText? Paulis => printed.Value is { HoldsPaulis: true } text ? text : null;

    public NamedMatrices Matrices()
    {
        if (Paulis is not null)
        {
            throw new InputException($"{path} holds Pauli strings, where a binary matrix is needed; "
                + "to prove them, put all generators in one file and give it alone");
        }
        if (printed.Value is { } text)
        {
            return PrintedMatrices.Read(text);
        }
        if (IsBinary)
        {
            return MatFile.Recognises(bytes)
                ? MatFile.Read(path, bytes, options.Cancellation) : NumpyFile.Read(path, bytes, options.Cancellation);
        }
        var matrix = MatrixMarket.Recognises(path, Text) ? MatrixMarket.Read(path, Text, options.Cancellation)
            : Alist.Read(new(path, Text, options.Cancellation), options);
        return new(path, [new("", () => matrix)]);
    }

    private PrintedText? Parse()
    {
        if (Workbook.Recognises(path, bytes))
        {
            return PrintedText.Of(path, Workbook.Read(path, bytes, options.Cancellation), options.Cancellation);
        }
        return IsBinary || MatrixMarket.Recognises(path, Text) || Alist.Recognises(new(path, Text))
            ? null : PrintedText.Of(path, Text, options.Cancellation);
    }
}
