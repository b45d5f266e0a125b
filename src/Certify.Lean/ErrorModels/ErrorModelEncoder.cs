using Certify.Checker.ErrorModels;
using Certify.Lean.Distance;
using static Certify.Lean.LeanText;

namespace Certify.Lean.ErrorModels;

internal sealed class ErrorModelEncoder : LeanEncoder<ErrorModelCertificate>
{
    public override void Encode(ErrorModelCertificate certificate, LeanScript script)
    {
        var (model, distance, failure, silent, proof) = certificate;
        if (model.Errors > LeanProblem.MaxColumns
            || !LeanProblem.Fits(silent, model.Detectors)
            || model.Observables.RowCount + model.Observables.EntryCount > LeanProblem.MaxEntries)
        {
            return;
        }
        script.Import("Certify.ErrorModel");
        script.Comment("The errors that flip each detector and each observable.");
        string detectors = script.Define("detectors", "Matrix", Matrix(model.Detectors));
        string observables = script.Define("observables", "Matrix", Matrix(model.Observables));
        script.Comment("Sets of errors that flip nothing. A failure is no sum of them.");
        string sets = script.Define("silentSets", "Matrix", Matrix(silent));
        string columns = script.Define("observableColumns", "Matrix", Matrix(model.Observables.Transpose));
        string quiet = script.Theorem(
            "silent", $"Orthogonal {sets} {observables}", $"of_checkOrthogonal (columns := {columns}) {Decide}");
        LeanBounds bounds = new(script);
        var form = LeanProblem.Of(certificate.Problem, sets, detectors, script).Prove(proof, bounds).AtLeast;

        script.Comment("The claims.");
        string about = $"{model.Errors} {detectors} {observables}";
        string upper = script.Conclude(
            "d_upper", $"ErrorModel.AtMost {about} {distance.Upper}", $"ErrorModel.at_most {List(failure)} {Decide}");
        script.Cover(ErrorModelCertificate.UpperClaim);
        if (bounds.Best(form)!.Value < distance.Lower && proof.Lower >= distance.Lower)
        {
            return;
        }
        string lower = script.Conclude(
            "d_lower",
            $"ErrorModel.AtLeast {about} {distance.Lower}",
            $"ErrorModel.at_least {quiet} {bounds.Weakened(form, distance.Lower)}");
        script.Cover(ErrorModelCertificate.LowerClaim);
        if (distance.IsExact)
        {
            script.Conclude(
                "circuit_distance", $"ErrorModel.HasCircuitDistance {about} {distance.Lower}", $"⟨{lower}, {upper}⟩");
        }
    }
}
