using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Distance;

/// <summary>Checks the information sets and their depths. The parts visit the words of one set after another.</summary>
internal sealed class EnumerationPlan : Plan
{
    private const int LeastSharedDepth = 4;

    private readonly IReadOnlyList<InformationSet> sets;
    private readonly Normalizer normalizer;
    private readonly RowSpace trivial;
    private readonly int heaviest;

    /// <summary>The number of the first part of each set, and then the number of parts.</summary>
    private readonly List<int> firstParts = [0];

    private EnumerationPlan(EnumerationEvidence evidence, RankedProblem ranked, CancellationToken cancellation)
        : base(evidence, ranked)
    {
        string name = $"enumeration {evidence.Sector}";
        sets = evidence.Sets;
        normalizer = Normalizer.Of(ranked.Problem);
        trivial = ranked.GivenTrivial;
        heaviest = normalizer.HeaviestBelow(evidence.Lower);
        int dimension = ranked.Problem.GivenChecks.ColumnCount - ranked.GivenChecks.Rank;
        Unless(
            sets.Count <= EnumerationEvidence.MaxSets,
            $"{name}: there may be at most {EnumerationEvidence.MaxSets} sets");
        foreach (var set in sets)
        {
            cancellation.ThrowIfCancellationRequested();
            RequireBasis(set, dimension, name);
            firstParts.Add(firstParts[^1] + WordEnumeration.PartCount(set));
        }

        // A word meets the sets most often if it takes the columns that are in most of them.
        int mostMeetings = EnumerationEvidence.Loads(sets.Select(set => set.Columns)).Take(heaviest).Sum();
        Unless(
            sets.Sum(set => set.Depth + 1L) > mostMeetings,
            $"{name}: the depths are too small to show {evidence.Lower}");
        Passed = new bool[firstParts[^1]];
    }

    public override bool IsWorthSharing => sets.Any(set => set.Depth >= LeastSharedDepth);

    protected override bool[] Passed { get; }

    public static Plan Of(EnumerationEvidence evidence, RankedProblem ranked, CancellationToken cancellation) =>
        new EnumerationPlan(evidence, ranked, cancellation);

    protected override PartCheck NewPartCheck()
    {
        // The tables of a set are large, so only those of the last one used are kept.
        int current = -1;
        WordEnumeration? words = null;
        return (part, cancellation) =>
        {
            int index = firstParts.FindLastIndex(first => first <= part);
            if (words is null || index != current)
            {
                words = new(sets[index], normalizer, trivial, heaviest, cancellation);
                current = index;
            }
            int[]? word = words.FindLogical(part - firstParts[index], cancellation);
            return word is null ? null : Problem.FromGiven(normalizer.Operator(word));
        };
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
}
