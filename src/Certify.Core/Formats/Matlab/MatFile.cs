using System.IO.Compression;
using System.Text;
using Certify.Formats.Matrices;
using Certify.Formats.Printed;

namespace Certify.Formats.Matlab;

/// <summary>
/// The numeric, logical and sparse matrices of a MATLAB file of level 5, as variables or fields of a struct.
/// </summary>
internal sealed class MatFile(string path, CancellationToken cancellation)
{
    public const int MaxVariables = 1000;

    private const int HeaderLength = 128, MaxDepth = 8;
    private const int StructClass = 2, SparseClass = 5, LastNumericClass = 15, LogicalFlag = 0x200, ComplexFlag = 0x800;

    private readonly List<NamedMatrix> matrices = [];
    private readonly List<string> others = [];
    private int unpacked, variables;

    public static bool Recognises(byte[] bytes) => bytes.Length >= HeaderLength
        && bytes.AsSpan(124, 4) is [0, 1, (byte)'I', (byte)'M'] or [1, 0, (byte)'M', (byte)'I'];

    public static NamedMatrices Read(string path, byte[] bytes, CancellationToken cancellation)
    {
        MatFile file = new(path, cancellation);
        MatElement all = new(0, bytes.AsMemory(HeaderLength), IsBigEndian: bytes[126] == 'M');
        return file.Guarded(() => file.ReadVariables(all));
    }

    private NamedMatrices ReadVariables(MatElement all)
    {
        foreach (var element in all.Parts()
            .SelectMany(part => part.Type == MatElement.Compressed ? Unpack(part) : [part]))
        {
            Add(element, field: null, depth: 0);
        }
        if (matrices.Count == 0)
        {
            string held = others.Count == 0
                ? "" : $", only {string.Join(", ", others.Take(10).Select(SourceLine.Quote))}";
            throw new InputException($"{path} holds no numeric or logical matrix{held}; save the checks as Hx and Hz, "
                + "or write Pauli strings to a text file");
        }
        return new(path, matrices) { Others = others };
    }

    private IEnumerable<MatElement> Unpack(MatElement element)
    {
        using ZLibStream stream = new(new MemoryStream(element.Data.ToArray()), CompressionMode.Decompress);
        byte[] content = TextFile.ReadAtMost(stream, TextFile.MaxBytes, $"{path}, unpacked");
        unpacked += content.Length;
        if (unpacked > TextFile.MaxBytes)
        {
            throw new InputException($"{path}, unpacked: larger than the limit of {TextFile.MaxBytes >> 20} MB");
        }
        return content.Length > 0 ? (element with { Data = content }).Parts() : throw new InvalidDataException();
    }

    private void Add(MatElement variable, string? field, int depth)
    {
        cancellation.ThrowIfCancellationRequested();
        variables++;
        if (variables > MaxVariables)
        {
            throw new InputException($"{path} has more than the limit of {MaxVariables} variables");
        }
        if (variable is { Type: MatElement.Matrix, Data.Length: 0 })
        {
            return;
        }
        if (variable.Type != MatElement.Matrix
            || variable.Parts().Take(MaxVariables).ToArray() is not [var flags, var shape, var label, .. var parts])
        {
            throw new InvalidDataException();
        }
        int kind = flags.Whole(0) & 0xFF;
        // An object has its name where an array has its shape.
        string name = field ?? Text((kind > LastNumericClass + 1 ? shape : label).Data.Span);
        bool isFlat = kind <= LastNumericClass && shape.Count == 2, isScalar = isFlat && (shape[0], shape[1]) == (1, 1);
        if (kind == StructClass && isScalar && depth < MaxDepth && parts is [var length, var names, .. var values])
        {
            int size = length.Whole(0, names.Data.Length / Math.Max(1, values.Length) + (values.Length == 0 ? 64 : 0));
            foreach (var (index, value) in values.Index())
            {
                Add(value, Text(names.Data.Span.Slice(index * size, size)), depth + 1);
            }
        }
        else if (kind >= SparseClass && isFlat && name != "" && (!isScalar || Labels.NamesSide(name)) && shape[1] > 0)
        {
            matrices.Add(new(name, () => Guarded(() => ToMatrix($"{path} ({name})", flags.Whole(0), shape, parts))));
        }
        else if (name != "" && !(isScalar && kind >= SparseClass))
        {
            others.Add(name);
        }
    }

    private StoredMatrix ToMatrix(string place, int flags, MatElement shape, MatElement[] parts)
    {
        int rows = shape.Whole(0), columns = shape.Whole(1);
        if (rows > MatrixEntries.MaxSide || columns > MatrixEntries.MaxSide || (flags & ComplexFlag) != 0)
        {
            throw new InputException($"{place}: a matrix must be real, with sides of at most {MatrixEntries.MaxSide}");
        }
        MatrixEntries entries = new(place, cancellation);
        var stored = (flags & 0xFF) == SparseClass
            ? Sparse(parts, rows, columns, (flags & LogicalFlag) != 0) : Dense(parts, rows, columns);
        foreach (var (row, column, value) in stored)
        {
            if (value is not (0 or 1))
            {
                throw new InputException($"{place}: entry ({row + 1}, {column + 1}) is {value}, and a binary matrix "
                    + "holds only 0 and 1; reduce it mod 2 if that is meant");
            }
            entries.Add(row, column, (long)value);
        }
        return entries.ToMatrix(rows, columns);
    }

    private static IEnumerable<(int Row, int Column, double Value)> Dense(MatElement[] parts, int rows, int columns)
    {
        if (parts is [var values] && values.Count == (long)rows * columns)
        {
            return Enumerable.Range(0, values.Count).Select(at => (at % rows, at / rows, values[at]));
        }
        throw new InvalidDataException();
    }

    private static IEnumerable<(int Row, int Column, double Value)> Sparse(
        MatElement[] parts, int rows, int columns, bool isLogical)
    {
        if (parts is not [var rowNumbers, var starts, var values] || starts.Count != columns + 1 || starts[0] != 0)
        {
            throw new InvalidDataException();
        }
        // MATLAB stores a byte for each logical value, and may still tag them as doubles.
        values = isLogical && values.Count < starts.Whole(columns) ? values with { Type = MatElement.UInt8 } : values;
        for (int column = 0; column < columns; column++)
        {
            int end = starts.Whole(column + 1);
            for (int at = starts.Whole(column, end); at < end; at++)
            {
                yield return (rowNumbers.Whole(at, rows - 1), column, values[at]);
            }
        }
    }

    private static string Text(ReadOnlySpan<byte> bytes) =>
        SourceLine.Printable(Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, 256)]).TrimEnd('\0'));

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw new InputException($"{path}: the MATLAB file is damaged or cut short");
        }
    }
}
