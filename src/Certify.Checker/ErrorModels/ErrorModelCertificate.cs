using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.ErrorModels;

/// <summary>
/// A detector error model: each column is an error, and each row a detector or an observable that it flips.
/// </summary>
internal sealed record ErrorModel(SparseMatrix Detectors, SparseMatrix Observables) : Subject
{
    public const string ModelKind = "error-model";
    public const int MaxErrors = 200_000;

    public int Errors => Detectors.ColumnCount;

    public override string Kind => ModelKind;

    /// <summary>The detectors are the checks, and sets of errors that flip nothing are trivial.</summary>
    public DistanceProblem Problem(SparseMatrix silent) => new(Sector.X, Detectors, silent);

    public override Json Content() =>
        Json.Object(("errors", Errors), ("detectors", Detectors), ("observables", Observables));
}

/// <summary>
/// Bounds on the circuit distance: the least number of errors that flip no detector and some observable. Such a failure
/// is no sum of silent sets, so it is a logical of <see cref="Problem"/>.
/// </summary>
/// <param name="Model">The subject.</param>
/// <param name="Distance">The claim.</param>
/// <param name="Failure">Errors that flip no detector and some observable.</param>
/// <param name="Silent">Sets of errors that flip nothing.</param>
/// <param name="Proof">The lower bound on that problem.</param>
internal sealed record ErrorModelCertificate(
    ErrorModel Model, Bounds Distance, int[] Failure, SparseMatrix Silent, LowerBoundProof Proof) : Certificate
{
    public const string LowerClaim = "d.lower", UpperClaim = "d.upper";

    public override Subject Subject => Model;

    public override string Headline =>
        $"circuit distance {Distance} ({Model.Errors} errors, {Model.Detectors.RowCount} detectors)";

    public override bool IsSettled => Distance.IsExact;

    public DistanceProblem Problem => Model.Problem(Silent);

    public static ErrorModelCertificate Read(
        JsonField subject, JsonField claims, JsonField evidence, IReadOnlyList<LowerBoundKind> kinds)
    {
        int errors = subject["errors"].Integer(1, ErrorModel.MaxErrors);
        ErrorModel model = new(subject["detectors"].Matrix(errors), subject["observables"].Matrix(errors));
        var silent = evidence["silent"].Matrix(errors);
        if (claims.Members.Count() != 1)
        {
            throw claims.Error("must have just d");
        }
        return new(
            Subject.Labelled(model, subject),
            new(claims["d"]["lower"].Integer(1), claims["d"]["upper"].Integer(1, errors)),
            evidence["failure"].Support(errors),
            silent,
            LowerBoundProof.Read(evidence["code"], model.Problem(silent), kinds));
    }

    public override IReadOnlyList<Claim> ListClaims() =>
    [
        new(LowerClaim, $"circuit distance >= {Distance.Lower}"),
        new(UpperClaim, $"circuit distance <= {Distance.Upper}"),
    ];

    public override IEnumerable<Fact> Facts => [new(Quantity.D, Distance)];

    public override Json ClaimsToJson() => Json.Object(("d", Distance.ToJson()));

    public override Json EvidenceToJson() =>
        Json.Object(("failure", Failure), ("silent", Silent), ("code", Proof.ToJson()));
}
