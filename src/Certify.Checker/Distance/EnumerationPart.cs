using System.Numerics;
using Certify.Checker.Algebra.Numbers;

namespace Certify.Checker.Distance;

/// <summary>
/// The sums of <paramref name="Size"/> terms of a set that are zero on a window, or one slice of them.
/// </summary>
/// <param name="Terms">Of the set.</param>
/// <param name="Size">At least 1.</param>
/// <param name="LowSize">How many of the terms are looked up in a table. With several slices, at least two are
/// not.</param>
/// <param name="Window">Columns outside the set. Every sum is zero on the empty window.</param>
/// <param name="KeyBits">The window is folded into a key of so many bits.</param>
/// <param name="Slice">From 0 to <paramref name="Slices"/> - 1.</param>
/// <param name="Slices">How many parts share these sums.</param>
internal sealed record EnumerationPart(
    SetTerms Terms, int Size, int LowSize, int[] Window, int KeyBits, int Slice, int Slices)
{
    public const int MaxTable = 1 << 21;

    /// <summary>Filing or looking up a sum takes as long as trying this many.</summary>
    public const int TriesPerLookUp = 16;

    /// <summary>Each slice fills the table anew, so it must have many times as much to try.</summary>
    private const long TriesPerTableEntry = 1024, LeastTriesOfSlice = 1 << 24, MaxSlices = 512;

    /// <summary>Parts that together hold every sum up to the set's depth that is on at most so many sites.</summary>
    public static IEnumerable<EnumerationPart> All(SetTerms terms, int mostSites)
    {
        int depth = Math.Min(terms.Depth, mostSites);
        BigInteger[] sums = [.. terms.Ways(depth).Select(ways => ways[^1])];
        for (int size = depth; size > 0; size--)
        {
            int lowSize = sums.Take(1..(size / 2 + 1)).TakeWhile(count => count <= MaxTable).Count();
            int table = (int)sums[lowSize], mostKeyBits = int.Log2(table) + 1, spare = mostSites - size;
            var lookUps = TriesPerLookUp * (table + sums[size - lowSize]);
            foreach (int[] window in (spare + 1) * lookUps < sums[size] ? Windows(terms, spare, mostKeyBits) : [[]])
            {
                int keyBits = Math.Min(window.Length, mostKeyBits);
                var worthwhile = ((sums[size] >> keyBits) + lookUps) / (TriesPerTableEntry * table + LeastTriesOfSlice);
                int slices = size - lowSize < 2 ? 1 : (int)BigInteger.Clamp(worthwhile, 1, MaxSlices);
                for (int slice = 0; slice < slices; slice++)
                {
                    yield return new(terms, size, lowSize, window, keyBits, slice, slices);
                }
            }
        }
    }

    /// <summary>
    /// A sum that is on at most <paramref name="spare"/> sites outside the set is zero on one of any spare + 1 disjoint
    /// windows of them. If terms often agree on those, the one empty window is quicker.
    /// </summary>
    public static int[][] Windows(SetTerms terms, int spare, int keyBits)
    {
        int[] others = terms.OtherSites;
        int[][] windows =
            [.. Enumerable.Range(0, spare + 1)
                .Select(each => terms.Sites.Deciding(others[Start(each)..Start(each + 1)]))];
        long pairs = terms.Count * (terms.Count - 1L) / 2;
        return 2 * windows.Sum(window => EqualPairs(terms.Folds(window, keyBits))) < pairs ? windows : [[]];

        int Start(int window) => window * others.Length / (spare + 1);
    }

    /// <summary>Whether the slice holds the sums whose two lowest terms outside the table are these.</summary>
    public bool Holds(int middle, int next) => (31 * middle + next) % Slices == Slice;

    private static long EqualPairs(ulong[] keys)
    {
        Array.Sort(keys);
        long pairs = 0;
        for (int place = 1, equalBefore = 0; place < keys.Length; place++)
        {
            equalBefore = keys[place] == keys[place - 1] ? equalBefore + 1 : 0;
            pairs += equalBefore;
        }
        return pairs;
    }
}
