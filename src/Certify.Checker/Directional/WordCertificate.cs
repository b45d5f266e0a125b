using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;

namespace Certify.Checker.Directional;

/// <summary>A word in the plane, with no torus or layout.</summary>
internal sealed record WordSubject(Word Word) : Subject
{
    public const string WordKind = "directional-word";

    public override string Kind => WordKind;

    public override Json Content() => Json.Object(("word", Word.ToString()));
}

/// <summary>The odd differences of a word, v and -v counted apart, and the lattice that they span.</summary>
/// <param name="WordSubject">The word.</param>
/// <param name="Length">Its number of steps.</param>
/// <param name="Odd">The vectors that are a later offset minus an earlier one in an odd number of ways.</param>
/// <param name="Basis">At most two vectors with the same integer span.</param>
/// <param name="Index">The area of the basis; null if it has fewer than two vectors.</param>
/// <param name="BasisFromOdd">For each basis vector, its coefficients in the odd differences.</param>
/// <param name="OddFromBasis">For each odd difference, its coefficients in the basis.</param>
internal sealed record WordCertificate(
    WordSubject WordSubject,
    int Length,
    GridVector[] Odd,
    GridVector[] Basis,
    int? Index,
    int[][] BasisFromOdd,
    int[][] OddFromBasis) : Certificate
{
    public override Subject Subject => WordSubject;

    public override string Headline =>
        $"odd differences {GridVector.Describe(Odd)}, lattice {GridVector.Describe(Basis)} of index "
        + $"{Describe(Index)}";

    public override IReadOnlyList<Claim> ListClaims() =>
    [
        new("w", $"the word has {Length} steps"),
        new("odd", $"its odd differences are {GridVector.Describe(Odd)}"),
        new("lattice", $"they span the lattice with basis {GridVector.Describe(Basis)}"),
        new("index", $"its index is {Describe(Index)}"),
    ];

    public override Json ClaimsToJson() =>
        Json.Object(
            ("w", Length),
            ("odd", Odd.ToJson()),
            ("basis", Basis.ToJson()),
            ("index", Index is { } index ? index : Json.Null));

    public override Json EvidenceToJson() =>
        Json.Object(
            ("basisFromOdd", Json.Array(BasisFromOdd, row => row)),
            ("oddFromBasis", Json.Array(OddFromBasis, row => row)));

    public static string Describe(int? count) => count?.ToString() ?? "infinite";

    public static WordCertificate Read(JsonField subject, JsonField claims, JsonField evidence)
    {
        var (odd, basis) = (claims["odd"].Vectors(), claims["basis"].Vectors());
        if (claims.Members.Count() != 4 || basis.Length > 2)
        {
            throw claims.Error("must have just w, odd, index and a basis of at most two vectors");
        }
        return new WordCertificate(
            Subject.Labelled(new WordSubject(subject["word"].Word()), subject),
            claims["w"].Integer(),
            odd,
            basis,
            claims["index"].IsNull ? null : claims["index"].Integer(1),
            Coefficients(evidence["basisFromOdd"], basis.Length, odd.Length),
            Coefficients(evidence["oddFromBasis"], odd.Length, basis.Length));
    }

    private static int[][] Coefficients(JsonField json, int rows, int columns)
    {
        int[][] matrix = [.. json.Items.Select(row => row.Integers())];
        if (matrix.Length == rows && matrix.All(row => row.Length == columns))
        {
            return matrix;
        }
        throw json.Error($"must be {rows} lists of {columns} numbers");
    }
}
