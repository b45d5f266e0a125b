using System.Buffers.Binary;

namespace Certify.Formats.Matlab;

/// <summary>A data element of a MAT-file of level 5: a type, and bytes that are numbers or further elements.</summary>
internal readonly record struct MatElement(int Type, ReadOnlyMemory<byte> Data, bool IsBigEndian)
{
    public const int UInt8 = 2, Matrix = 14, Compressed = 15;

    public int Count => Data.Length / Size;

    private int Size => Type switch
    {
        1 or 2 => 1,
        3 or 4 => 2,
        5 or 6 or 7 => 4,
        9 or 12 or 13 => 8,
        _ => throw new InvalidDataException(),
    };

    public double this[int index]
    {
        get
        {
            if (index < 0 || index >= Count)
            {
                throw new InvalidDataException();
            }
            int size = Size;
            var item = Data.Span.Slice(index * size, size);
            ulong bits = 0;
            for (int at = 0; at < size; at++)
            {
                bits = bits << 8 | item[IsBigEndian ? at : size - 1 - at];
            }
            return Type switch
            {
                7 => BitConverter.UInt32BitsToSingle((uint)bits),
                9 => BitConverter.UInt64BitsToDouble(bits),
                1 or 3 or 5 or 12 => unchecked((long)(bits << (64 - 8 * size))) >> (64 - 8 * size),
                _ => (double)bits,
            };
        }
    }

    /// <summary>A size or an index, which must be from 0 to <paramref name="max"/>.</summary>
    public int Whole(int index, int max = int.MaxValue)
    {
        if (this[index] is var value && double.IsInteger(value) && value >= 0 && value <= max)
        {
            return (int)value;
        }
        throw new InvalidDataException();
    }

    /// <summary>The elements that its bytes hold.</summary>
    public IEnumerable<MatElement> Parts()
    {
        for (int at = 0; at < Data.Length;)
        {
            uint tag = Word(at);
            // Up to four bytes share eight with their tag, whose upper half then holds their number.
            bool isSmall = tag >> 16 != 0;
            long length = isSmall ? tag >> 16 : Word(at + 4);
            int start = at + (isSmall ? 4 : 8), type = (int)(tag & 0xFFFF);
            if (length > (isSmall ? Math.Min(4, Data.Length - start) : Data.Length - start))
            {
                throw new InvalidDataException();
            }
            yield return new(type, Data.Slice(start, (int)length), IsBigEndian);
            int padded = type == Compressed ? (int)length : ((int)length + 7) / 8 * 8;
            at = isSmall ? at + 8 : start + padded;
        }
    }

    private uint Word(int at)
    {
        if (at + 4 > Data.Length)
        {
            throw new InvalidDataException();
        }
        var bytes = Data.Span[at..];
        return IsBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes)
            : BinaryPrimitives.ReadUInt32LittleEndian(bytes);
    }
}
