using Certify.Auditing;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Proving;

namespace Certify.Families.Bruhat;

/// <summary>Tries seeds in order until a splice has the figures of one published row.</summary>
internal sealed class RowSearch(RandomRow row, Splicer splicer, SplicePlan plan, ProverOptions options)
{
    private const int PilotSeeds = 5;

    // Pairing deletes a qubit very seldom, so a wrong n there is no matter of luck.
    private const int SeedsWithOneWrongN = 200;

    // Looking for a heavy witness costs as much as a thousand other seeds.
    private const int MaxUnwitnessed = 3;
    private readonly int leastDistance = Math.Max(row["d"].Lower, Math.Min(row["dX"].Lower, row["dZ"].Lower));

    private bool CountIsFree => plan is { Count: null, Kind: not SpliceKind.Pairs };

    public Reach Run(string code)
    {
        int tried = 0;
        SplicePlan? better = null;
        List<SplicePlan> unwitnessed = [];
        HashSet<int> lengths = [];
        try
        {
            var counts = CountIsFree ? CountsNearK() : null;
            foreach (
                var (n, fit, instance) in SeedBatches.Run(0, row.Seeds, options.Threads, splicer.Base.Qubits, index =>
                    Try(plan.ForTrial(options.Seed, index, counts))))
            {
                tried++;
                options.Progress?.Report($"seed {tried} of {row.Seeds}");
                if (fit == Fit.Yes)
                {
                    return new(tried, instance!.Recipe(code));
                }
                better ??= instance;
                unwitnessed.AddRange(fit == Fit.LacksWitness ? [instance!] : []);
                lengths.Add(n);
                if (unwitnessed.Count == MaxUnwitnessed
                    || (tried == SeedsWithOneWrongN && plan.Kind == SpliceKind.Pairs && OneWrongN()))
                {
                    break;
                }
            }
        }
        catch (OperationCanceledException)
        {
            // The seeds tried so far are the answer.
        }
        return unwitnessed is [var first, ..]
                ? new(
                    tried,
                    first.Recipe(code),
                    "this instance has every figure but an upper bound on a distance, "
                        + "for which the search found no witness")
            : better is not null
                ? new(
                    tried,
                    better.Recipe(code),
                    "no instance has exactly these figures, but this one is at least as good in n, k, "
                        + "d and check weight")
            : new(tried, null, OneWrongN() ? $"each has n = {lengths.Single()}" : null);

        bool OneWrongN() => lengths.Count == 1 && !row.Admits("n", lengths.Single());
    }

    /// <summary>An instance that does not fit is given only if it is at least as good as the row.</summary>
    private (int N, Fit Fit, SplicePlan? Instance) Try(SplicePlan trial)
    {
        var first = Screen(trial);
        bool good =
            first.N <= row["n"].Upper
            && (CountIsFree || first.N >= row["n"].Lower)
            && first.Weight <= row["max_weight"].Upper
            && first.K >= row["k"].Lower
            && first.Reaches(leastDistance);
        // A smaller count makes the first splices of the same sequence: that lowers k and seldom the distance.
        for (
            var screen = first;
            good && screen.K >= row["k"].Lower;
            screen = Screen(trial with { Count = screen.Plan.Count - 1 }))
        {
            if (FitOf(screen) is not Fit.No and var fit)
            {
                return (first.N, fit, screen.Plan);
            }
            if (!CountIsFree || screen.Plan.Count == 0)
            {
                break;
            }
        }
        return (first.N, Fit.No, good ? trial : null);
    }

    private Fit FitOf(SpliceScreen screen)
    {
        if (!row.Admits("n", screen.N)
            || !row.Admits("max_weight", screen.Weight)
            || !row.Admits("k", screen.K)
            || !screen.Reaches(leastDistance)
            || (row["d"].Upper != Bounds.Unbounded && !row.Admits("d", screen.Distance())))
        {
            return Fit.No;
        }
        // The order that the known logicals already bear out costs least.
        (string X, string Z)[] orders = row.SidesUnordered ? [("dX", "dZ"), ("dZ", "dX")] : [("dX", "dZ")];
        var best = Fit.No;
        foreach (var (x, z) in orders
                .OrderBy(order => Sides(order.X, order.Z).Count(pair => pair.Side.Known.Upper > pair.Claim.Upper))
                .TakeWhile(_ => best != Fit.Yes))
        {
            var fit = Fit.Yes;
            foreach (var (side, claim) in Sides(x, z).OrderBy(pair => pair.Claim.Lower).TakeWhile(_ => fit != Fit.No))
            {
                fit = (Fit)Math.Min((int)fit, (int)side.Meets(claim, options.Cancellation));
            }
            best = fit > best ? fit : best;
        }
        return best;

        (SideScreen Side, Bounds Claim)[] Sides(string x, string z) =>
            [(screen.Side(Sector.X), row[x]), (screen.Side(Sector.Z), row[z])];
    }

    /// <summary>A range about the least count at which the median k of a few seeds is the row's.</summary>
    private CountRange CountsNearK()
    {
        int low = 1, high = splicer.MostSplices(plan);
        while (low < high)
        {
            int middle = (low + high) / 2;
            int median = Enumerable
                .Range(0, PilotSeeds)
                .Select(index => Screen(plan.ForTrial(options.Seed, index, new(middle, middle))).K)
                .Order()
                .ElementAt(PilotSeeds / 2);
            (low, high) = median < Math.Max(1, row["k"].Lower) ? (middle + 1, high) : (low, middle);
        }
        int spread = 1 + (int)Math.Sqrt(low);
        return new(Math.Max(1, low - spread / 2), low + spread);
    }

    private SpliceScreen Screen(SplicePlan trial) => new(splicer, trial, options.Cancellation);
}
