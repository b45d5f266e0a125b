using Certify.Algebra;
using Certify.Certificates.Stabilizer;
using Certify.Codes;
using Certify.Proving.Symmetry;

namespace Certify.Proving.Distance;

/// <summary>Decides which side of a code to work on, when to look for symmetry and when to stop. The code must have k > 0.</summary>
internal sealed class DistanceProver
{
    /// <summary>The further work that the larger of dX and dZ gets once d is settled.</summary>
    private const double LargerSideNodes = 3e7;
    private const double LeastLuckNodes = 1e5;

    private readonly StabilizerCode code;
    private readonly ProverOptions options;
    private readonly List<SectorProver> sides;
    private int[]? duality;
    private double spent;

    /// <summary>The size of search for which looking for symmetry (again) is worth its cost.</summary>
    private double symmetryWorthyNodes;

    public DistanceProver(CodeSubject subject, ProverOptions options)
    {
        (code, this.options) = (subject.Code, options);
        sides = [.. Sectors.Of(code).Select(sector => new SectorProver(subject, sector, options))];
        symmetryWorthyNodes = Math.Max(1000, code.Symplectic.EntryCount);
        OfferDuality(subject.Duality);
        OfferDuality(Permutation.Of(code.Qubits, qubit => qubit));
    }

    /// <summary>Given the evidence so far after each step.</summary>
    public Action<Func<List<CodeEvidence>>>? OnBounds { get; init; }

    /// <summary>With a duality, the Z side follows from the X side.</summary>
    private IEnumerable<SectorProver> Searched => duality is null ? sides : sides.Take(1);

    private int Upper => Searched.Min(side => side.Upper);

    public List<CodeEvidence> Prove()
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

    /// <summary>The evidence for the bounds as they are now, to be made later if it is needed.</summary>
    private Func<List<CodeEvidence>> Snapshot()
    {
        var reached = Searched.Select(side => (Side: side, side.Lightest, side.LowerEvidence)).ToArray();
        int[]? images = duality;
        return () =>
        {
            List<CodeEvidence> evidence = [.. reached.Select(entry => entry.Side.Witness(entry.Lightest))];
            if (images is not null)
            {
                evidence.Add(sides[1].Witness(new([], Support.Map(reached[0].Lightest.X, images))));
                evidence.Add(new DualityEvidence(images));
            }
            return [.. evidence, .. reached.Select(entry => entry.LowerEvidence).OfType<CodeEvidence>()];
        };
    }

    private void Settle()
    {
        double budget = options.NodeBudget ?? double.MaxValue;
        if (options.DecideWeight is { } weight)
        {
            AdvanceWhile(side => side.Lower <= weight && Upper > weight, budget);
            return;
        }
        AdvanceWhile(side => side.Lower < Upper, budget);
        AdvanceWhile(_ => true, options.SettleBothSides ? budget : Math.Min(budget, spent + LargerSideNodes));
        foreach (var side in Searched)
        {
            side.TryLuck(Math.Clamp(budget, LeastLuckNodes, LargerSideNodes));
        }
    }

    private void AdvanceWhile(Func<SectorProver, bool> wanted, double budget)
    {
        OnBounds?.Invoke(Snapshot());
        while (Searched.Where(side => wanted(side) && spent + side.PredictedNodes <= budget).MinBy(side => side.Lower) is { } side)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            options.Progress?.Report($"{side.Sector.Distance()} is {side.Lower}..{side.Upper}");
            if (side.PredictedNodes >= symmetryWorthyNodes)
            {
                FindSymmetry(side.PredictedNodes);
                continue;
            }
            spent += side.PredictedNodes;
            side.Advance();
            OnBounds?.Invoke(Snapshot());
        }
    }

    private void FindSymmetry(double nodes)
    {
        SymmetryFinder finder = new([.. sides.Select(side => side.Space)], new(nodes, options.Cancellation));
        OfferDuality(finder.Find(wantDuality: code is CssCode && duality is null));
        symmetryWorthyNodes = finder.Finished ? double.PositiveInfinity : 16 * nodes;
    }

    private void OfferDuality(int[]? images)
    {
        if (duality is null && images is not null && code is CssCode css && Permutation.IsValid(images, css.Qubits)
            && Elimination.Of(css.Hz).Span.ContainsImages(css.Hx, images) && Elimination.Of(css.Hx).Span.ContainsImages(css.Hz, images))
        {
            duality = images;
            sides[0].Offer(Support.Map(sides[1].Lightest.Z, duality));
        }
    }
}
