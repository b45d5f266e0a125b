using Certify.Checker.Algebra;
using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>Columns whose bits fix a word of the <see cref="Normalizer"/>.</summary>
/// <param name="Columns">Ascending.</param>
/// <param name="Rows">A basis of the words. Row i holds column i of the set and no other.</param>
/// <param name="Depth">No sum of at most so many rows is a light logical.</param>
internal sealed record InformationSet(int[] Columns, SparseMatrix Rows, int Depth)
{
    public Json ToJson() => Json.Object(("depth", Depth), ("columns", Columns), ("rows", Rows));
}

/// <summary>
/// A lower bound on a distance, after Brouwer and Zimmermann. A lighter logical would hold more columns of each set
/// than its depth, and no word that light holds so many.
/// </summary>
internal sealed record EnumerationEvidence(Sector Sector, int Lower, IReadOnlyList<InformationSet> Sets)
    : LowerBoundEvidence
{
    /// <summary>The rows of a set are dense, so its size grows with the square of this.</summary>
    public const int MaxLength = 2048;

    public const int MaxDepth = 64, MaxSets = 16;

    public override string Kind => "enumeration";

    /// <summary>In how many of the sets each of their columns is, greatest first.</summary>
    public static int[] Loads(IEnumerable<int[]> sets) =>
        [.. sets.SelectMany(columns => columns).CountBy(column => column).Select(load => load.Value).OrderDescending()];

    public static EnumerationEvidence Read(JsonField json, DistanceProblem problem)
    {
        var sector = json["sector"].SectorAmong(problem.Sector);
        int length = problem.Columns;
        if (length > MaxLength)
        {
            throw json.Error($"needs words of {length} bits; the limit is {MaxLength}");
        }
        return new(sector, ReadLower(json, problem), [.. json["sets"].Items.Select(ReadSet)]);

        InformationSet ReadSet(JsonField set) =>
            new(set["columns"].Support(length), set["rows"].Matrix(length), set["depth"].Integer(0, MaxDepth));
    }

    public override Json Content() => Json.Object(
        ("sector", Sector.ToJson()), ("lower", Lower), ("sets", Json.Array(Sets, set => set.ToJson())));
}
