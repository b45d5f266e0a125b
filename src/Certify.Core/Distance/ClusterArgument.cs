using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Proving;
using Certify.Runs;

namespace Certify.Distance;

/// <summary>Lower bounds by exhaustive search, one weight at a time.</summary>
internal sealed class ClusterArgument(SearchSpace space, ProverOptions options) : ILowerBoundArgument
{
    /// <summary>A longer search is left to the checker, so that it runs only once.</summary>
    private const long OwnSearchNodes = 100_000;

    /// <summary>
    /// A visit of a short search costs this many of the nodes in which all arguments count their work.
    /// </summary>
    private const int NodesPerVisit = 4;

    /// <summary>Limits on leaving out the searches before the last, which a stopped run would have kept.</summary>
    private const double MostGrowthToSkip = 4, MostNodesAfterSkip = 2e7;
    private const int MostSkipped = 2;

    private readonly DistanceSearch search = new(space);

    /// <summary>The last search that was counted, and how much larger each one was than the one before.</summary>
    private (int Weight, double NodesPerOrbit, double Growth) last = (0, 1, 2);

    /// <summary>
    /// In a long search the weights take most of the time: 2c²/3 nodes a visit, for columns in c checks.
    /// </summary>
    private double NodesPerLongVisit
    {
        get
        {
            double checksPerColumn = (double)space.Problem.Checks.EntryCount / space.Problem.Columns;
            return Math.Max(NodesPerVisit, 2 * checksPerColumn * checksPerColumn / 3);
        }
    }

    public double PredictedNodes(Bounds known)
    {
        int weight = NextWeight(known);
        if (weight + space.WeightStep > SearchEvidence.MaxLower)
        {
            return double.PositiveInfinity;
        }
        int steps = (weight - last.Weight) / space.WeightStep;
        double nodes = space.Orbits.Count * last.NodesPerOrbit * Math.Pow(last.Growth, steps);
        double beyondShort = Math.Max(nodes - OwnSearchNodes, 0);
        return Math.Min(nodes, OwnSearchNodes) + beyondShort * NodesPerLongVisit / NodesPerVisit;
    }

    public (LowerBoundEvidence? Evidence, int[]? Logical) Raise(Bounds known)
    {
        int weight = NextWeight(known);
        if (weight >= known.Upper)
        {
            // Only parity was missing.
            return (Evidence(weight), null);
        }
        var evidence = Evidence(weight + space.WeightStep);
        double predicted = PredictedNodes(known);
        if (predicted > OwnSearchNodes)
        {
            evidence = Evidence(WeightAfterSkip(weight, predicted, known) + space.WeightStep);
            return LogicalAgainst(evidence, known) is { } lighter ? (null, lighter) : (evidence, null);
        }
        var (logical, nodes) = search.Run(weight, options.Cancellation);
        if (logical is not null)
        {
            return (null, logical);
        }
        double perOrbit = Math.Max((double)nodes * NodesPerVisit / space.Orbits.Count, 1);
        double growth = Math.Pow(perOrbit / last.NodesPerOrbit, (double)space.WeightStep / (weight - last.Weight));
        last = (weight, perOrbit, Math.Max(growth, 1.2));
        return (evidence, null);
    }

    /// <summary>
    /// If searches grow slowly, those before the last add half to its time. So go straight to it, if it is near.
    /// </summary>
    private int WeightAfterSkip(int weight, double predicted, Bounds known)
    {
        int skipped = (known.Upper - 1 - weight) / space.WeightStep;
        bool wantsExact = options.NodeBudget is null && options.DecideWeight is null;
        bool isNear = skipped <= MostSkipped
            && known.Upper < SearchEvidence.MaxLower
            && last.Growth <= MostGrowthToSkip
            && predicted * Math.Pow(last.Growth, skipped) <= MostNodesAfterSkip;
        return wantsExact && isNear ? weight + skipped * space.WeightStep : weight;
    }

    private SearchEvidence Evidence(int lower) => new(space.Problem.Sector, lower, space.Even, [.. space.Symmetries]);

    private int NextWeight(Bounds known) => (known.Lower + space.WeightStep - 1) / space.WeightStep * space.WeightStep;

    /// <summary>Has the checker replay the search; null if it meets no logical.</summary>
    private int[]? LogicalAgainst(SearchEvidence evidence, Bounds known)
    {
        int later = (known.Upper - evidence.Lower + space.WeightStep - 1) / space.WeightStep;
        TimeLeft progress = new(
            $"{evidence.Sector.Distance()} is {known}; weight {evidence.MaxWeight}", options.Progress,
            later == 0 ? "" : later == 1 ? "; a longer search may follow" : $"; {later} longer searches may follow");
        return CheckRunner.FindLighter(evidence, space.Ranked, options.ForLongCheck(progress));
    }
}
