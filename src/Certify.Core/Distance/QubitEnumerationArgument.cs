using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Proving;
using Certify.Runs;

namespace Certify.Distance;

/// <summary>
/// Lower bounds from information sets of whole qubits, with parity and symmetries. Only Certify's checker replays
/// them, so they are priced above every plain enumeration that Lean can replay.
/// </summary>
internal sealed class QubitEnumerationArgument(SearchSpace space, ProverOptions options) : ILowerBoundArgument
{
    private const int Covers = 3;
    private const double LeanReplayNodes = 250_000, TriesPerNode = 300, EntriesPerNode = 200;

    private readonly Lazy<Normalizer> normalizer = new(() => Normalizer.Of(space.Problem));
    private readonly int dimension = space.Problem.GivenChecks.ColumnCount - space.CheckSpan.Rank;
    private readonly int ones = space.Problem.Sector == Sector.Pauli ? 2 : 1;
    private readonly Dictionary<int, Choice> choices = [];
    private InformationSetCover[] covers = [];
    private int[][] symmetries = [];

    /// <summary>How many symmetries were known when the covers were made.</summary>
    private int knownSymmetries = -1;

    private sealed record Choice(InformationSetCover Cover, int[] Depths, double Nodes);

    private bool IsSetUp => knownSymmetries == space.Symmetries.Count;

    /// <summary>The qubits of a set, if it takes all that it can of each.</summary>
    private int SetQubits => (dimension + ones - 1) / ones;

    public static QubitEnumerationArgument? For(SearchSpace space, ProverOptions options) =>
        space.Problem.Columns <= EnumerationEvidence.MaxLength ? new(space, options) : null;

    public double PredictedNodes(Bounds known)
    {
        // No cover does better than one set that takes its fair share of a word.
        int weight = NextWeight(known);
        return IsSetUp ? CheapestFor(weight).Nodes : Nodes([weight * SetQubits / space.Problem.Length], weight);
    }

    public bool SetUp()
    {
        if (IsSetUp)
        {
            return false;
        }
        var problem = space.Problem;
        symmetries = [.. space.Symmetries.Where(MovesWholeQubits).Select(images => images[..problem.Length])];
        var sites = Sites.Qubits(normalizer.Value);
        SeededRandom random = new(options.Seed);
        covers = [.. Enumerable.Range(0, Covers).Select(_ =>
            new InformationSetCover(normalizer.Value, sites, symmetries, random, options.Cancellation))];
        choices.Clear();
        knownSymmetries = space.Symmetries.Count;
        return true;

        bool MovesWholeQubits(int[] images) => Permutation.IsValid(images[..problem.Length], problem.Length)
            && problem.OnColumns(images[..problem.Length]).SequenceEqual(images);
    }

    public (LowerBoundEvidence? Evidence, int[]? Logical) Raise(Bounds known)
    {
        SetUp();
        var sector = space.Problem.Sector;
        int weight = NextWeight(known), lower = Math.Min(weight + space.WeightStep, known.Upper);
        var (cover, depths, _) = CheapestFor(weight);
        QubitEnumerationEvidence evidence = new(sector, lower, cover.Sets(depths), symmetries);
        TimeLeft progress = new($"{sector.Distance()} is {known}; weight {weight}", options.Progress);
        int[]? lighter = CheckRunner.FindLighter(evidence, space.Ranked, options.ForLongCheck(progress));
        return lighter is null ? (evidence, null) : (null, lighter);
    }

    /// <summary>
    /// The heaviest weight that the next step rules out. If only parity is missing, that is an earlier one.
    /// </summary>
    private int NextWeight(Bounds known)
    {
        int step = space.WeightStep;
        return Math.Min(known.Lower + step - 1, known.Upper - 1) / step * step;
    }

    private Choice CheapestFor(int weight)
    {
        if (!choices.TryGetValue(weight, out var choice))
        {
            var all =
                from cover in covers
                from count in Enumerable.Range(1, InformationSetCover.MaxSets)
                let depths = cover.Depths(count, weight)
                select new Choice(cover, depths, Nodes(depths, weight));
            choices[weight] = choice = all.MinBy(candidate => candidate.Nodes)!;
        }
        return choice;
    }

    private double Nodes(int[] depths, int weight)
    {
        if (depths[0] > EnumerationEvidence.MaxDepth)
        {
            return double.PositiveInfinity;
        }
        double entries = (double)depths.Length * dimension * dimension * space.Problem.Columns;
        double tries = depths.SelectMany(depth => Enumerable.Range(1, Math.Min(depth, weight)))
            .Sum(size => Tries(size, weight));
        return LeanReplayNodes + entries / EntriesPerNode + tries / TriesPerNode;
    }

    /// <summary>What the parts of <see cref="EnumerationPart.All"/> for one size cost, if the code is random.</summary>
    private double Tries(int size, int weight)
    {
        int lowSize = Enumerable.Range(1, size / 2).TakeWhile(low => Sums(low) <= EnumerationPart.MaxTable).Count();
        double lookUps = EnumerationPart.TriesPerLookUp * (Sums(lowSize) + Sums(size - lowSize));
        int windows = weight - size + 1;
        double keys = Math.Min(Math.Pow(2, ones * (double)(space.Problem.Length - SetQubits) / windows), Sums(lowSize));
        return Math.Min(Sums(size) + lookUps, windows * (Sums(size) / Math.Max(keys, 1) + lookUps));
    }

    private double Sums(int size) => EnumerationCost.Ways(SetQubits, size) * Math.Pow((1 << ones) - 1, size);
}
