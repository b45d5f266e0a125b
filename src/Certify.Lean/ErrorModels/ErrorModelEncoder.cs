using Certify.Checker.Distance;
using Certify.Checker.ErrorModels;
using Certify.Families.ErrorModels;
using Certify.Lean.Stabilizer;
using static Certify.Lean.LeanText;

namespace Certify.Lean.ErrorModels;

internal sealed class ErrorModelEncoder : LeanEncoder<ErrorModelCertificate>
{
    public override void Encode(ErrorModelCertificate certificate, LeanScript script)
    {
        var (model, distance, reduced) = (certificate.Model, certificate.Distance, certificate.Reduced());
        script.Comment("A code with a qubit for each error. Its hx is the silent sets, and its hz the detectors.");
        if (model.Observables.RowCount + model.Observables.EntryCount > CodeEncoder.MaxEntries || CodeEncoder.Nest(reduced, script, "Reduced") is not { } code)
        {
            return;
        }
        script.Import("Certify.ErrorModel");
        script.Comment("The errors that flip each observable, and the claims.");
        string about = $"{model.Errors} {code.Checks(Sector.Z)} {script.Define("observables", "Matrix", Matrix(model.Observables))}";
        string quiet = script.Theorem("silent", $"Orthogonal {code.Checks(Sector.X)} observables",
            $"of_checkOrthogonal (columns := {script.Define("observableColumns", "Matrix", Matrix(model.Observables.Transpose))}) {Decide}");
        string upper = script.Conclude("d_upper", $"ErrorModel.AtMost {about} {distance.Upper}", $"ErrorModel.at_most {List(certificate.Failure)} {Decide}");
        script.Cover(ErrorModelCertificate.UpperClaim);
        if (code.LeavesOut("dX.lower") && reduced.Claims["dX"]?.Lower >= distance.Lower)
        {
            return;
        }

        if (code.Weakened(code.AtLeast(Sector.X), distance.Lower) is not { } bound)
        {
            script.Fail("No evidence shows the lower bound.");
        }
        else
        {
            string lower = script.Conclude("d_lower", $"ErrorModel.AtLeast {about} {distance.Lower}", $"ErrorModel.at_least {quiet} {bound}");
            script.Cover(ErrorModelCertificate.LowerClaim);
            if (distance.IsExact)
            {
                script.Conclude("circuit_distance", $"ErrorModel.HasCircuitDistance {about} {distance.Lower}", $"⟨{lower}, {upper}⟩");
            }
        }
    }
}
