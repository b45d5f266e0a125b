using System.Buffers.Binary;
using System.Text;
using System.Text.RegularExpressions;
using Certify.Formats.Matrices;

namespace Certify.Formats.Numpy;

/// <summary>One array in NumPy's .npy format.</summary>
internal sealed partial class NpyArray
{
    private const int MaxHeader = 1 << 16;
    private readonly ReadOnlyMemory<byte> values;
    private readonly char kind;
    private readonly int size;
    private readonly bool bigEndian;

    public NpyArray(string path, byte[] bytes)
    {
        Path = path;
        if (!Recognises(bytes) || bytes.Length < 12 || bytes[6] is < 1 or > 3)
        {
            throw Error("it is not a NumPy array of version 1, 2 or 3");
        }
        int start = bytes[6] == 1 ? 10 : 12;
        long length =
            bytes[6] == 1
                ? BinaryPrimitives.ReadUInt16LittleEndian(bytes.AsSpan(8))
                : BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(8));
        string header =
            length <= Math.Min(MaxHeader, bytes.Length - start)
                ? Encoding.Latin1.GetString(bytes, start, (int)length)
                : throw Error("its header is cut short");
        Match type = TypeField().Match(header), order = OrderField().Match(header), shape = ShapeField().Match(header);
        if (IsPickled(bytes))
        {
            throw Error(FileAdvice.Pickle);
        }
        if (!type.Success || !order.Success || !shape.Success)
        {
            throw Error("its header does not describe a plain array of Booleans, integers or real numbers");
        }
        (bigEndian, kind, IsColumnMajor) = (
            type.Groups[1].Value == ">",
            type.Groups[2].Value[0],
            order.Groups[1].Value == "True");
        size = int.Parse(type.Groups[3].ValueSpan) * (kind == 'U' ? 4 : 1);
        Shape = [.. shape.Groups[1].Captures.Select(side => int.Parse(side.ValueSpan))];
        values = bytes.AsMemory(start + (int)length);
        if (kind is not ('S' or 'U') && (size is not (1 or 2 or 4 or 8) || (kind, size) == ('f', 1))
            || Shape.Aggregate((Int128)size, (product, side) => product * side) != values.Length)
        {
            throw Error($"its {values.Length} bytes of data do not fit its shape and type; it may be cut short");
        }
    }

    public static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public string Path { get; }

    public int[] Shape { get; }

    public bool IsColumnMajor { get; }

    public bool IsBoolean => kind == 'b';

    public int Count => values.Length / size;

    public string Text =>
        (kind == 'U' ? new UTF32Encoding(bigEndian, false) : Encoding.Latin1)
            .GetString(values.Span[..Math.Min(values.Length, 64)])
            .TrimEnd('\0');

    /// <summary>In storage order. It must be a whole number.</summary>
    public long this[long index]
    {
        get
        {
            var item =
                index >= 0 && index < Count && kind is not ('S' or 'U')
                    ? values.Span.Slice((int)index * size, size)
                    : throw Error($"it has no number at position {index}");
            ulong bits = 0;
            for (int at = 0; at < size; at++)
            {
                bits = bits << 8 | item[bigEndian ? at : size - 1 - at];
            }
            if (kind != 'f')
            {
                return unchecked(kind == 'i' ? (long)(bits << (64 - 8 * size)) >> (64 - 8 * size) : (long)bits);
            }
            double real =
                size == 8 ? BitConverter.UInt64BitsToDouble(bits)
                : size == 4 ? BitConverter.UInt32BitsToSingle((uint)bits)
                : (double)BitConverter.UInt16BitsToHalf((ushort)bits);
            if (double.IsInteger(real) && Math.Abs(real) <= int.MaxValue)
            {
                return (long)real;
            }
            throw Error($"it holds {real}, which is not a small whole number");
        }
    }

    public static bool Recognises(byte[] bytes) => bytes.AsSpan().StartsWith(Magic);

    public static bool IsPickled(byte[] bytes) => bytes.AsSpan(0, Math.Min(bytes.Length, 32)).IndexOf("'|O"u8) >= 0;

    /// <summary>Where the entry with this position in row-major order is stored.</summary>
    public long StoredAt(long position)
    {
        if (!IsColumnMajor)
        {
            return position;
        }
        long stored = 0;
        for (int axis = Shape.Length - 1; axis >= 0; axis--)
        {
            stored = stored * Shape[axis] + position % Shape[axis];
            position /= Shape[axis];
        }
        return stored;
    }

    /// <summary>A list is one row.</summary>
    public StoredMatrix ToMatrix(CancellationToken cancellation)
    {
        var (rows, columns) = Shape switch
        {
            [int height and <= MatrixEntries.MaxSide, int width and >= 1 and <= MatrixEntries.MaxSide] => (
                height,
                width),
            [int width and >= 1 and <= MatrixEntries.MaxSide] => (1, width),
            _ => throw Error(
                $"its shape is ({string.Join(", ", Shape)}), and a matrix needs two sides of at most "
                    + $"{MatrixEntries.MaxSide}, with at least one column"),
        };
        MatrixEntries entries = new(Path, cancellation);
        // Zero bytes are a zero in every type, and most entries are.
        for (
            int index = 0;
            index < Count && values.Span[(index * size)..].IndexOfAnyExcept((byte)0) is >= 0 and int skipped;
            index++)
        {
            index += skipped / size;
            var (row, column) = IsColumnMajor ? (index % rows, index / rows) : (index / columns, index % columns);
            entries.Add(
                row,
                column,
                this[index] is 0 or 1
                    ? this[index]
                    : throw Error(
                        $"entry ({row}, {column}) is {this[index]}, and a binary matrix holds only 0 and 1; "
                            + "reduce it mod 2 if that is meant"));
        }
        return entries.ToMatrix(rows, columns);
    }

    public InputException Error(string problem) => new($"{Path}: {problem}");

    [GeneratedRegex(@"'descr': *'([<>|=])([biufSU])([1-9][0-9]{0,3})'")]
    private static partial Regex TypeField();

    [GeneratedRegex("'fortran_order': *(True|False)")]
    private static partial Regex OrderField();

    [GeneratedRegex(@"'shape': *\((?: *([0-9]{1,9})L? *(?:,|(?=\)))){0,3} *\)")]
    private static partial Regex ShapeField();
}
