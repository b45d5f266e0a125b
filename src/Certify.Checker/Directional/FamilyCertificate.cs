using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Directional;

/// <summary>The codes of a word in the row layout, on every torus with even sides and an even twist.</summary>
internal sealed record FamilySubject(Word Word) : Subject
{
    public const string FamilyKind = "directional-family";

    public override string Kind => FamilyKind;

    public override Json Content() => Json.Object(("word", Word.ToString()));
}

/// <summary>The multipliers of the two polynomials of a check.</summary>
internal sealed record Cofactors(LaurentPolynomial Even, LaurentPolynomial Odd)
{
    public const int MaxExponent = 200;

    public static Cofactors Read(JsonField json) =>
        new(new(json["even"].Vectors(MaxExponent)), new(json["odd"].Vectors(MaxExponent)));

    public Json ToJson() => Json.Object(("even", Even.Terms.ToJson()), ("odd", Odd.Terms.ToJson()));
}

/// <summary>The relations among the checks of one type, on every torus.</summary>
/// <param name="Horizontal">
/// They put 1 + u^P in the ideal of the check, so every relation repeats after P cells along x.
/// </param>
/// <param name="Vertical">Likewise for 1 + v^Q.</param>
/// <param name="Cases">
/// For each class of tori, the patterns on P by Q cells that are relations and fit those tori.
/// </param>
internal sealed record FamilyEvidence(Cofactors Horizontal, Cofactors Vertical, IReadOnlyList<RelationBasis> Cases)
{
    /// <summary>What a pattern must annihilate: the check, and the two gluings of the torus.</summary>
    public static LaurentPolynomial[] Constraints(QuasiCyclicForm check, TorusClass torus) =>
        [
            check.Even,
            check.Odd,
            LaurentPolynomial.Period(new(torus.Lx / 2, 0)),
            LaurentPolynomial.Period(new(torus.Twist / 2, torus.Ly / 2)),
        ];

    /// <summary>The matrix whose relations a case lists.</summary>
    public static SparseMatrix Matrix(QuasiCyclicForm check, TorusClass torus, GridLattice box) =>
        QuasiCyclicForm.Circulant(Constraints(check, torus), box);

    public static FamilyEvidence Read(JsonField json, DimensionFormula formula)
    {
        int cells = formula.Box.Index!.Value;
        RelationBasis[] cases = [.. json["cases"].Items.Select(item => RelationBasis.Read(item, cells, 4 * cells))];
        if (cases.Length != formula.Classes.Count())
        {
            throw json["cases"].Error("must have one entry for each class of tori");
        }
        return new(Cofactors.Read(json["horizontal"]), Cofactors.Read(json["vertical"]), cases);
    }

    public Json ToJson() =>
        Json.Object(
            ("horizontal", Horizontal.ToJson()),
            ("vertical", Vertical.ToJson()),
            ("cases", Json.Array(Cases, item => item.ToJson())));
}

/// <summary>k for infinitely many codes at once.</summary>
internal sealed record FamilyCertificate(
    FamilySubject Family,
    DimensionFormula Formula,
    FamilyEvidence X,
    FamilyEvidence Z) : Certificate
{
    public override Subject Subject => Family;

    public override string Headline => $"on every even torus, {Formula}";

    public IEnumerable<(Sector Sector, QuasiCyclicForm Check, FamilyEvidence Evidence)> Sides =>
        [
            (Sector.X, QuasiCyclicForm.Of(Family.Word, Sector.X), X),
            (Sector.Z, QuasiCyclicForm.Of(Family.Word, Sector.Z), Z),
        ];

    public override IReadOnlyList<Claim> ListClaims() =>
        [new("commutation", "the checks commute on every even torus"), new("k", Formula.ToString())];

    public override Json ClaimsToJson() => Json.Object(("k", Formula.ToJson()));

    public override Json EvidenceToJson() => Json.Object(("x", X.ToJson()), ("z", Z.ToJson()));

    public static FamilyCertificate Read(JsonField subject, JsonField claims, JsonField evidence)
    {
        var formula =
            claims.Members.Count() == 1
                ? DimensionFormula.Read(claims["k"])
                : throw claims.Error("must claim k and nothing else");
        return new FamilyCertificate(
            Subject.Labelled(new FamilySubject(subject["word"].Word()), subject),
            formula, FamilyEvidence.Read(evidence["x"], formula), FamilyEvidence.Read(evidence["z"], formula));
    }
}
