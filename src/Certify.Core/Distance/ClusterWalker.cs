using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Distance;

/// <summary>One thread of <see cref="DistanceSearch"/>.</summary>
internal interface IClusterWalker
{
    /// <summary>The number of the subtree being searched, or how many there are after a whole walk.</summary>
    long Subtree { get; }

    /// <summary>The nodes visited inside the subtrees.</summary>
    long Nodes { get; }

    /// <summary>Searches the subtrees at the given depth whose numbers it draws. Returns the first logical that it meets.</summary>
    int[]? Walk(int depth, Func<long> drawNumber);
}

/// <summary>Grows connected clusters of columns, on bit-packed sets. Once its lists have grown, it allocates nothing.</summary>
internal sealed class ClusterWalker<TLane>(PackedProblem<TLane> problem, ulong[] signatures, List<SearchCase> cases, int maxWeight, CancellationToken cancellation)
    : IClusterWalker where TLane : unmanaged, ILane<TLane>
{
    private readonly PackedRegions<TLane> regions = new(problem);
    private readonly List<int>?[] rivals = new List<int>?[problem.Columns.Length];
    private readonly Stack<int> excluded = [];
    private readonly int[] cluster = new int[maxWeight];
    private readonly List<int>[] violatedAt = [.. Enumerable.Range(0, maxWeight + 1).Select(_ => new List<int>())];
    private readonly bool[] isViolated = new bool[problem.Checks.Length];
    private readonly int[] slack = [.. problem.StabilizerWeights];
    private readonly int[] decided = new int[problem.Stabilizers.Length];
    private int[] held = [];
    private int splitDepth;
    private long wanted;
    private Func<long> draw = () => -1;

    public long Subtree { get; private set; }

    public long Nodes { get; private set; }

    public int[]? Walk(int depth, Func<long> drawNumber)
    {
        (splitDepth, draw, wanted) = (depth, drawNumber, drawNumber());
        foreach (var (columns, images) in cases)
        {
            held = columns;
            Array.ForEach(held, column => Decide(column, 1));
            if (Grow(held[0], 0, 0) is { } logical)
            {
                return logical;
            }
            Array.ForEach(held, column => Decide(column, -1));
            for (int index = 0; index < images.Length; index++)
            {
                if (held.Length == 1)
                {
                    regions.Remove(problem.Columns[images[index]]);
                }
                else
                {
                    (rivals[images[index]] ??= []).Add(images[index ^ 1]);
                }
            }
        }
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[]? Grow(int column, int size, ulong signature)
    {
        int mark = regions.Mark;
        bool feasible = true;
        cluster[size++] = column;
        regions.Remove(problem.Columns[column]);
        foreach (int rival in CollectionsMarshal.AsSpan(rivals[column]))
        {
            regions.Remove(problem.Columns[rival]);
        }
        foreach (int stabilizer in problem.StabilizersOn[column])
        {
            slack[stabilizer] -= decided[stabilizer]++ == 0 ? 3 : 2;
            feasible &= slack[stabilizer] >= 0;
            foreach (ref readonly var piece in slack[stabilizer] < 2 ? problem.Stabilizers[stabilizer].AsSpan() : [])
            {
                regions.Remove(piece);
            }
        }
        int[]? logical = null;
        if (feasible && (size != splitDepth || Subtree++ == wanted))
        {
            Toggle(column);
            violatedAt[size].Clear();
            KeepViolated(CollectionsMarshal.AsSpan(violatedAt[size - 1]), violatedAt[size]);
            KeepViolated(problem.ChecksOn[column], violatedAt[size]);
            signature ^= signatures[column];
            logical = size >= held.Length ? Branch(size, signature) : regions.FreeBit(held[size]) == 1 ? Grow(held[size], size, signature) : null;
            Toggle(column);
            wanted = size == splitDepth && logical is null ? draw() : wanted;
        }
        foreach (int stabilizer in problem.StabilizersOn[column])
        {
            slack[stabilizer] += --decided[stabilizer] == 0 ? 3 : 2;
        }
        regions.Restore(mark);
        return logical;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[]? Branch(int size, ulong signature)
    {
        cancellation.ThrowIfCancellationRequested();
        Nodes += size >= splitDepth ? 1 : 0;
        var violated = CollectionsMarshal.AsSpan(violatedAt[size]);
        if (violated.IsEmpty)
        {
            return signature == 0 ? null : Support.Of(cluster[..size]);
        }
        if (regions.Exceeds(violated, isViolated, maxWeight - size))
        {
            return null;
        }
        int mark = regions.Mark, excludedMark = excluded.Count;
        foreach (int column in Tightest(violated))
        {
            if (regions.FreeBit(column) == 1 && ViolatedAfter(column, violated.Length) <= (long)problem.MaxColumnWeight * (maxWeight - size - 1))
            {
                if (Grow(column, size, signature) is { } logical)
                {
                    return logical;
                }
                Decide(column, 1);
                excluded.Push(column);
            }
            regions.Remove(problem.Columns[column]);
        }
        while (excluded.Count > excludedMark)
        {
            Decide(excluded.Pop(), -1);
        }
        regions.Restore(mark);
        return null;
    }

    /// <summary>The columns of the newest of the violated checks with the fewest free ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Tightest(ReadOnlySpan<int> violated)
    {
        long best = long.MaxValue;
        for (int place = 0; place < violated.Length; place++)
        {
            long count = 0;
            foreach (int column in problem.ColumnsOf[violated[place]])
            {
                count += regions.FreeBit(column);
            }
            best = Math.Min(best, count << 32 | (long)(violated.Length - place));
        }
        return problem.ColumnsOf[violated[^unchecked((int)best)]];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ViolatedAfter(int column, int count)
    {
        foreach (int check in problem.ChecksOn[column])
        {
            count += isViolated[check] ? -1 : 1;
        }
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void KeepViolated(ReadOnlySpan<int> checks, List<int> violated)
    {
        foreach (int check in checks)
        {
            if (isViolated[check])
            {
                violated.Add(check);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Toggle(int column)
    {
        foreach (int check in problem.ChecksOn[column])
        {
            isViolated[check] = !isViolated[check];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Decide(int column, int change)
    {
        foreach (int stabilizer in problem.StabilizersOn[column])
        {
            decided[stabilizer] += change;
        }
    }
}
