using Certify.Checker.Algebra;
using Certify.Checker.Barrier;
using Certify.Proving;

namespace Certify.Families.Barrier;

/// <summary>
/// Explores the states that walks of a given cost can reach. Two walks to one syndrome that the detectors tell apart
/// join into a walk to a logical, so one state is kept for each syndrome.
/// </summary>
internal sealed class StateSearch(SparseMatrix checks, SparseMatrix detectors)
{
    /// <summary>
    /// A closed set of the default size is a few megabytes of JSON, and the largest search takes gigabytes of memory.
    /// </summary>
    private const int DefaultStates = 300_000, MaxStates = 10_000_000;
    private const int NodesPerState = 100;

    private readonly SparseMatrix flips = ClosedSetEvidence.Flips(checks, detectors);
    private readonly int[][] supports = [.. checks.Rows];
    private readonly int[] byWeight =
    [
        .. Enumerable.Range(0, checks.ColumnCount).OrderBy(qubit => checks.Transpose[qubit].Length),
    ];

    /// <summary>
    /// A walk to a logical, or all the states reached if there is none; neither if there are too many or the run is
    /// cancelled.
    /// </summary>
    public (int[]? Walk, SparseMatrix? Closed) Run(int cost, ProverOptions options)
    {
        long limit = Math.Min(MaxStates, options.NodeBudget / NodesPerState ?? DefaultStates);
        List<(int[] State, int Parent, int Flip)> reached = [([], -1, -1)];
        Dictionary<int[], int> bySyndrome = new(SupportComparer.Instance) { [[]] = 0 };
        // Taking the least first check holds one violated check still while the others roam, and so closes loops early.
        PriorityQueue<int, (int Energy, int FirstCheck, int Order)> open = new([(0, default)]);
        while (open.TryDequeue(out int at, out var priority))
        {
            if (reached.Count > limit || options.Cancellation.IsCancellationRequested)
            {
                return (null, null);
            }
            int[] state = reached[at].State;
            var apart = byWeight.TakeWhile(qubit => priority.Energy + checks.Transpose[qubit].Length <= cost);
            foreach (int qubit in state.Take(priority.Energy).SelectMany(check => supports[check]).Concat(apart))
            {
                int[] syndrome = Support.Add(state.AsSpan(0, priority.Energy), checks.Transpose[qubit]);
                if (syndrome.Length > cost)
                {
                    continue;
                }
                int[] next = Support.Add(state, flips[qubit]);
                if (bySyndrome.TryAdd(syndrome, reached.Count))
                {
                    open.Enqueue(reached.Count, (syndrome.Length, syndrome[0], reached.Count));
                    reached.Add((next, at, qubit));
                }
                else if (!next.AsSpan().SequenceEqual(reached[bySyndrome[syndrome]].State))
                {
                    return ([.. WayBack(at).Reverse(), qubit, .. WayBack(bySyndrome[syndrome])], null);
                }
            }
        }
        return (null, SparseMatrix.FromRows(flips.ColumnCount, reached.Select(step => step.State)));

        IEnumerable<int> WayBack(int from)
        {
            for (; from > 0; from = reached[from].Parent)
            {
                yield return reached[from].Flip;
            }
        }
    }
}
