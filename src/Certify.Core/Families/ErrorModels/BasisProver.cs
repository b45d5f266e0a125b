using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.ErrorModels;
using Certify.Distance;
using Certify.Proving;

namespace Certify.Families.ErrorModels;

/// <summary>
/// Bounds the failures of one basis. It searches ever finer quotients, and leaves each when that has a failure too
/// light to allow a better bound. Before a long search of the next, it tries to show that no such failure lifts.
/// </summary>
internal sealed class BasisProver
{
    /// <summary>
    /// From this weight on, the searches that would only catch up with a coarser quotient are left out.
    /// </summary>
    private const int LeastLeap = 5;

    /// <summary>About how much longer a search gets with one more error, and with a finer quotient.</summary>
    private const double GrowthOfWeight = 6, GrowthOfQuotient = 5;

    /// <summary>A shorter search of the next quotient is better than a listing: Lean's kernel replays it.</summary>
    private const double LeastNodesForListing = 1e5;

    private readonly ErrorModel subject;
    private readonly ProverOptions options;
    private readonly Refinements? refinements;
    private readonly ModelSearch coarsest;
    private ModelSearch search;
    private bool isLeaping;

    /// <summary>The predicted nodes of a search that raises the bound by one.</summary>
    private double leapNodes = 1;

    private BasisProver(ErrorModel subject, ModelSearch first, Refinements? refinements, ProverOptions options)
    {
        this.subject = subject;
        this.options = options;
        this.refinements = refinements;
        coarsest = first;
        search = first;
        Bound = first.Bound;
    }

    /// <summary>The best bound of any search so far.</summary>
    public ModelBound Bound { get; private set; }

    public int Lower => Bound.Lower;

    public SectorProver Side => search.Side;

    /// <summary>The cost of <see cref="Advance"/>.</summary>
    public double PredictedNodes => isLeaping || IsListing ? leapNodes : Side.PredictedNodes;

    /// <summary>Whether the present search has a failure that leaves it no better bound.</summary>
    public bool IsSpent => Side.Upper <= Lower && !IsListing;

    private bool IsListing =>
        search.CanList(Lower) && IsLongSearch && GrowthOfQuotient * leapNodes >= LeastNodesForListing;

    private bool IsLongSearch =>
        Bound.Proof.Argument is (SearchEvidence or ListingEvidence) and { Lower: >= LeastLeap };

    /// <summary>Null if the basis has no quotient that is worth a search, or no failure.</summary>
    public static BasisProver? Start(ErrorModel subject, Quotient basis, ProverOptions options)
    {
        Refinements refinements = new(subject, basis, options.Abandonment);
        var quotient = refinements.Next(0);
        var first = quotient is null ? null : ModelSearch.Start(subject, quotient, Bounds.Unknown, options);
        return first is null ? null : new(subject, first, refinements, options);
    }

    /// <summary>Searches the subject itself. Null if it has no failure.</summary>
    public static BasisProver? Unreduced(ErrorModel subject, int upper, ProverOptions options) =>
        ModelSearch.Start(subject, null, Bounds.AtMost(upper), options) is { } whole ? new(subject, whole, null, options) : null;

    /// <inheritdoc cref="ModelSearch.LiftLightest"/>
    public int[]? LiftLightest(int bound) => search.LiftLightest(bound);

    /// <summary>
    /// Looks for a lighter failure of the subject before a step of so many nodes. Failures of the coarsest quotient are
    /// the easiest to find, and those of the present one the likeliest to lift.
    /// </summary>
    public int[]? Hunt(int bound, double nodes)
    {
        // The last step shows whether there is one, and the steps that only catch up do not depend on it.
        if (bound <= Lower + 1 || !isLeaping && Side.Lower < Lower - 1)
        {
            return null;
        }
        return coarsest.Hunt(bound, nodes) ?? (search == coarsest ? null : search.Hunt(bound, nodes));
    }

    /// <summary>Makes the present search one that may raise the bound. False if there is none left.</summary>
    /// <param name="failure">The lightest known failure of the subject, if any.</param>
    public bool Prepare(int[]? failure)
    {
        if (IsSpent)
        {
            var finer = refinements?.Next(Lower);
            Bounds known = new(Lower, failure?.Length ?? Bounds.Unbounded);
            var next = finer is null ? null : ModelSearch.Start(subject, finer, known, options);
            if (next is null)
            {
                return false;
            }
            search = next;
            isLeaping = IsLongSearch;
            leapNodes *= GrowthOfQuotient;
        }
        if (failure is not null)
        {
            search.Offer(failure);
        }
        search.FindSymmetry(PredictedNodes);
        return true;
    }

    /// <summary>Raises the bound, or moves one of the present search's.</summary>
    public void Advance(int goal)
    {
        double nodes = PredictedNodes;
        if ((IsListing ? search.List(Lower) : isLeaping ? search.Leap(Lower) : Step(goal)) is { } better)
        {
            Bound = better;
            leapNodes = GrowthOfWeight * nodes;
        }
    }

    private ModelBound? Step(int goal)
    {
        Side.Advance(goal);
        return Side.Lower > Lower ? search.Bound : null;
    }
}
