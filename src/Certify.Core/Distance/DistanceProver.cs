using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Distance;
using Certify.Distance.Symmetry;
using Certify.Proving;

namespace Certify.Distance;

/// <summary>
/// The lightest logical found in one problem, a partner that shows it to be one, and the best lower bound.
/// </summary>
internal sealed record SideResult(Pauli Lightest, Pauli Partner, LowerBoundEvidence? Lower);

/// <param name="Sides">One for each problem.</param>
/// <param name="Duality">A permutation that exchanges the two problems. With one, the Z side has no lower
/// bound.</param>
internal sealed record DistanceResult(IReadOnlyList<SideResult> Sides, int[]? Duality);

/// <summary>
/// Closes the bounds on the least distance of one problem, or of an X and a Z problem. It decides which to work on,
/// when to look for symmetry and when to stop. Each problem must have a logical.
/// </summary>
internal sealed class DistanceProver
{
    /// <summary>The further work that the larger of dX and dZ gets once d is settled.</summary>
    private const double LargerSideNodes = 3e7;
    private const double LeastWalkNodes = 1e5;

    /// <summary>
    /// A hunt needs the symmetries, and they may bring the end of the proof so near that it is not needed.
    /// </summary>
    private const double SymmetryShareOfHunt = 0.03;

    private readonly ProverOptions options;
    private readonly List<SectorProver> sides;
    private int[]? duality;
    private double spent;

    /// <summary>The size of search for which looking for symmetry (again) is worth its cost.</summary>
    private double symmetryWorthyNodes;

    public DistanceProver(IReadOnlyList<DistanceProblem> problems, DistanceHints hints, ProverOptions options)
    {
        this.options = options;
        sides = [.. problems.Select(problem => new SectorProver(problem, hints, options))];
        int entries = Math.Max(
            problems.Sum(problem => problem.GivenChecks.EntryCount),
            problems.Sum(problem => problem.GivenTrivial.EntryCount));
        symmetryWorthyNodes = Math.Max(1000, entries);
        OfferDuality(hints.Duality);
        OfferDuality(Permutation.Of(problems[0].Length, qubit => qubit));
    }

    /// <summary>Given the result so far after each step.</summary>
    public Action<Func<DistanceResult>>? OnBounds { get; init; }

    /// <summary>
    /// Only the sides of a CSS code have a duality: the checks of each are the trivial rows of the other.
    /// </summary>
    private bool WantsDuality => duality is null && sides is [{ Space.Problem: var x }, { Space.Problem: var z }]
        && x.Checks == z.Trivial && x.Trivial == z.Checks;

    /// <summary>With a duality, the Z side follows from the X side.</summary>
    private IEnumerable<SectorProver> Searched => duality is null ? sides : sides.Take(1);

    private int Upper => Searched.Min(side => side.Upper);

    public DistanceResult Prove()
    {
        try
        {
            Settle();
        }
        catch (OperationCanceledException)
        {
            // The bounds reached so far stand.
        }
        return Snapshot()();
    }

    /// <summary>The result for the bounds as they are now, to be made later if it is needed.</summary>
    private Func<DistanceResult> Snapshot()
    {
        var reached = sides.ConvertAll(side => (side.Lightest, Lower: side.LowerEvidence));
        int[]? images = duality;
        if (images is not null)
        {
            reached[1] = (new([], Support.Map(reached[0].Lightest.X, images)), null);
        }
        return () => new([.. sides.Zip(reached, (side, each) => Result(side, each.Lightest, each.Lower))], images);

        static SideResult Result(SectorProver side, Pauli lightest, LowerBoundEvidence? lower) =>
            new(lightest, side.Partner(lightest), lower);
    }

    private void Settle()
    {
        double budget = options.NodeBudget ?? double.MaxValue;
        if (options.DecideWeight is { } weight)
        {
            AdvanceTo(_ => Upper > weight ? weight + 1 : 0, budget);
            return;
        }
        AdvanceTo(_ => Upper, budget);
        if (options.SettleBothSides)
        {
            AdvanceTo(side => side.Upper, budget);
        }
        else
        {
            // This work may end after any step, so no long hunt prepares for a later one.
            AdvanceTo(side => side.Lower + 1, Math.Min(budget, spent + LargerSideNodes));
        }
        foreach (var side in Searched)
        {
            side.LookForLighterLogical(Math.Clamp(budget, LeastWalkNodes, LargerSideNodes));
        }
    }

    /// <summary>Works on the sides whose lower bound is below their goal, the lowest first.</summary>
    private void AdvanceTo(Func<SectorProver, int> goal, double budget)
    {
        OnBounds?.Invoke(Snapshot());
        while (Searched.Where(IsOpen).MinBy(side => side.Lower) is { } side)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            options.Progress?.Report($"{side.Sector.Distance()} is {side.Lower}..{side.Upper}");
            double nodes = Math.Max(side.PredictedNodes, SymmetryShareOfHunt * side.HuntNodes(goal(side)));
            if (nodes >= symmetryWorthyNodes)
            {
                FindSymmetry(nodes);
                continue;
            }
            spent += side.PredictedNodes;
            side.Advance(goal(side));
            OnBounds?.Invoke(Snapshot());
        }

        bool IsOpen(SectorProver side) => side.Lower < goal(side) && spent + side.PredictedNodes <= budget;
    }

    private void FindSymmetry(double nodes)
    {
        SymmetryFinder finder = new([.. sides.Select(side => side.Space)], new(nodes, options.Cancellation));
        OfferDuality(finder.Find(wantDuality: WantsDuality));
        symmetryWorthyNodes = finder.Finished ? double.PositiveInfinity : 16 * nodes;
    }

    private void OfferDuality(int[]? images)
    {
        if (!WantsDuality || images is null || !Permutation.IsValid(images, sides[0].Space.Problem.Columns))
        {
            return;
        }
        options.Abandonment.ThrowIfCancellationRequested();
        var ranked = sides[0].Space.Ranked;
        if (ranked.GivenChecks.ContainsImages(ranked.Problem.Trivial, images)
            && ranked.GivenTrivial.ContainsImages(ranked.Problem.Checks, images))
        {
            duality = images;
            sides[0].Offer(Support.Map(sides[1].Lightest.Z, images));
        }
    }
}
