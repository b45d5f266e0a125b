using System.Numerics;
using System.Runtime.CompilerServices;
using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>Visits every sum of at most <see cref="InformationSet.Depth"/> rows of a set, in search of a light logical.</summary>
/// <remarks>
/// The fold of a word adds its columns outside the set into 64 bits. Folding is linear and never adds weight, so one
/// exclusive-or and one population count dismiss nearly every sum, however long the words are.
/// </remarks>
internal sealed class WordEnumeration
{
    /// <summary>A prime above any number of pairs. Stepping by it mixes large parts with small ones, which keeps progress honest.</summary>
    private const long Stride = 2_654_435_761;

    private readonly InformationSet set;
    private readonly int heaviest;
    private readonly ulong[] folds;

    /// <summary>Each row, and what is left of its operator without the stabilizers. Both are linear in the word.</summary>
    private readonly BigInteger[] words, remainders;

    /// <summary>In order of the higher row, so that the pairs below any row come first.</summary>
    private readonly (int High, int Low)[] pairs;
    private readonly ulong[] pairFolds;

    public WordEnumeration(InformationSet set, Normalizer normalizer, RowSpace stabilizers, int heaviest, CancellationToken cancellation)
    {
        (this.set, this.heaviest) = (set, heaviest);
        int[][] rows = [.. set.Rows.Rows];
        folds = new ulong[rows.Length];
        foreach (var (place, column) in Enumerable.Range(0, normalizer.Length).Except(set.Columns).Index())
        {
            foreach (int row in set.Rows.Transpose[column])
            {
                folds[row] ^= 1UL << (place % 64);
            }
        }
        words = Array.ConvertAll(rows, Support.ToBits);
        remainders = Array.ConvertAll(rows, row =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Support.ToBits(stabilizers.Reduce(normalizer.Operator(row)).Remainder);
        });
        pairs = new (int, int)[set.Depth < 2 ? 0 : PairsBelow(rows.Length)];
        pairFolds = new ulong[pairs.Length];
        for (int high = 1, index = 0; index < pairs.Length; high++)
        {
            for (int low = 0; low < high; low++, index++)
            {
                (pairs[index], pairFolds[index]) = ((high, low), folds[high] ^ folds[low]);
            }
        }
    }

    private static int PairsBelow(int row) => row * (row - 1) / 2;

    /// <summary>Part 0 is the single rows. Each later one is the sums that have one pair of highest rows.</summary>
    public static int PartCount(InformationSet set) => 1 + (set.Depth < 2 ? 0 : PairsBelow(set.Rows.RowCount));

    /// <summary>A word of the part that is no heavier than the bound and is not trivial; null if there is none.</summary>
    public int[]? FindLogical(int part, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        int[]? rows = part == 0 ? FindSingleRow() : FindSum((int)((part - 1) * Stride % pairs.Length), cancellation);
        return rows is null ? null : set.Rows.SumOfRows(rows);
    }

    private int[]? FindSingleRow() => set.Depth < 1
        ? null
        : Enumerable.Range(0, folds.Length).Select(int[] (row) => [row]).FirstOrDefault(IsLightLogical);

    private int[]? FindSum(int pair, CancellationToken cancellation)
    {
        for (int size = 2; size <= set.Depth; size++)
        {
            int[] chosen = new int[size];
            (chosen[^1], chosen[^2]) = pairs[pair];
            if (Complete(chosen, size - 2, pairFolds[pair], cancellation))
            {
                return chosen;
            }
        }
        return null;
    }

    /// <summary>Fills the first places of <paramref name="chosen"/> with lower rows in every way, until their sum is a light logical.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Complete(int[] chosen, int places, ulong fold, CancellationToken cancellation)
    {
        // Each chosen row puts a one in a column of the set.
        int spare = heaviest - chosen.Length;
        if (places == 0)
        {
            return BitOperations.PopCount(fold) <= spare && IsLightLogical(chosen);
        }
        if (places == 2)
        {
            ReadOnlySpan<ulong> below = pairFolds.AsSpan(0, PairsBelow(chosen[2]));
            int pair = FirstNear(below, fold, spare);
            while (pair < below.Length)
            {
                (chosen[1], chosen[0]) = pairs[pair];
                if (IsLightLogical(chosen))
                {
                    return true;
                }
                pair += 1 + FirstNear(below[(pair + 1)..], fold, spare);
            }
            return false;
        }
        cancellation.ThrowIfCancellationRequested();
        for (int row = places - 1; row < chosen[places]; row++)
        {
            chosen[places - 1] = row;
            if (Complete(chosen, places - 1, fold ^ folds[row], cancellation))
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>The place of the first of the others that differs from the fold in at most so many bits; else their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static int FirstNear(ReadOnlySpan<ulong> others, ulong fold, int spare)
    {
        for (int place = 0; place < others.Length; place = unchecked(place + 1))
        {
            if (BitOperations.PopCount(others[place] ^ fold) <= spare)
            {
                return place;
            }
        }
        return others.Length;
    }

    private bool IsLightLogical(int[] chosen) => !Sum(remainders, chosen).IsZero && BigInteger.PopCount(Sum(words, chosen)) <= heaviest;

    private static BigInteger Sum(BigInteger[] vectors, int[] chosen)
    {
        var sum = BigInteger.Zero;
        foreach (int row in chosen)
        {
            sum ^= vectors[row];
        }
        return sum;
    }
}
