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

    /// <summary>A failure of the basis, once a lift is found.</summary>
    public int[]? Lifted { get; private set; }

    /// <summary>False once the list can give no better bound.</summary>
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

    /// <summary>
    /// Lifts the failures of one more error that a search meets, until one has a lift. Hunts seldom meet those, since
    /// they go for the lightest. This is the last use of the list.
    /// </summary>
    public void LiftHeavier(CancellationToken cancellation)
    {
        IsUseful = false;
        SearchTree tree = new(new(space.Problem), space.TrivialSpan, symmetries, weight + 1)
        {
            IsListed = failure => (Lifted = lifts.Find(failure, cancellation)) is null,
        };
        new SearchReplay(tree).SearchAll(cancellation);
    }

    private void Enter(int[] failure)
    {
        if (known.Add(failure))
        {
            failures.Add(failure);
        }
    }
}
