using System.Numerics;
using System.Runtime.CompilerServices;
using Certify.Algebra;
using Certify.Checker.Algebra;

namespace Certify.Distance;

/// <summary>
/// Looks for light logicals among the sums of a few kernel vectors of solved checks, and keeps the lightest.
/// </summary>
internal sealed class LightSums
{
    private const int MaxHalf = 256;

    private readonly SolvedChecks solved;
    private readonly SeededRandom random;

    /// <summary>The columns outside the set, in the order of the last shuffle.</summary>
    private readonly int[] outside;

    /// <summary>The first rows and the probe of each column that the sums of four use.</summary>
    private readonly int[] keys;
    private readonly ulong[] probes;

    /// <summary>
    /// For each key, two places in <see cref="outside"/> whose sum has it, and the probe of that sum.
    /// </summary>
    private readonly (byte First, byte Second)[] pairWithKey;
    private readonly ulong[] probeWithKey;

    public LightSums(SolvedChecks solved, SeededRandom random)
    {
        (this.solved, this.random) = (solved, random);
        outside = new int[solved.Columns - solved.Rank];
        Half = Math.Min(outside.Length / 2, MaxHalf);
        keys = new int[2 * Half];
        probes = new ulong[2 * Half];
        pairWithKey = new (byte, byte)[BitOperations.RoundUpToPowerOf2((uint)(Half * Half / 2 + 1))];
        probeWithKey = new ulong[pairWithKey.Length];
    }

    /// <summary>A sum of four takes two vectors from each of two lists that are this long.</summary>
    public int Half { get; }

    /// <summary>
    /// Sums whose probe is heavier are passed over. A low limit is faster, and misses few light sums.
    /// </summary>
    public int HeaviestProbe { get; init; } = 64;

    /// <summary>Only lighter logicals are kept. Each one lowers it.</summary>
    public int Bound { get; private set; }

    public int[]? Lightest { get; private set; }

    public void Restart(int bound) => (Bound, Lightest) = (bound, null);

    /// <summary>Tries a column's vector alone, and with each other one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void TryTwosWith(int column)
    {
        var all = solved.Probes;
        ulong probe = all[column];
        for (int other = NextNear(all, 0, probe); other < all.Length; other = NextNear(all, other + 1, probe))
        {
            TryTwo(column, other);
        }
    }

    /// <summary>Tries each vector alone, and all pairs among as many as the sums of four use.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void TryTwos()
    {
        Shuffle();
        foreach (int column in outside)
        {
            var entry = solved.Entry(column);
            if (entry[solved.Words] != 0 && 1 + Weight(entry[..solved.Words]) < Bound)
            {
                Keep([column]);
            }
        }
        for (int first = 1; first < probes.Length; first++)
        {
            var below = probes.AsSpan(0, first);
            ulong probe = probes[first];
            for (int second = NextNear(below, 0, probe); second < first; second = NextNear(below, second + 1, probe))
            {
                TryTwo(outside[first], outside[second]);
            }
        }
    }

    /// <summary>A light sum is likely to be zero in the first rows, so its two pairs agree there (Stern).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void TryFours()
    {
        Shuffle();
        FilePairs();
        for (int c = Half + 1; c < keys.Length; c++)
        {
            for (int d = NextMatch(c, Half); d < c; d = NextMatch(c, d + 1))
            {
                if (pairWithKey[keys[c] ^ keys[d]] is ( > 0 and var a, var b))
                {
                    TryFour(outside[a], outside[b], outside[c], outside[d]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Weight(ReadOnlySpan<ulong> words)
    {
        int weight = 0;
        foreach (ulong word in words)
        {
            weight += BitOperations.PopCount(word);
        }
        return weight;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int NextNear(ReadOnlySpan<ulong> others, int place, ulong probe)
    {
        int limit = Math.Min(Bound - 2, HeaviestProbe);
        while ((uint)place < (uint)others.Length && BitOperations.PopCount(others[place] ^ probe) > limit)
        {
            place = unchecked(place + 1);
        }
        return place;
    }

    /// <summary>
    /// The next place whose sum with the third, and with the pair filed under their key, has a light probe.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int NextMatch(int third, int place)
    {
        int limit = Math.Min(Bound - 5, HeaviestProbe), key = keys[third];
        var (ownKeys, ownProbes, filed, probe) = (keys, probes, probeWithKey, probes[third]);
        while (place < third && BitOperations.PopCount(filed[key ^ ownKeys[place]] ^ probe ^ ownProbes[place]) > limit)
        {
            place = unchecked(place + 1);
        }
        return place;
    }

    /// <summary>
    /// Of the pairs with one key, the last stays. Probes of earlier rounds stay too, but beside no pair.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void FilePairs()
    {
        Array.Clear(pairWithKey);
        var (ownKeys, ownProbes, pairs, filed) = (keys, probes, pairWithKey, probeWithKey);
        for (int a = 1; a < Half; a++)
        {
            for (int b = 0; b < a; b = unchecked(b + 1))
            {
                int key = ownKeys[a] ^ ownKeys[b];
                pairs[key] = unchecked(((byte)a, (byte)b));
                filed[key] = ownProbes[a] ^ ownProbes[b];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Shuffle()
    {
        for (int column = 0, count = 0; column < solved.Columns; column++)
        {
            if (!solved.IsInSet(column))
            {
                int place = random.Next(++count);
                (outside[count - 1], outside[place]) = (outside[place], column);
            }
        }
        for (int place = 0; place < keys.Length; place++)
        {
            keys[place] = (int)(solved.Entry(outside[place])[0] & (uint)(pairWithKey.Length - 1));
            probes[place] = solved.Probes[outside[place]];
        }
    }

    /// <summary>If the second column is in the set, the sum is the first one's vector alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryTwo(int a, int b)
    {
        ReadOnlySpan<ulong> first = solved.Entry(a), second = solved.Entry(b);
        int word = 0, weight = solved.IsInSet(b) ? 1 : 2;
        for (; word < solved.Words && weight < Bound; word++)
        {
            weight += BitOperations.PopCount(first[word] ^ second[word]);
        }
        if (weight < Bound && first[word] != second[word])
        {
            Keep([a, b]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryFour(int a, int b, int c, int d)
    {
        ReadOnlySpan<ulong> first = solved.Entry(a), second = solved.Entry(b);
        ReadOnlySpan<ulong> third = solved.Entry(c), fourth = solved.Entry(d);
        int word = 0, weight = 4;
        for (; word < solved.Words && weight < Bound; word++)
        {
            weight += BitOperations.PopCount(first[word] ^ second[word] ^ third[word] ^ fourth[word]);
        }
        if (weight < Bound && (first[word] ^ second[word]) != (third[word] ^ fourth[word]))
        {
            Keep([a, b, c, d]);
        }
    }

    private void Keep(int[] columns)
    {
        Lightest = Support.Of(columns.SelectMany(solved.KernelVector));
        Bound = Lightest.Length;
    }
}
