using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Certificates;

namespace Certify.Checker.Polynomials;

/// <summary>
/// Polynomial equations and inequalities in real unknowns. The names of the unknowns are only labels.
/// </summary>
internal sealed record PolynomialSystem(IReadOnlyList<string> Variables, IReadOnlyList<Constraint> Constraints)
    : Subject
{
    public const string SystemKind = "polynomial-system";

    private static readonly string[] RelationSigns = ["=0", ">=0", ">0"];

    public override string Kind => SystemKind;

    public static PolynomialSystem Read(JsonField json)
    {
        string[] names = [.. json["variables"].Items.Select(name => name.Text())];
        if (names.Length > Monomial.MaxVariables || names.Distinct().Count() < names.Length)
        {
            throw json["variables"].Error($"must list at most {Monomial.MaxVariables} different names");
        }
        Constraint[] constraints =
        [
            .. json["constraints"]
                .Items.Select(item => new Constraint(
                    item["polynomial"].Polynomial(names.Length),
                    Array.IndexOf(RelationSigns, item["relation"].Text()) is >= 0 and int sign
                        ? (Relation)sign
                        : throw item["relation"].Error("must be =0, >=0 or >0"))),
        ];
        return Subject.Labelled(new PolynomialSystem(names, constraints), json);
    }

    public override Json Content() =>
        Json.Object(
            ("variables", Json.Array(Variables, name => name)),
            (
                "constraints",
                Json.Array(Constraints, item =>
                    Json.Object(
                        ("polynomial", item.Polynomial.ToJson()),
                        ("relation", RelationSigns[(int)item.Relation])))));
}
