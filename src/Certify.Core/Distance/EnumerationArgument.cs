using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Proving;
using Certify.Runs;

namespace Certify.Distance;

/// <summary>
/// Lower bounds from information sets, one weight at a time. Its cost does not depend on how sparse the checks are.
/// </summary>
internal sealed class EnumerationArgument(SearchSpace space, ProverOptions options) : ILowerBoundArgument
{
    private const int Covers = 3;
    private const double SetUpNodes = 3000, WordsPerNode = 400, EntriesPerNode = 200;

    // A word is far dearer in Lean, beside a node, than it is here. While Lean could replay the search, that price
    // counts.
    private const double LeanWordsPerNode = 10, LeanNodes = 100_000;

    private readonly Sector sector = space.Problem.Sector;
    private readonly Lazy<Normalizer> normalizer = new(() => Normalizer.Of(space.Problem));
    private readonly int dimension = space.Problem.GivenChecks.ColumnCount - space.CheckSpan.Rank;
    private InformationSetCover[]? covers;
    private Choice? choice;

    private sealed record Choice(int Lower, InformationSetCover Cover, int[] Depths, double Nodes);

    public static EnumerationArgument? For(SearchSpace space, ProverOptions options) =>
        space.Problem.Columns <= EnumerationEvidence.MaxLength ? new(space, options) : null;

    // No cover does better than one whose sets each take their fair share of a word.
    public double PredictedNodes(Bounds known) => covers is not null ? CheapestFor(known.Lower + 1).Nodes
        : Nodes([(sector == Sector.Pauli ? 2 : 1) * known.Lower * dimension / space.Problem.Columns]);

    public bool SetUp()
    {
        if (covers is not null)
        {
            return false;
        }
        SeededRandom random = new(options.Seed);
        var sites = Sites.Columns(normalizer.Value);
        covers = [.. Enumerable.Range(0, Covers).Select(_ =>
            new InformationSetCover(normalizer.Value, sites, [], random, options.Cancellation))];
        return true;
    }

    public (LowerBoundEvidence? Evidence, int[]? Logical) Raise(Bounds known)
    {
        SetUp();
        var (lower, cover, depths, _) = CheapestFor(known.Lower + 1);
        EnumerationEvidence evidence = new(sector, lower, cover.Sets(depths));
        TimeLeft progress = new($"{sector.Distance()} is {known}; weight {known.Lower}", options.Progress);
        int[]? lighter = CheckRunner.FindLighter(evidence, space.Ranked, options.ForLongCheck(progress));
        return lighter is null ? (evidence, null) : (null, lighter);
    }

    private Choice CheapestFor(int lower)
    {
        if (choice?.Lower != lower)
        {
            var choices =
                from cover in covers!
                from count in Enumerable.Range(1, InformationSetCover.MaxSets)
                let depths = cover.Depths(count, normalizer.Value.HeaviestBelow(lower))
                select new Choice(lower, cover, depths, Nodes(depths));
            choice = choices.MinBy(candidate => candidate.Nodes)!;
        }
        return choice;
    }

    private double Nodes(int[] depths)
    {
        double words = depths.Sum(depth => EnumerationCost.Sums(dimension, depth));
        double entries = (double)depths.Length * dimension * dimension * space.Problem.Columns;
        return depths[0] > EnumerationEvidence.MaxDepth ? double.PositiveInfinity
            : SetUpNodes + entries / EntriesPerNode + words / WordsPerNode
                + Math.Min(words / LeanWordsPerNode, LeanNodes);
    }
}
