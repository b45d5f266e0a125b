using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.ErrorModels;
using Certify.Distance;

namespace Certify.Families.ErrorModels;

/// <summary>
/// The lightest failures of a quotient that have been met so far. If they are all that it has, and none has a lift, the
/// basis has no failure as light.
/// </summary>
/// <param name="weight">Their weight.</param>
/// <param name="space">The quotient's problem.</param>
/// <param name="lifts">From the quotient to the basis.</param>
internal sealed class FailureList(int weight, SearchSpace space, LiftSearch lifts)
{
    /// <summary>
    /// Each family that a search meets starts it anew. Past these counts, a finer quotient is the shorter way.
    /// </summary>
    private const int MostFailures = 50_000, MostFamilies = 40;

    private readonly HashSet<int[]> known = new(SupportComparer.Instance);
    private readonly List<int[]> failures = [];
    private readonly int[][] symmetries = [.. space.Symmetries];
    private int families;

    /// <summary>A failure of the basis above one of these, once one is found.</summary>
    public int[]? Lifted { get; private set; }

    /// <summary>False once the list can give no bound.</summary>
    public bool IsUseful { get; private set; } = true;

    public ListingEvidence Evidence =>
        new(Sector.X, weight, symmetries, SparseMatrix.FromRows(space.Problem.Columns, failures));

    /// <summary>Adds a failure's family: all that symmetries and silent sets make of it.</summary>
    public void Add(int[] failure, CancellationToken cancellation)
    {
        int next = failures.Count;
        Enter(failure);
        families += failures.Count - next;
        for (; next < failures.Count && IsUseful; next++)
        {
            Lifted = lifts.Find(failures[next], cancellation);
            IsUseful = Lifted is null
                && failures[next].Length == weight
                && failures.Count <= MostFailures
                && families <= MostFamilies;
            foreach (int[] neighbour in ListingEvidence.Neighbours(failures[next], space.Problem.Trivial, symmetries))
            {
                Enter(neighbour);
            }
        }
    }

    private void Enter(int[] failure)
    {
        if (known.Add(failure))
        {
            failures.Add(failure);
        }
    }
}
