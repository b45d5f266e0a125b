using System.Numerics;
using System.Runtime.CompilerServices;
using Certify.Algebra;
using Certify.Checker.Algebra;

namespace Certify.Distance;

/// <summary>
/// Finds light logicals by luck. It keeps the checks solved for one set of columns and swaps one column of the set at
/// a time (Canteaut and Chabaud); each other column, with the set's columns that sum to it, is then a kernel vector.
/// Each step tries sums of two such vectors; half of the work goes to sums of four, which meet in the middle (Stern).
/// </summary>
internal sealed class InformationSetWalk
{
    private const long MaxSetUpWork = 1L << 30;
    private const int MaxHalf = 256, WorkPerPair = 4;
    private readonly SeededRandom random;
    private readonly int columns, words, stride;

    /// <summary>For each column: its coordinates in the set, then the signature of its kernel vector.</summary>
    private readonly ulong[] table;
    private readonly int[] setColumn;
    private readonly bool[] inSet;

    /// <summary>The columns outside the set, and pairs of them by the first bits of their sum.</summary>
    private readonly int[] outside;
    private readonly (int First, int Second)[] pairWithBits;
    private readonly int half;
    private long workSinceFours;

    private InformationSetWalk(SearchSpace space, ulong seed)
    {
        var checks = space.CheckSpan;
        random = new(seed);
        (columns, words) = (space.Problem.Columns, (checks.Rank + 63) / 64);
        stride = words + 1;
        table = new ulong[columns * stride];
        setColumn = new int[checks.Rank];
        inSet = new bool[columns];
        outside = new int[columns - checks.Rank];
        half = Math.Min(outside.Length / 2, MaxHalf);
        pairWithBits = new (int, int)[BitOperations.RoundUpToPowerOf2((uint)(half * half / 2 + 1))];
        for (int column = 0; column < columns; column++)
        {
            table[column * stride + words] = space.Signatures[column];
            foreach (int row in checks.Basis.Transpose[column])
            {
                table[column * stride + (row >> 6)] |= 1UL << row;
            }
        }
        for (int row = checks.Rank - 1; row >= 0; row--)
        {
            Pivot(row, checks.Pivots[row]);
        }
    }

    /// <summary>Null if the code is too large for dense elimination.</summary>
    public static InformationSetWalk? Start(SearchSpace space, ulong seed) =>
        SetUpWork(space) > 0 && !IsTooLarge(space) ? new(space, seed) : null;

    public static bool IsTooLarge(SearchSpace space) => SetUpWork(space) > MaxSetUpWork;

    public static double SetUpWork(SearchSpace space) => (double)space.Problem.Columns * space.CheckSpan.Rank * (space.CheckSpan.Rank / 64 + 1);

    /// <summary>Walks for about so many word operations. Returns the lightest logical seen that weighs less than the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Improve(int bound, long work, CancellationToken cancellation)
    {
        int[]? best = null;
        for (; work > 0 && !cancellation.IsCancellationRequested; work -= 2L * columns * stride)
        {
            int entering = random.Next(columns);
            if (inSet[entering])
            {
                continue;
            }
            ReadOnlySpan<ulong> first = Entry(entering);
            for (int other = 0; other < columns; other++)
            {
                // A column of the set has a zero entry here, so it stands for the entering column alone.
                ReadOnlySpan<ulong> second = Entry(other);
                int weight = inSet[other] ? 1 : 2;
                for (int word = 0; word < words; word++)
                {
                    weight += BitOperations.PopCount(first[word] ^ second[word]);
                }
                if (weight < bound && first[words] != second[words])
                {
                    best = Support.Add(KernelVector(entering), inSet[other] ? [] : KernelVector(other));
                    bound = best.Length;
                }
            }
            if (RandomRow(first) is >= 0 and int row)
            {
                Swap(row, entering);
            }
            if ((workSinceFours += 2L * columns * stride) >= WorkPerPair * half * half && half > 1)
            {
                best = LightestOfFours(bound) ?? best;
                (bound, work, workSinceFours) = (best?.Length ?? bound, work - WorkPerPair * half * half, 0);
            }
        }
        return best;
    }

    /// <summary>A light sum is likely to be zero in the first few coordinates, so its two pairs agree there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[]? LightestOfFours(int bound)
    {
        for (int column = 0, count = 0; column < columns; column++)
        {
            if (!inSet[column])
            {
                int place = random.Next(++count);
                (outside[count - 1], outside[place]) = (outside[place], column);
            }
        }
        Span<int> bits = stackalloc int[2 * half];
        for (int index = 0; index < bits.Length; index++)
        {
            bits[index] = (int)(Entry(outside[index])[0] & (uint)(pairWithBits.Length - 1));
        }
        Array.Clear(pairWithBits);
        for (int a = 1; a < half; a++)
        {
            for (int b = 0; b < a; b++)
            {
                pairWithBits[bits[a] ^ bits[b]] = (a, b);
            }
        }
        int[]? best = null;
        for (int c = half + 1; c < bits.Length; c++)
        {
            for (int d = half; d < c; d++)
            {
                if (pairWithBits[bits[c] ^ bits[d]] is ( > 0 and var a, var b) && IsLighterLogical(outside[a], outside[b], outside[c], outside[d], bound))
                {
                    best = new[] { a, b, c, d }.Select(index => KernelVector(outside[index])).Aggregate((sum, vector) => Support.Add(sum, vector));
                    bound = best.Length;
                }
            }
        }
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLighterLogical(int a, int b, int c, int d, int bound)
    {
        ReadOnlySpan<ulong> first = Entry(a), second = Entry(b), third = Entry(c), fourth = Entry(d);
        int word = 0, weight = 4;
        for (; word < words && weight < bound; word++)
        {
            weight += BitOperations.PopCount(first[word] ^ second[word] ^ third[word] ^ fourth[word]);
        }
        return weight < bound && (first[word] ^ second[word]) != (third[word] ^ fourth[word]);
    }

    private Span<ulong> Entry(int column) => table.AsSpan(column * stride, stride);

    private int[] KernelVector(int column) => Support.Of(Enumerable.Range(0, setColumn.Length)
        .Where(row => (Entry(column)[row >> 6] >> row & 1) != 0).Select(row => setColumn[row]).Append(column));

    private int RandomRow(ReadOnlySpan<ulong> entry)
    {
        if (!entry[..words].ContainsAnyExcept(0UL))
        {
            return -1;
        }
        int row;
        do
        {
            row = random.Next(setColumn.Length);
        }
        while ((entry[row >> 6] >> row & 1) == 0);
        return row;
    }

    private void Swap(int row, int entering)
    {
        int leaving = setColumn[row];
        inSet[leaving] = false;
        Entry(leaving)[row >> 6] = 1UL << row;
        Pivot(row, entering);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int row, int entering)
    {
        var change = Entry(entering);
        change[row >> 6] ^= 1UL << row;
        for (int column = 0; column < columns; column++)
        {
            var entry = Entry(column);
            ulong mask = unchecked(0 - (entry[row >> 6] >> row & 1));
            for (int word = 0; word < entry.Length; word++)
            {
                entry[word] ^= change[word] & mask;
            }
        }
        change.Clear();
        (setColumn[row], inSet[entering]) = (entering, true);
    }
}
