using System.Numerics;
using System.Runtime.CompilerServices;
using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>Searches the sums of the terms of one information set for a light logical, a part at a time.</summary>
/// <remarks>
/// A sum is split into its lowest terms, which are looked up in a table, and the others, which are enumerated. It is
/// zero on the part's window only if the two have the same key. The fold of a word adds its columns on the other sites
/// into 64 bits. Folding is linear and never adds weight, so one population count dismisses nearly every such sum.
/// </remarks>
internal sealed class WordEnumeration
{
    private readonly int heaviest;
    private readonly ulong[] folds;

    /// <summary>
    /// Each term, and what is left of its operator without the stabilizers. Both are linear in the word.
    /// </summary>
    private readonly BigInteger[] words, remainders;

    /// <summary>For the part in hand: the table, the key of each term, and the terms of one sum, ascending.</summary>
    private SumTable lowSums;
    private ulong[] keys = [];
    private int[] chosen = [];

    public WordEnumeration(
        SetTerms terms, Normalizer normalizer, RowSpace stabilizers, int heaviest, CancellationToken cancellation)
    {
        (Terms, this.heaviest) = (terms, heaviest);
        HashSet<int> others = [.. terms.OtherSites];
        int[] columns =
            [.. Enumerable.Range(0, normalizer.Length).Where(column => others.Contains(terms.Sites.Of(column)))];
        folds = terms.Folds(columns, bits: 64);
        lowSums = new(terms, 0, folds);
        int[][] rows = [.. terms.Words.Rows];
        words = Array.ConvertAll(rows, Support.ToBits);
        remainders = Array.ConvertAll(rows, row =>
        {
            cancellation.ThrowIfCancellationRequested();
            return Support.ToBits(stabilizers.Reduce(normalizer.Operator(row)).Remainder);
        });
    }

    public SetTerms Terms { get; }

    /// <summary>
    /// A word of the part that is no heavier than the bound and is not trivial; null if there is none.
    /// </summary>
    public int[]? FindLogical(EnumerationPart part, CancellationToken cancellation)
    {
        if (lowSums.Size != part.LowSize)
        {
            lowSums = new(Terms, part.LowSize, folds);
        }
        keys = Terms.Folds(part.Window, part.KeyBits);
        chosen = new int[part.Size];
        lowSums.Reset(keys, part.KeyBits);

        // The middle term is the lowest of the enumerated ones.
        for (int middle = 0; middle < Terms.Count; middle++)
        {
            cancellation.ThrowIfCancellationRequested();
            lowSums.AdmitTermsBelow(Terms.First(middle));
            chosen[part.LowSize] = middle;
            if (Complete(part, part.LowSize + 1, folds[middle], keys[middle], cancellation))
            {
                return Terms.Words.SumOfRows(chosen);
            }
        }
        return null;
    }

    /// <summary>
    /// The next place whose fold differs from this one in at most so many bits; else the number of folds.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextNear(ReadOnlySpan<ulong> others, int place, ulong fold, int spare)
    {
        while ((uint)place < (uint)others.Length && BitOperations.PopCount(others[place] ^ fold) > spare)
        {
            place = unchecked(place + 1);
        }
        return place;
    }

    /// <summary>Fills <see cref="chosen"/> from that place on in every way, until a light logical is met.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Complete(EnumerationPart part, int place, ulong fold, ulong key, CancellationToken cancellation)
    {
        if (place == chosen.Length)
        {
            return MeetsLowSum(fold, key);
        }
        cancellation.ThrowIfCancellationRequested();
        bool isLast = place == chosen.Length - 1, isSliced = place == part.LowSize + 1 && part.Slices > 1;
        for (int term = Terms.Next(chosen[place - 1]); term < folds.Length; term++)
        {
            if (isSliced && !part.Holds(chosen[place - 1], term))
            {
                continue;
            }
            chosen[place] = term;
            var (nextFold, nextKey) = (fold ^ folds[term], key ^ keys[term]);
            if (isLast ? MeetsLowSum(nextFold, nextKey) : Complete(part, place + 1, nextFold, nextKey, cancellation))
            {
                return true;
            }
        }
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MeetsLowSum(ulong fold, ulong key)
    {
        var others = lowSums.FoldsWith(key);
        return !others.IsEmpty && MeetsOneOf(others, fold, key);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private bool MeetsOneOf(ReadOnlySpan<ulong> others, ulong fold, ulong key)
    {
        // Each chosen term makes the word nonzero on its own site.
        int spare = heaviest - Terms.Sites.Ones * chosen.Length;
        for (int place = 0; ; place++)
        {
            place = NextNear(others, place, fold, spare);
            if (place == others.Length)
            {
                return false;
            }
            lowSums.WriteTerms(key, place, chosen);
            if (BigInteger.PopCount(Sum(words)) <= heaviest && !Sum(remainders).IsZero)
            {
                return true;
            }
        }
    }

    private BigInteger Sum(BigInteger[] vectors)
    {
        var sum = BigInteger.Zero;
        foreach (int term in chosen)
        {
            sum ^= vectors[term];
        }
        return sum;
    }
}
