using System.Diagnostics;
using System.Runtime.CompilerServices;
using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>Shows that no unlisted logical weighs at most the tree's weight, or finds one.</summary>
/// <remarks>
/// Suppose that one does, and call an unlisted logical of least weight a candidate if it holds the case's columns and
/// no excluded one. Some path of the search keeps this true: there is a candidate, and every candidate holds every
/// chosen column and no other blocked one. The search ends every path in a contradiction. Search/Rules.lean proves each
/// rule, and Compiled/Search/Listed.lean that a list keeps them true.
/// </remarks>
internal sealed class SearchReplay
{
    private readonly SearchTree tree;
    private readonly SearchNode node;
    private readonly WeightBound bound;
    private readonly WeightChooser chooser;
    private readonly ISearchObserver? observer;
    private readonly int[]?[] violatedAt;
    private readonly int[] excluded;
    private int excludedCount;

    private int[] held = [];
    private SearchStep[] path = [];
    private CancellationToken cancellation;
    private int[]? lighter;

    /// <summary>
    /// If not null, the walk lists here the branches at the end of its path, and does not enter them.
    /// </summary>
    private List<Subtree>? branches;

    public SearchReplay(SearchTree tree, ISearchObserver? observer = null, IWeightLedger? ledger = null)
    {
        this.tree = tree;
        this.observer = observer;
        node = new(tree.Matrices, tree.MaxWeight);
        bound = new(tree.Matrices.ColumnsOfCheck, node.IsViolated, node.Free, ledger);
        chooser = new(tree.Matrices, node.IsViolated, bound);
        violatedAt = new int[tree.MaxWeight + 1][];
        excluded = new int[tree.Matrices.Columns];
    }

    /// <summary>The cases before this one are taken as shown.</summary>
    public int CaseNumber { get; private set; }

    /// <summary>How many nodes the walks have entered, from the ends of their paths on.</summary>
    public long Nodes { get; private set; }

    /// <summary>Whether the last walk passed over a listed logical.</summary>
    public bool MetListed { get; private set; }

    /// <summary>The first logical in the whole tree, or null.</summary>
    public int[]? SearchAll(CancellationToken token)
    {
        foreach (var root in tree.Roots)
        {
            if (Search(root, token) is { } logical)
            {
                return logical;
            }
        }
        return null;
    }

    /// <summary>The first logical in the subtree, or null. The subtree must be of this case or a later one.</summary>
    public int[]? Search(Subtree subtree, CancellationToken token)
    {
        branches = null;
        Walk(subtree, token);
        return lighter;
    }

    /// <summary>The subtrees one level down, which hold all that this one does.</summary>
    public List<Subtree> Split(Subtree subtree, CancellationToken token)
    {
        branches = [];
        Walk(subtree, token);

        // A node that is a logical stays a subtree, so that only searches have results.
        return lighter is null ? branches : [subtree];
    }

    private void Walk(Subtree subtree, CancellationToken token)
    {
        Debug.Assert(CaseNumber <= subtree.CaseNumber, "A case may lean only on earlier ones.");
        for (; CaseNumber < subtree.CaseNumber; CaseNumber++)
        {
            tree.Cases[CaseNumber].Images.ForEach(node.RuleOut);
        }
        held = tree.Cases[CaseNumber].Held;
        path = subtree.Path;
        cancellation = token;
        lighter = null;
        MetListed = false;

        // Candidates hold the case's columns by definition, so these make nothing strict.
        node.Decide(held, 1);
        Enter([]);
        node.Decide(held, -1);
        Debug.Assert(node.Depth == 0 && excludedCount == 0, "A walk takes back all that it chose and excluded.");
    }

    /// <summary>A walk takes the columns of its case, then the steps of its path, and then every branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(ReadOnlySpan<int> violated)
    {
        int depth = node.Depth;
        if (depth >= held.Length + path.Length)
        {
            Branch(violated);
        }
        else if (depth >= held.Length)
        {
            Follow(path[depth - held.Length], violated);
        }
        else if (node.Free.Contains(held[depth]))
        {
            Descend(held[depth], violated);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(SearchStep step, ReadOnlySpan<int> violated)
    {
        int blockedBefore = node.Free.BlockedCount;
        node.Free.Block(step.Blocked);
        node.Decide(step.Excluded, 1);
        Descend(step.Column, violated);
        node.Decide(step.Excluded, -1);
        node.Free.Restore(blockedBefore);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Descend(int column, ReadOnlySpan<int> violated)
    {
        int blockedBefore = node.Free.BlockedCount;
        bool isPossible = node.Choose(column);
        observer?.Chose(node, blockedBefore);
        if (isPossible)
        {
            Enter(ListViolated(column, violated));
        }
        observer?.Leaves(node);
        node.Unchoose();
        node.Free.Restore(blockedBefore);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Branch(ReadOnlySpan<int> violated)
    {
        cancellation.ThrowIfCancellationRequested();
        Nodes++;
        if (violated.IsEmpty)
        {
            // If the chosen columns are a stabilizer, a candidate without them would be a lighter logical.
            // If they are listed, they leave no weight for a candidate to hold more.
            observer?.Passed(node);
            int[] vector = Support.Of(node.Chosen.ToArray());
            bool isLogical = !tree.Trivial.Contains(vector), isListed = isLogical && tree.IsListed(vector);
            MetListed |= isListed;
            lighter = isLogical && !isListed ? vector : null;
            return;
        }

        // What a candidate holds beyond the chosen columns is a mending, in the bound's sense.
        int remaining = tree.MaxWeight - node.Depth;
        bound.Start(remaining);
        int check = violated[chooser.Advise(violated)];
        int[] columns = tree.BranchesOfCheck[check];
        observer?.Bounded(node, bound, violated.Length, check);
        if (bound.Slack < 0)
        {
            return;
        }
        var free = node.Free;
        int blockedBefore = free.BlockedCount;
        BlockHopeless(columns, violated.Length, remaining);

        // A candidate holds a free column of this check. The path follows the last branch that still has a candidate.
        int excludedBefore = excludedCount;
        foreach (int column in columns)
        {
            if (lighter is not null || !free.Contains(column))
            {
                continue;
            }
            if (branches is null)
            {
                Descend(column, violated);
            }
            else
            {
                int[] blocked = [.. free.BlockedSince(blockedBefore)];
                SearchStep step = new(column, blocked, excluded[excludedBefore..excludedCount]);
                branches.Add(new(CaseNumber, [.. path, step]));
            }
            excluded[excludedCount++] = column;
            node.Decide([column], 1);
            free.Block(column);
        }
        node.Decide(excluded.AsSpan(excludedBefore..excludedCount), -1);
        excludedCount = excludedBefore;
        free.Restore(blockedBefore);
    }

    /// <summary>
    /// Blocks those of the columns that are in no mending. It must come before a descent starts the bound anew.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BlockHopeless(int[] columns, int violatedCount, int remaining)
    {
        int mostRoom = bound.MostRoom;
        long mostMendedLater = (long)tree.Matrices.MostChecksOfColumn * (remaining - 1);
        foreach (int column in columns)
        {
            if (bound.Room[column] > mostRoom || node.ViolatedAfter(column, violatedCount) > mostMendedLater)
            {
                node.Free.Block(column);
            }
        }
    }

    /// <summary>The violated checks, oldest first, now that the column is chosen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<int> ListViolated(int column, ReadOnlySpan<int> before)
    {
        bool[] isViolated = node.IsViolated;
        int[] list = violatedAt[node.Depth] ??=
            new int[Math.Min(isViolated.Length, (long)node.Depth * tree.Matrices.MostChecksOfColumn) + 1];
        int count = 0;
        foreach (int check in before)
        {
            list[count] = check;
            count += isViolated[check] ? 1 : 0;
        }
        foreach (int check in tree.Matrices.ChecksOfColumn[column])
        {
            list[count] = check;
            count += isViolated[check] ? 1 : 0;
        }
        return list.AsSpan(0, count);
    }
}
