namespace Certify.Checker.Algebra;

/// <summary>Vectors over GF(2), each held as the strictly ascending list of its nonzero positions.</summary>
internal static class Support
{
    /// <summary>The sum of unit vectors: positions listed an even number of times cancel.</summary>
    public static int[] Of(IEnumerable<int> positions)
    {
        int[] sorted = [.. positions];
        if (IsValid(sorted, int.MaxValue))
        {
            return sorted;
        }
        Array.Sort(sorted);
        int length = 0;
        foreach (int position in sorted)
        {
            if (length > 0 && sorted[length - 1] == position)
            {
                length--;
            }
            else
            {
                sorted[length++] = position;
            }
        }
        return length == sorted.Length ? sorted : sorted[..length];
    }

    public static bool IsValid(ReadOnlySpan<int> support, int length)
    {
        int previous = -1;
        foreach (int position in support)
        {
            if (position <= previous)
            {
                return false;
            }
            previous = position;
        }
        return previous < length;
    }

    public static int[] Add(ReadOnlySpan<int> left, ReadOnlySpan<int> right)
    {
        int[] sum = new int[left.Length + right.Length];
        int i = 0, j = 0, length = 0;
        while (i < left.Length && j < right.Length)
        {
            if (left[i] == right[j])
            {
                i++;
                j++;
            }
            else
            {
                sum[length++] = left[i] < right[j] ? left[i++] : right[j++];
            }
        }
        return [.. sum.AsSpan(0, length), .. left[i..], .. right[j..]];
    }

    /// <summary>The inner product.</summary>
    public static bool MeetOddly(ReadOnlySpan<int> left, ReadOnlySpan<int> right) =>
        (left.Length + right.Length - Add(left, right).Length) % 4 == 2;

    /// <summary>The number whose binary digits are the vector.</summary>
    public static System.Numerics.BigInteger ToBits(int[] support)
    {
        byte[] bytes = new byte[support.LastOrDefault() / 8 + 1];
        Array.ForEach(support, position => bytes[position / 8] |= (byte)(1 << position % 8));
        return new(bytes, isUnsigned: true);
    }

    /// <summary>Moves position p to map[p].</summary>
    public static int[] Map(int[] support, int[] map) => Of(Array.ConvertAll(support, position => map[position]));
}
