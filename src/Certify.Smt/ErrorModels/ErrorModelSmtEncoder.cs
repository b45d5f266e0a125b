using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.ErrorModels;
using Certify.Smt.Distance;
using static Certify.Smt.BitVectors;

namespace Certify.Smt.ErrorModels;

/// <summary>
/// The queries about the distance problem, then those that carry its bound over to the circuit distance.
/// </summary>
internal sealed class ErrorModelSmtEncoder : SmtEncoder<ErrorModelCertificate>
{
    public override void Encode(ErrorModelCertificate certificate, SmtScript script)
    {
        var (model, distance, failure, silent, proof) = certificate;
        if (model.Observables.RowCount > ProblemQueries.MaxColumns || !ProblemQueries.Fits(certificate.Problem))
        {
            return;
        }
        script.Comment(
            "Each error is a column, or qubit. The checks are the detectors, and the silent sets are trivial.");
        bool hasLower = ProblemQueries.Add(proof, certificate.Problem, script) || proof.Lower < distance.Lower;
        string observables = "; Bit r of o<e> says that error e flips observable r.\n"
            + DefineRows("o", model.Observables.Transpose);
        script.Refute(
            "No silent set flips an observable, so every failure is a logical.",
            Logic,
            observables + AssertNotAll(silent.Rows.Select(errors => FlipsNone("o", errors, model.Observables))));
        script.Refute(
            "The failure flips no detector and some observable.",
            Logic,
            observables + DefineRows("d", model.Detectors.Transpose) + AssertNotAll(
                [FlipsNone("d", failure, model.Detectors), Terms.Not(FlipsNone("o", failure, model.Observables))]));
        Fact[] shown = [new(Quantity.D, new(hasLower ? proof.Lower : 1, failure.Length))];
        ClaimQuery.Add([], [], shown, [new(Quantity.D, hasLower ? distance : Bounds.AtMost(distance.Upper))], script);
        script.TakeAsGiven(
            "a set of errors that flips an observable is no sum of silent sets, so it weighs at least dX");
        script.Cover(ErrorModelCertificate.UpperClaim);
        if (hasLower)
        {
            script.Cover(ErrorModelCertificate.LowerClaim);
        }
    }

    private static string FlipsNone(string name, int[] errors, SparseMatrix rows) =>
        SumIs(name, errors, [], rows.RowCount);
}
