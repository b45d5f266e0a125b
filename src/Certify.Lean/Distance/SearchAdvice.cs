using System.Runtime.CompilerServices;
using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Lean.Distance;

/// <summary>A run of nodes that one theorem visits.</summary>
/// <param name="Route">
/// The way to its first node, last step first: how many nodes to pass over, and the check to branch on.
/// </param>
/// <param name="Passed">How many nodes to pass over after that.</param>
/// <param name="Nodes">How many nodes it visits.</param>
/// <param name="Digits">The rule for each, as Library/Certify/Search/Replay.lean reads them.</param>
internal sealed record SearchPart(int[][] Route, int Passed, int Nodes, int[] Digits);

/// <summary>
/// Walks the tree that the Lean kernel will walk, and chooses the rule for each node. It is untrusted.
/// If it meets a light logical it stops there, with advice that Lean rejects.
/// </summary>
internal sealed class SearchAdvice
{
    private const int PackRule = 0, LighterRule = 1, BranchRule = 2;

    // A step is a column tried or a check picked. These are the other costs to the kernel, in the same unit.
    private const int NodeSteps = 3, LighterSteps = 25;

    private readonly SparseMatrix trivial;
    private readonly int[][] checks, checksOf, trivialOf;
    private readonly int degree;
    private readonly long maxSteps, partSteps;

    // For each column: whether it is excluded, how many violated checks hold it, and the last packing that took it.
    private readonly bool[] excluded;
    private readonly int[] pressure, packedAt;

    // The violated checks, each one's place among them (or -1), and how much of each trivial row is chosen.
    private readonly int[] violated, place, taken;
    private readonly long[] order;
    private readonly List<int> chosen = [], route = [], digits = [], branched = [];
    private readonly List<SearchPart> parts = [];
    private int violatedCount, packings, nodes;
    private long steps, nextPartAt;
    private SearchPart open = new([], 0, 0, []);
    private bool stopped;

    private SearchAdvice(DistanceProblem problem, long maxSteps, long partSteps)
    {
        (trivial, this.maxSteps, this.partSteps, nextPartAt) = (problem.Trivial, maxSteps, partSteps, partSteps);
        (checks, checksOf, trivialOf) = (
            [.. problem.Checks.Rows],
            [.. problem.Checks.Transpose.Rows],
            [.. trivial.Transpose.Rows]);
        degree = Degree(problem);
        (excluded, pressure, packedAt) = (
            new bool[problem.Columns],
            new int[problem.Columns],
            new int[problem.Columns]);
        (violated, place, order, taken) = (
            new int[checks.Length],
            new int[checks.Length],
            new long[checks.Length],
            new int[trivial.RowCount]);
        Array.Fill(place, -1);
    }

    /// <summary>The most checks that a column is in, and at least 1.</summary>
    public static int Degree(DistanceProblem problem) => Math.Max(1, problem.Checks.Transpose.MaxRowWeight);

    /// <summary>
    /// The search up to a weight of at least 1, in parts of about <paramref name="partSteps"/>; null if it passes
    /// <paramref name="maxSteps"/>.
    /// </summary>
    public static List<SearchPart>? Find(
        DistanceProblem problem,
        List<int[]> orbits,
        int maxWeight,
        long maxSteps,
        long partSteps)
    {
        SearchAdvice search = new(problem, maxSteps, partSteps);
        for (int index = 0; index < orbits.Count && !search.stopped; index++)
        {
            search.Take(orbits[index][0], index, maxWeight - 1);
            foreach (int column in orbits[index])
            {
                search.excluded[column] = true;
            }
        }
        search.ClosePart();
        return search.steps > maxSteps ? null : search.parts;
    }

    /// <summary>
    /// Visits the node that adds the column, after <paramref name="passed"/> siblings. The column stays excluded.
    /// </summary>
    private void Take(int column, int passed, int budget)
    {
        if (steps >= nextPartAt)
        {
            ClosePart();
            open = new([.. route.Chunk(2).Reverse()], passed, 0, []);
        }
        nodes++;
        steps += NodeSteps;
        excluded[column] = true;
        chosen.Add(column);
        int overHalf = Flip(column, 1);
        if (violatedCount == 0)
        {
            int[]? rows = Elimination.Of(trivial).RowsSummingTo(Support.Of(chosen));
            stopped |= rows is null;
            WriteLighter(rows ?? [], []);
        }
        else if (!TryPack(budget + 1))
        {
            if (overHalf >= 0)
            {
                WriteLighter([overHalf], Support.Add(Support.Of(chosen), trivial[overHalf]));
            }
            else
            {
                Branch(passed, budget);
            }
        }
        stopped |= steps > maxSteps;
        Flip(column, -1);
        chosen.RemoveAt(chosen.Count - 1);
    }

    /// <summary>
    /// Adds or removes a column. Returns a trivial row of which more than half is then chosen, or -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Flip(int column, int change)
    {
        foreach (int check in checksOf[column])
        {
            int sign = place[check] < 0 ? 1 : -1;
            if (sign > 0)
            {
                violated[place[check] = violatedCount++] = check;
            }
            else
            {
                int last = violated[--violatedCount];
                violated[place[last] = place[check]] = last;
                place[check] = -1;
            }
            foreach (int neighbour in checks[check])
            {
                pressure[neighbour] += sign;
            }
        }
        int overHalf = -1;
        foreach (int row in trivialOf[column])
        {
            overHalf = 2 * (taken[row] += change) > trivial[row].Length ? row : overHalf;
        }
        return overHalf;
    }

    /// <summary>Looks greedily, least contested first, for violated checks that share no free column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPack(int needed)
    {
        if (violatedCount < needed)
        {
            return false;
        }
        for (int index = 0; index < violatedCount; index++)
        {
            long rivals = 0;
            foreach (int column in checks[violated[index]])
            {
                rivals += excluded[column] ? 0 : pressure[column] - 1;
            }
            order[index] = (rivals << 32) + violated[index];
        }
        Array.Sort(order, 0, violatedCount);
        packings++;
        int start = digits.Count, found = 0;
        digits.Add(PackRule);
        for (int index = 0; found < needed && found + violatedCount - index >= needed; index++)
        {
            int check = (int)(order[index] & int.MaxValue);
            if (TryClaim(checks[check]))
            {
                digits.Add(check + 1);
                found++;
            }
        }
        if (found < needed)
        {
            digits.RemoveRange(start, digits.Count - start);
            return false;
        }
        steps += needed;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryClaim(int[] columns)
    {
        foreach (int column in columns)
        {
            if (packedAt[column] == packings && !excluded[column])
            {
                return false;
            }
        }
        foreach (int column in columns)
        {
            packedAt[column] = packings;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Branch(int passed, int budget)
    {
        int best = 0, fewest = int.MaxValue;
        foreach (int check in violated.AsSpan(0, violatedCount))
        {
            int free = 0;
            foreach (int column in checks[check])
            {
                free += excluded[column] ? 0 : 1;
            }
            (best, fewest) = free < fewest || (free == fewest && check < best) ? (check, free) : (best, fewest);
        }
        digits.Add(BranchRule + best);
        steps += checks[best].Length;
        route.Add(passed);
        route.Add(best);
        int start = branched.Count;
        foreach (int column in checks[best])
        {
            if (!stopped
                && !excluded[column]
                && violatedCount + checksOf[column].Length - 2 * pressure[column] <= degree * (budget - 1))
            {
                Take(column, branched.Count - start, budget - 1);
                branched.Add(column);
            }
        }
        for (; branched.Count > start; branched.RemoveAt(branched.Count - 1))
        {
            excluded[branched[^1]] = false;
        }
        route.RemoveRange(route.Count - 2, 2);
    }

    private void WriteLighter(int[] rows, int[] fewer)
    {
        digits.AddRange([LighterRule, rows.Length, .. rows, fewer.Length, .. fewer]);
        steps += LighterSteps;
    }

    private void ClosePart()
    {
        parts.Add(open with { Nodes = nodes, Digits = [.. digits] });
        digits.Clear();
        (nodes, nextPartAt) = (0, steps + partSteps);
    }
}
