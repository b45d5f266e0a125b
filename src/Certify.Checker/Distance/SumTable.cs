using System.Runtime.CompilerServices;

namespace Certify.Checker.Distance;

/// <summary>
/// The folds of the sums of a fixed number of terms, by their keys. It grows as higher terms are admitted.
/// </summary>
/// <remarks>
/// Sums are numbered in order of their highest term, then their next, and so on. So those below any term come first,
/// and the number of a sum is the total of <see cref="SetTerms.Ways"/> over its terms, the lowest taken at size 1.
/// </remarks>
internal sealed class SumTable
{
    private readonly int[][] ways;

    /// <summary>All the sums, by number.</summary>
    private readonly ulong[] folds, keys;

    /// <summary>The admitted sums. Those with one key lie together, in the places that its bucket gives.</summary>
    private readonly ulong[] filedFolds;
    private readonly int[] filedNumbers;
    private (int Start, int Count)[] buckets = [];
    private int admitted;

    public SumTable(SetTerms terms, int size, ulong[] termFolds)
    {
        Size = size;
        ways = Array.ConvertAll(terms.Ways(size), counts => Array.ConvertAll(counts, count => (int)count));
        int count = ways[size][^1];
        (folds, keys, filedFolds, filedNumbers) =
            (new ulong[count], new ulong[count], new ulong[count], new int[count]);
        ListSums(termFolds, size, folds);
    }

    public int Size { get; }

    /// <summary>Empties the table. From now on it files the sums under these keys of their terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reset(ulong[] termKeys, int keyBits)
    {
        ListSums(termKeys, Size, keys);
        buckets = new (int, int)[1 << keyBits];
        foreach (ulong key in keys)
        {
            buckets[key].Count++;
        }
        int start = 0;
        foreach (ref var bucket in buckets.AsSpan())
        {
            (bucket, start) = ((start, 0), start + bucket.Count);
        }
        admitted = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AdmitTermsBelow(int term)
    {
        for (int end = ways[Size][term]; admitted < end; admitted++)
        {
            ref var bucket = ref buckets[keys[admitted]];
            int place = bucket.Start + bucket.Count++;
            (filedFolds[place], filedNumbers[place]) = (folds[admitted], admitted);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<ulong> FoldsWith(ulong key) => filedFolds.AsSpan(buckets[key].Start, buckets[key].Count);

    /// <summary>
    /// Writes the terms of the sum at that place of <see cref="FoldsWith"/> to the start of the list.
    /// </summary>
    public void WriteTerms(ulong key, int place, int[] list)
    {
        int number = filedNumbers[buckets[key].Start + place];
        for (int size = Size; size > 0; size--)
        {
            list[size - 1] = ways[size].AsSpan().LastIndexOfAnyInRange(0, number);
            number -= ways[size][list[size - 1]];
        }
    }

    /// <summary>The sums with a highest term are that term plus each shorter sum from the sites below it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ListSums(ulong[] values, int size, ulong[] result)
    {
        if (size == 0)
        {
            return;
        }
        ulong[] shorter = new ulong[ways[size - 1][^1]];
        ListSums(values, size - 1, shorter);
        for (int term = 0; term < values.Length; term++)
        {
            var sums = result.AsSpan(ways[size][term]..ways[size][term + 1]);
            for (int place = 0; place < sums.Length; place++)
            {
                sums[place] = shorter[place] ^ values[term];
            }
        }
    }
}
