using System.Runtime.CompilerServices;
using Certify.Checker.Algebra;

namespace Certify.Distance.Symmetry;

/// <summary>
/// Lists the connected stabilizers that are no heavier than the given ones. A symmetry of the code keeps this list
/// even when a file has dropped its redundant rows, and so no longer has a symmetric Tanner graph.
/// </summary>
internal sealed class LightStabilizers(SearchSpace space, WorkBudget budget)
{
    private readonly SparseMatrix checks = space.Problem.Checks;
    private readonly int maxWeight = space.Problem.Trivial.MaxRowWeight;
    private readonly int mostMended = space.Problem.Checks.Transpose.MaxRowWeight;
    private readonly int[] blocked = new int[space.Problem.Columns];
    private readonly Stack<int> cluster = [];
    private readonly List<int[]> found = [];

    /// <summary>Null if there are too many, or the budget runs out.</summary>
    public SparseMatrix? Find()
    {
        for (int root = 0; root < blocked.Length && maxWeight <= 32 && !GaveUp; root++)
        {
            blocked[root]++;
            Grow(root, [], 0);
        }
        return GaveUp || maxWeight > 32 ? null : SparseMatrix.FromRows(blocked.Length, found);
    }

    private bool GaveUp => budget.IsSpent || found.Count > 20 * blocked.Length;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow(int column, int[] violatedBefore, ulong signature)
    {
        int[] violated = Support.Add(violatedBefore, checks.Transpose[column]);
        signature ^= space.Signatures[column];
        budget.Charge(60);
        cluster.Push(column);
        if (violated.Length == 0 && signature == 0)
        {
            found.Add([.. cluster]);
        }
        else if (violated.Length > 0 && violated.Length <= mostMended * (maxWeight - cluster.Count) && !GaveUp)
        {
            foreach (int next in checks[violated[0]])
            {
                if (blocked[next]++ == 0)
                {
                    Grow(next, violated, signature);
                }
            }
            foreach (int next in checks[violated[0]])
            {
                blocked[next]--;
            }
        }
        cluster.Pop();
    }
}
