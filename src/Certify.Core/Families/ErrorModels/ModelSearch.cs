using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.ErrorModels;
using Certify.Distance;
using Certify.Distance.Symmetry;
using Certify.Proving;
using Certify.Runs;

namespace Certify.Families.ErrorModels;

/// <summary>The distance prover at work on one quotient of the subject, or on the subject itself.</summary>
internal sealed class ModelSearch
{
    /// <summary>Even a short search is worth its symmetries, since Lean's kernel replays it far more slowly.</summary>
    private const double LeastNodesForSymmetry = 1000, SymmetryNodesPerOne = 10;

    /// <summary>A hunt's work for each node of the next step. Hunts seldom repay much work without symmetry.</summary>
    private const double SymmetricHuntShare = 3, PlainHuntShare = 0.2;

    /// <summary>A longer hunt gets a falling share of its search.</summary>
    private const double EvenHuntNodes = 1e7;

    /// <summary>A search below a lighter failure gains less from quadruples than each checker pays for them.</summary>
    private const int LongSearchWeight = 7;
    private const int MostErrorsForQuadruples = 20_000, FirstLookNodes = 30_000;

    private readonly Quotient? quotient;
    private readonly DistanceProblem problem;
    private readonly LowerBoundProof ranks;
    private readonly ProverOptions options;

    /// <summary>The size of search for which looking for symmetry (again) is worth its cost.</summary>
    private double symmetryWorthyNodes = LeastNodesForSymmetry;
    private LogicalHunt? hunt;
    private int lastLifted = int.MaxValue;
    private FailureList? list;

    private ModelSearch(Quotient? quotient, DistanceProblem problem, LowerBoundProof ranks, ProverOptions options)
    {
        this.quotient = quotient;
        this.problem = problem;
        this.ranks = ranks;
        this.options = options;
        Side = new(problem, DistanceHints.None, options);
    }

    public SectorProver Side { get; }

    public ModelBound Bound => new(quotient?.Reduction, problem.Trivial, ranks with { Argument = Side.LowerEvidence });

    /// <summary>Null if the searched model has no failure.</summary>
    /// <param name="subject">The model that is being proved.</param>
    /// <param name="quotient">What to search; null for the subject itself.</param>
    /// <param name="known">The bounds so far on the subject's distance.</param>
    /// <param name="options">The run's.</param>
    public static ModelSearch? Start(ErrorModel subject, Quotient? quotient, Bounds known, ProverOptions options)
    {
        var searched = quotient?.Target ?? subject;
        var silent = SilentSets.Of(searched, options.Abandonment);
        bool needsNoSearch = CheckGraph.Exists(searched.Detectors);
        if (needsNoSearch || known.Upper < LongSearchWeight || searched.Errors > MostErrorsForQuadruples)
        {
            return With(silent);
        }
        if (known.Lower >= LongSearchWeight)
        {
            return With(SilentSets.WithQuadruples(silent));
        }
        var plain = With(silent);
        plain?.Side.LookForLighterLogical(FirstLookNodes);
        return plain?.Side.Upper >= LongSearchWeight ? With(SilentSets.WithQuadruples(silent)) : plain;

        ModelSearch? With(SparseMatrix sets)
        {
            var problem = searched.Problem(sets);
            var ranks = RankProver.Of(problem, options.Abandonment);
            return ranks.Logicals() == 0 ? null : new(quotient, problem, ranks, options);
        }
    }

    /// <summary>Takes a failure of the subject, whose image may be lighter than any known here.</summary>
    public void Offer(int[] failure) => Side.Offer(quotient?.Image(failure) ?? failure);

    /// <summary>A failure of the subject above the lightest here, if that is new and lifts below the bound.</summary>
    public int[]? LiftLightest(int bound)
    {
        if (list?.Lifted is { } inBasis && quotient!.Basis!.Lift(inBasis, bound) is { } lifted)
        {
            return lifted;
        }
        if (Side.Upper >= lastLifted)
        {
            return null;
        }
        lastLifted = Side.Upper;
        return Lift(Side.Lightest.X, bound);
    }

    /// <summary>
    /// Lifts the failures that luck finds before a step of so many nodes, until one is below the bound.
    /// </summary>
    public int[]? Hunt(int bound, double nodes)
    {
        hunt ??= new(Side.Space, ~options.Seed);
        double share = nodes * (Side.Space.Symmetries.Count > 0 ? SymmetricHuntShare : PlainHuntShare);
        double total = Math.Min(share, Math.Sqrt(share * EvenHuntNodes));
        while (hunt.Improve(bound, total, options.Threads, options.Cancellation) is { } found)
        {
            Side.Offer(found);
            if (Lift(found, bound) is { } lifted)
            {
                return lifted;
            }
        }
        return null;
    }

    /// <summary>
    /// Searches for a failure of at most this weight, without the searches for lighter ones that <see cref="Side"/>
    /// makes first. Returns the bound if there is none.
    /// </summary>
    public ModelBound? Leap(int weight)
    {
        SearchEvidence evidence = new(problem.Sector, weight + 1, Side.Space.Even, [.. Side.Space.Symmetries]);
        return Against(evidence, weight) is null ? Bound with { Proof = ranks with { Argument = evidence } } : null;
    }

    /// <summary>Whether <see cref="List"/> may still move a bound, if the lower one is this.</summary>
    public bool CanList(int weight) => quotient?.Basis is not null && (list?.IsUseful ?? Side.Upper == weight);

    /// <summary>
    /// Searches for a failure that is as light as the lightest here, and not yet in the list. Returns the bound, one
    /// above that weight, if there is none and none in the list has a lift. After that, looks for a lift that meets it.
    /// </summary>
    /// <param name="weight">The bound so far.</param>
    public ModelBound? List(int weight)
    {
        if (weight > Side.Upper)
        {
            list?.LiftHeavier(options.Cancellation);
            return null;
        }
        if (list is null)
        {
            list = new(weight, Side.Space, quotient!.ExactLifts());
            list.Add(Side.Lightest.X, options.Cancellation);
        }
        if (!list.IsUseful)
        {
            return null;
        }
        var evidence = list.Evidence;
        if (Against(evidence, weight) is { } unlisted)
        {
            list.Add(unlisted, options.Cancellation);
            return null;
        }
        int[] watched = [.. quotient!.Basis!.Reduction.Sums.Rows.SelectMany(sum => sum)];
        return Bound with { Proof = ranks with { Argument = evidence }, Lift = watched };
    }

    /// <summary>Looks for symmetries, if a step of so many nodes is long enough to repay that.</summary>
    public void FindSymmetry(double nodes)
    {
        if (nodes < symmetryWorthyNodes || double.IsInfinity(nodes) || CheckGraph.Exists(problem.Checks))
        {
            return;
        }

        // The silent sets are an arbitrary choice, so only the detectors show the symmetries.
        SearchSpace detectors = new(problem.WithNothingTrivial(), Side.Space.Symmetries, options.Cancellation);
        nodes = Math.Max(nodes, SymmetryNodesPerOne * problem.Checks.EntryCount);
        SymmetryFinder finder = new([detectors], new(nodes, options.Cancellation));
        finder.Find(wantDuality: false);
        detectors.Symmetries.ForEach(Side.Space.Offer);
        symmetryWorthyNodes = finder.Finished ? double.PositiveInfinity : 4 * nodes;
    }

    /// <summary>Has the checker replay a search of this weight. Returns the failure that it meets, if any.</summary>
    private int[]? Against(LowerBoundEvidence evidence, int weight)
    {
        TimeLeft progress = new($"the circuit distance is at least {weight}; weight {weight}", options.Progress);
        int[]? met = CheckRunner.FindLighter(evidence, Side.Space.Ranked, options.ForLongCheck(progress));
        Side.Offer(met ?? Side.Lightest.X);
        return met;
    }

    private int[]? Lift(int[] failure, int bound)
    {
        if (failure.Length >= bound)
        {
            return null;
        }
        return quotient is null ? failure : quotient.Lift(failure, bound);
    }
}
