using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Distance;

/// <summary>Checks the information sets and their depths. The parts visit the words of one set after another.</summary>
internal sealed class EnumerationPlan : Plan
{
    private const int LeastSharedSize = 4;

    private readonly Normalizer normalizer;
    private readonly RowSpace trivial;
    private readonly int heaviest;
    private readonly List<EnumerationPart> parts = [];

    private EnumerationPlan(
        LowerBoundEvidence evidence, RankedProblem ranked, Normalizer normalizer, Cover cover,
        CancellationToken cancellation)
        : base(evidence, ranked)
    {
        string name = NameOf(evidence);
        var (sets, symmetries, sites) = (cover.Sets, cover.Symmetries, cover.Sites);
        (this.normalizer, trivial, heaviest) = (normalizer, ranked.GivenTrivial, cover.Heaviest);
        int dimension = ranked.Problem.GivenChecks.ColumnCount - ranked.GivenChecks.Rank;
        int mostSites = heaviest / sites.Ones;
        Unless(
            sets.Count <= EnumerationEvidence.MaxSets,
            $"{name}: there may be at most {EnumerationEvidence.MaxSets} sets");
        foreach (var set in sets)
        {
            cancellation.ThrowIfCancellationRequested();
            RequireBasis(set, dimension, name);
            parts.AddRange(EnumerationPart.All(new(set, sites), mostSites));
        }
        Unless(
            sets.Sum(set => set.Depth + 1L)
                > sites.MostMeetings(sets.Select(set => set.Columns), symmetries, mostSites),
            $"{name}: the depths are too small to show {evidence.Lower}");
        Passed = new bool[parts.Count];
    }

    public override bool IsWorthSharing => parts.Any(part => part.Size >= LeastSharedSize);

    protected override bool[] Passed { get; }

    public static Plan Of(EnumerationEvidence evidence, RankedProblem ranked, CancellationToken cancellation)
    {
        var normalizer = Normalizer.Of(ranked.Problem);
        Cover cover = new(evidence.Sets, [], Sites.Columns(normalizer), normalizer.HeaviestBelow(evidence.Lower));
        return new EnumerationPlan(evidence, ranked, normalizer, cover, cancellation);
    }

    public static Plan OfQubits(QubitEnumerationEvidence evidence, RankedProblem ranked, CancellationToken cancellation)
    {
        RequireSymmetries(evidence, ranked, cancellation);
        var normalizer = Normalizer.Of(ranked.Problem);
        int heaviest = normalizer.HeaviestBelow(evidence.Lower);

        // The rows of each set must be a basis of the words, and sums of even words are even.
        bool isEven = evidence.Sets.All(set => set.Rows.Rows.All(row => row.Length % 2 == 0));
        Cover cover =
            new(evidence.Sets, evidence.Symmetries, Sites.Qubits(normalizer), isEven ? heaviest / 2 * 2 : heaviest);
        return new EnumerationPlan(evidence, ranked, normalizer, cover, cancellation);
    }

    protected override PartCheck NewPartCheck()
    {
        // The tables of a set are large, so only those of the last one used are kept.
        WordEnumeration? words = null;
        return (number, cancellation) =>
        {
            var part = parts[number];
            if (words is null || words.Terms != part.Terms)
            {
                words = new(part.Terms, normalizer, trivial, heaviest, cancellation);
            }
            int[]? word = words.FindLogical(part, cancellation);
            return word is null ? null : Problem.FromGiven(normalizer.Operator(word));
        };
    }

    private static string NameOf(LowerBoundEvidence evidence) => $"{evidence.Kind} {evidence.Sector}";

    private static void RequireSymmetries(
        QubitEnumerationEvidence evidence, RankedProblem ranked, CancellationToken cancellation)
    {
        var problem = ranked.Problem;
        foreach (int[] images in evidence.Symmetries)
        {
            cancellation.ThrowIfCancellationRequested();
            Unless(
                Permutation.IsValid(images, problem.Length),
                $"{NameOf(evidence)}: a symmetry is not a permutation of the qubits");
            Unless(
                ranked.IsKeptBy(problem.OnColumns(images)),
                $"{NameOf(evidence)}: a symmetry does not keep the code");
        }
    }

    /// <summary>The rows are independent words, and as many as the words' dimension. So they span the words.</summary>
    private void RequireBasis(InformationSet set, int dimension, string name)
    {
        var (columns, rows, depth) = set;
        bool fits = depth >= 0 && rows.ColumnCount == normalizer.Length && Support.IsValid(columns, normalizer.Length);
        Unless(
            fits && columns.Length == dimension && rows.RowCount == dimension,
            $"{name}: a set must have {dimension} columns and as many rows");
        Unless(
            columns.Index().All(column => rows.Transpose[column.Item] is [int row] && row == column.Index),
            $"{name}: the rows of a set are not the identity on its columns");
        Unless(rows.Times(normalizer.Checks.Transpose).EntryCount == 0, $"{name}: a row anticommutes with a check");
    }

    /// <summary>
    /// Sets that are said to rule out every logical word of at most <paramref name="Heaviest"/> ones.
    /// </summary>
    private sealed record Cover(
        IReadOnlyList<InformationSet> Sets, IReadOnlyList<int[]> Symmetries, Sites Sites, int Heaviest);
}
