using System.Runtime.CompilerServices;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Distance.Symmetry;

/// <summary>
/// Lists the connected stabilizers that are no heavier than the given ones. A symmetry of the code keeps this list
/// even when a file has dropped its redundant rows, and so no longer has a symmetric Tanner graph.
/// </summary>
internal sealed class LightStabilizers
{
    private const int MaxWeight = 32, MostForEachColumn = 20;
    private const int StepOperations = 60, WeighingOperations = 600;

    private readonly SearchSpace space;
    private readonly WorkBudget budget;
    private readonly SearchMatrices matrices;
    private readonly int maxWeight;
    private readonly bool[] isViolated;
    private readonly FreeColumns free;
    private readonly WeightBound bound;
    private readonly WeightChooser chooser;
    private readonly Stack<int> cluster = [];
    private readonly List<int[]> found = [];

    public LightStabilizers(SearchSpace space, WorkBudget budget)
    {
        this.space = space;
        this.budget = budget;
        matrices = new(space.Problem);
        maxWeight = space.Problem.Trivial.MaxRowWeight;
        isViolated = new bool[matrices.ColumnsOfCheck.Length];
        free = new(matrices.Columns);
        bound = new(matrices.ColumnsOfCheck, isViolated, free);
        chooser = new(matrices, isViolated, bound);
    }

    private bool GaveUp =>
        maxWeight > MaxWeight || budget.IsSpent || found.Count > MostForEachColumn * matrices.Columns;

    /// <summary>Null if there are too many, or the budget runs out.</summary>
    public SparseMatrix? Find()
    {
        for (int root = 0; root < matrices.Columns && !GaveUp; root++)
        {
            free.Block(root);
            Grow(root, [], 0);
        }
        return GaveUp ? null : SparseMatrix.FromRows(matrices.Columns, found);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Grow(int column, int[] violatedBefore, ulong signature)
    {
        int[] violated = Support.Add(violatedBefore, matrices.ChecksOfColumn[column]);
        signature ^= space.Signatures[column];
        budget.Charge(StepOperations);
        cluster.Push(column);
        Flip(column);
        int remaining = maxWeight - cluster.Count;
        if (violated.Length == 0 && signature == 0)
        {
            found.Add([.. cluster]);
        }
        else if (violated.Length > 0 && violated.Length <= matrices.MostChecksOfColumn * remaining && !GaveUp)
        {
            Branch(violated, remaining, signature);
        }
        Flip(column);
        cluster.Pop();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Branch(int[] violated, int remaining, ulong signature)
    {
        budget.Charge(WeighingOperations);
        bound.Start(remaining);
        chooser.Advise(violated);
        int[] columns = matrices.ColumnsOfCheck[violated[0]];
        int blockedBefore = free.BlockedCount;
        int mostRoom = bound.MostRoom;
        foreach (int next in columns)
        {
            if (bound.Room[next] > mostRoom)
            {
                free.Block(next);
            }
        }
        foreach (int next in columns)
        {
            if (free.Contains(next))
            {
                free.Block(next);
                Grow(next, violated, signature);
            }
        }
        free.Restore(blockedBefore);
    }

    private void Flip(int column)
    {
        foreach (int check in matrices.ChecksOfColumn[column])
        {
            isViolated[check] ^= true;
        }
    }
}
