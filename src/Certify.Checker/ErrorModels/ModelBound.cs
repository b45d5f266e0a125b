using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.ErrorModels;

/// <summary>
/// A lower bound on the failures of the searched model: the target of a reduction, or the subject itself. A failure is
/// no sum of silent sets, so it is a logical of <see cref="Problem"/>.
/// </summary>
/// <param name="Reduction">Null if the subject itself is searched.</param>
/// <param name="Silent">Sets of the searched model's errors that flip nothing.</param>
/// <param name="Proof">The lower bound on that problem.</param>
internal sealed record ModelBound(Reduction? Reduction, SparseMatrix Silent, LowerBoundProof Proof)
{
    /// <summary>
    /// Detectors of the subject on which no listed failure of the target has a <see cref="LiftSearch">lift</see>. A
    /// failure of the subject that was as light as those would be one, so the bound is one more.
    /// </summary>
    public int[]? Lift { get; init; }

    public int Lower => Proof.Lower + (Lift is null ? 0 : 1);

    public static ModelBound Read(
        JsonField json, ErrorModel subject, Reduction? reduction, IReadOnlyList<LowerBoundKind> kinds)
    {
        var searched = reduction?.Target ?? subject;
        var silent = json["silent"].Matrix(searched.Errors);
        return new(reduction, silent, LowerBoundProof.Read(json["code"], searched.Problem(silent), kinds))
        {
            Lift = reduction is null ? null : json.Optional("lift")?.Support(subject.Detectors.RowCount),
        };
    }

    public ErrorModel Searched(ErrorModel subject) => Reduction?.Target ?? subject;

    public DistanceProblem Problem(ErrorModel subject) => Searched(subject).Problem(Silent);

    /// <summary>The bound holds of the subject's failures that flip one of these observables.</summary>
    public IEnumerable<int> Observables(ErrorModel subject) =>
        Reduction?.Observables ?? Enumerable.Range(0, subject.Observables.RowCount);

    public Json ToJson() => Json.Object(
    [
        .. Reduction?.ToJson().Members ?? [],
        ("silent", Silent),
        ("code", Proof.ToJson()),
        ("lift", Lift is null ? null : (Json)Lift),
    ]);
}
