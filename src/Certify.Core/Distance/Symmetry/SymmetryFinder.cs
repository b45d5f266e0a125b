using Certify.Checker.Algebra;

namespace Certify.Distance.Symmetry;

/// <summary>Finds symmetries and a duality from the matrices alone, and offers the symmetries to each sector.</summary>
internal sealed class SymmetryFinder(IReadOnlyList<SearchSpace> sectors, WorkBudget budget)
{
    private const int FewOrbits = 4, LargeCell = 32, FirstTries = 8;

    /// <summary>False if a larger budget might find more.</summary>
    public bool Finished => !budget.IsSpent;

    /// <summary>Returns a likely duality, if one is wanted and found.</summary>
    public int[]? Find(bool wantDuality)
    {
        // A stabilizer code's checks are trivial rows too. Other checks need a place of their own in the graph.
        var problems = sectors.Select(sector => sector.Problem);
        var furtherChecks = problems
            .Where(problem => problems.All(other => other.GivenTrivial != problem.GivenChecks))
            .Select(problem => problem.Checks);
        SparseMatrix[] given =
            [.. problems.Select(problem => problem.Trivial).Concat(furtherChecks).Select(WithoutRepeats)];
        TannerGraph graph = new(given, budget);
        var start = graph.Start(exchanged: false);
        int[]? duality = Search(graph, start, wantDuality);
        if (!MayLackRows(start) || WithMissingRows(given) is not { } completed)
        {
            return duality;
        }
        graph = new(completed, budget);
        return Search(graph, graph.Start(exchanged: false), wantDuality && duality is null) ?? duality;
    }

    private static SparseMatrix WithoutRepeats(SparseMatrix matrix) =>
        SparseMatrix.FromRows(matrix.ColumnCount,
            matrix.Rows.Where(row => row.Length > 0).Distinct(SupportComparer.Instance));

    /// <summary>A dropped row leaves a mark that refinement spreads, until few columns look alike.</summary>
    private bool MayLackRows(Colouring start)
    {
        int columns = sectors[0].Problem.Columns;
        return sectors[0].Orbits.Count > FewOrbits
            && LargeCell * start.Colours.Take(columns).Distinct().Count() > columns;
    }

    /// <summary>All the light stabilizers; null if they are too many, or no more than were given.</summary>
    private SparseMatrix[]? WithMissingRows(SparseMatrix[] given)
    {
        SparseMatrix[] all =
            [.. sectors.Select(sector => new LightStabilizers(sector, budget).Find()).OfType<SparseMatrix>()];
        bool hasMore = all.Zip(given).Any(pair => pair.First.RowCount > pair.Second.RowCount);
        return all.Length == given.Length && hasMore ? all : null;
    }

    private int[]? Search(TannerGraph graph, Colouring start, bool wantDuality)
    {
        if (!wantDuality)
        {
            JoinOrbits(graph, start);
            return null;
        }

        // A duality that is easy to find comes first. To rule one out, a single column of each orbit is enough.
        var exchanged = graph.Start(exchanged: true);
        int[]? duality = graph.Match(start, exchanged, columns => columns.Take(FirstTries));
        JoinOrbits(graph, start);
        return duality ?? graph.Match(start, exchanged, columns => columns.Skip(FirstTries).Intersect(Roots()));
    }

    /// <summary>Tries to move each orbit onto an earlier one that looks the same from its first column.</summary>
    private void JoinOrbits(TannerGraph graph, Colouring start)
    {
        var cellSizes = start.Colours.Take(sectors[0].Problem.Columns).CountBy(colour => colour).ToDictionary();
        Dictionary<ulong, int> firstWithView = [];
        var roots = Roots();
        var movable = roots.Order().Where(column => cellSizes[start.Colours[column]] > 1);
        foreach (int column in movable.TakeWhile(_ => !budget.IsSpent))
        {
            if (!roots.Contains(column))
            {
                continue;
            }
            var view = graph.Individualise(start, column);
            if (!firstWithView.TryAdd(view.Fingerprint, column)
                && graph.Match(graph.Individualise(start, firstWithView[view.Fingerprint]), view) is { } images
                && Permutation.IsValid(images, images.Length))
            {
                foreach (var sector in sectors)
                {
                    budget.Charge(50L * (sector.Problem.Checks.EntryCount + sector.Problem.Trivial.EntryCount));
                    sector.Offer(images);
                }
                roots = Roots();
            }
        }
    }

    private HashSet<int> Roots() => [.. sectors[0].Orbits.Select(orbit => orbit[0])];
}
