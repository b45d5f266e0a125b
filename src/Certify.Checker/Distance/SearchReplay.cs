using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>Shows that no logical weighs at most <c>maxWeight</c>, or finds one. docs/distance-search.md has the proof in full.</summary>
/// <remarks>
/// Suppose that one does, and call a logical of least weight a candidate if it holds the case's columns and no excluded one.
/// Some path of the search keeps this true: there is a candidate, and every candidate holds every chosen column and no
/// other blocked one. The search ends every path in a contradiction.
/// </remarks>
internal sealed class SearchReplay(SearchTree tree)
{
    private readonly int[][] columnsOfCheck = tree.ColumnsOfCheck;
    private readonly int[][] checksOfColumn = tree.ChecksOfColumn;
    private readonly int[][] columnsOfStabilizer = tree.ColumnsOfStabilizer;
    private readonly int[][] stabilizersOfColumn = tree.StabilizersOfColumn;
    private readonly int mostMended = tree.MostMended;
    private readonly int maxWeight = tree.MaxWeight;

    private readonly int[] chosen = new int[tree.MaxWeight];
    private readonly bool[] isViolated = new bool[tree.ColumnsOfCheck.Length];
    private readonly int[]?[] violatedAt = new int[tree.MaxWeight + 1][];

    /// <summary>For each column, how many reasons there are not to branch on it.</summary>
    private readonly int[] blocked = new int[tree.ChecksOfColumn.Length];

    /// <summary>For each stabilizer, its weight, less 2 for each chosen column, less 1 if it is strict. Never negative for a candidate.</summary>
    private readonly int[] slack = [.. tree.ColumnsOfStabilizer.Select(row => row.Length)];

    /// <summary>For each stabilizer, how many of its columns are chosen or excluded.</summary>
    private readonly int[] decided = new int[tree.ColumnsOfStabilizer.Length];

    private readonly int[] excluded = new int[tree.ChecksOfColumn.Length];
    private int excludedCount;

    /// <summary>For each column, those that earlier cases have shown to share no least logical with it.</summary>
    private readonly List<int>?[] rivals = new List<int>?[tree.ChecksOfColumn.Length];
    private RegionBound? regions;

    private int[] held = [];
    private CancellationToken cancellation;

    /// <summary>The walk enters only nodes on this path, and below its end.</summary>
    private int[] path = [];
    private bool hasReachedPathEnd;

    /// <summary>The walk lists the nodes at this depth, and does not enter them.</summary>
    private int cutDepth = -1;
    private readonly List<Subtree> cut = [];
    private int[]? lighter;

    /// <summary>The cases before this one are taken as shown.</summary>
    public int CaseNumber { get; private set; }

    /// <summary>Walks the levels above the depth. The bound holds if none of the subtrees returned holds a logical.</summary>
    public List<Subtree> SubtreesAt(int depth, CancellationToken token)
    {
        cutDepth = depth;
        for (int number = 0; number < tree.Cases.Count && maxWeight > 0; number++)
        {
            Walk(number, token);
        }
        return cut;
    }

    /// <summary>A logical in the subtree, or null. The subtree must be of this case or a later one.</summary>
    public int[]? Search(Subtree subtree, CancellationToken token)
    {
        path = subtree.Path;
        hasReachedPathEnd = false;
        Walk(subtree.CaseNumber, token);
        RejectedException.Unless(hasReachedPathEnd, "a part of the search was not replayed");
        return lighter;
    }

    private void Walk(int caseNumber, CancellationToken token)
    {
        Debug.Assert(CaseNumber <= caseNumber, "A case may lean only on earlier ones.");
        cancellation = token;
        regions ??= new(columnsOfCheck, checksOfColumn, isViolated, blocked);
        for (; CaseNumber < caseNumber; CaseNumber++)
        {
            RuleOut(tree.Cases[CaseNumber]);
        }

        // Candidates hold the case's columns by definition, so these make nothing strict.
        held = tree.Cases[caseNumber].Held;
        Array.ForEach(held, column => Decide(column, 1));
        Enter(0, []);
        Array.ForEach(held, column => Decide(column, -1));
        Debug.Assert(excludedCount == 0, "A walk takes back all that it excluded.");
    }

    /// <summary>No least logical holds an image of a case that has been shown.</summary>
    private void RuleOut(SearchCase shown)
    {
        var (columns, images) = shown;
        for (int index = 0; index < images.Length; index++)
        {
            if (columns.Length == 1)
            {
                blocked[images[index]]++;
            }
            else
            {
                (rivals[images[index]] ??= []).Add(images[index ^ 1]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Choose(int column, int depth, ReadOnlySpan<int> violated)
    {
        Debug.Assert(blocked[column] == 0, "Only a free column is chosen.");
        chosen[depth] = column;
        blocked[column]++;
        bool possible = true;
        foreach (int stabilizer in stabilizersOfColumn[column])
        {
            // Adding a stabilizer to a candidate that holds over half of it gives a lighter logical. If it holds exactly half,
            // and the stabilizer had no decided column, the sum is a candidate without this column: so that one is strict.
            int left = slack[stabilizer] -= decided[stabilizer]++ == 0 ? 3 : 2;
            possible &= left >= 0;
            if (left < 2)
            {
                Block(columnsOfStabilizer[stabilizer], 1);
            }
        }
        if (possible)
        {
            Flip(column);
            Block(CollectionsMarshal.AsSpan(rivals[column]), 1);
            Enter(depth + 1, ListViolated(column, depth + 1, violated));
            Block(CollectionsMarshal.AsSpan(rivals[column]), -1);
            Flip(column);
        }
        foreach (int stabilizer in stabilizersOfColumn[column])
        {
            if (slack[stabilizer] < 2)
            {
                Block(columnsOfStabilizer[stabilizer], -1);
            }
            slack[stabilizer] += --decided[stabilizer] == 0 ? 3 : 2;
        }
        blocked[column]--;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(int depth, ReadOnlySpan<int> violated)
    {
        if (depth < held.Length)
        {
            if (blocked[held[depth]] == 0)
            {
                Choose(held[depth], depth, violated);
            }
        }
        else if (depth == cutDepth)
        {
            cut.Add(new(CaseNumber, chosen[..depth]));
        }
        else
        {
            Branch(depth, violated);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Branch(int depth, ReadOnlySpan<int> violated)
    {
        cancellation.ThrowIfCancellationRequested();
        hasReachedPathEnd |= depth == path.Length;
        if (violated.IsEmpty)
        {
            // If the chosen columns are a stabilizer, a candidate without them would be a lighter logical.
            NoteIfLogical(depth);
            return;
        }
        int remaining = maxWeight - depth;
        bool isOnPath = depth < path.Length;
        if (!isOnPath && regions!.Exceeds(violated, remaining))
        {
            return;
        }
        int[] columns = TightestCheck(violated);
        // A candidate holds another column of this check. The path follows the last branch that still has a candidate.
        int excludedBefore = excludedCount;
        foreach (int column in columns)
        {
            // Each later column mends at most mostMended checks.
            if (blocked[column] == 0 && ViolatedAfter(column, violated.Length) <= (long)mostMended * (remaining - 1))
            {
                if (lighter is null && (!isOnPath || path[depth] == column))
                {
                    Choose(column, depth, violated);
                }
                excluded[excludedCount++] = column;
                Decide(column, 1);
            }
            blocked[column]++;
        }
        Block(columns, -1);
        while (excludedCount > excludedBefore)
        {
            Decide(excluded[--excludedCount], -1);
        }
    }

    /// <summary>The columns of the violated check with the fewest free ones. Any violated check would be sound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] TightestCheck(ReadOnlySpan<int> violated)
    {
        int tightest = 0, fewest = int.MaxValue;
        foreach (int check in violated)
        {
            int free = 0;
            foreach (int column in columnsOfCheck[check])
            {
                free += blocked[column] == 0 ? 1 : 0;
            }
            (tightest, fewest) = free <= fewest ? (check, free) : (tightest, fewest);
        }
        return columnsOfCheck[tightest];
    }

    /// <summary>The violated checks once the column is flipped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> ListViolated(int column, int depth, ReadOnlySpan<int> before)
    {
        int[] list = violatedAt[depth] ??= new int[Math.Min(isViolated.Length, (long)depth * mostMended) + 1];
        int count = 0;
        foreach (int check in before)
        {
            list[count] = check;
            count += isViolated[check] ? 1 : 0;
        }
        foreach (int check in checksOfColumn[column])
        {
            list[count] = check;
            count += isViolated[check] ? 1 : 0;
        }
        return list.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ViolatedAfter(int column, int violatedNow)
    {
        foreach (int check in checksOfColumn[column])
        {
            violatedNow += 1 - 2 * (isViolated[check] ? 1 : 0);
        }
        return violatedNow;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Flip(int column)
    {
        foreach (int check in checksOfColumn[column])
        {
            isViolated[check] ^= true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Decide(int column, int change)
    {
        foreach (int stabilizer in stabilizersOfColumn[column])
        {
            decided[stabilizer] += change;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Block(ReadOnlySpan<int> columns, int change)
    {
        foreach (int column in columns)
        {
            blocked[column] += change;
        }
    }

    private void NoteIfLogical(int depth)
    {
        int[] vector = Support.Of(chosen[..depth]);
        if (tree.Trivial.Contains(vector))
        {
            return;
        }
        if (depth < cutDepth)
        {
            // Above the cut it becomes a subtree of its own, so that only parts have results.
            cut.Add(new(CaseNumber, chosen[..depth]));
        }
        else
        {
            lighter = vector;
        }
    }
}
