using Certify.Checker.Distance;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.ErrorModels;

internal static class ErrorModelChecker
{
    public static void Check(ErrorModelCertificate certificate, CheckSession session)
    {
        var (model, failure) = (certificate.Model, certificate.Failure);
        Unless(model.Detectors.Syndrome(failure).Length == 0, "the failure flips a detector");
        Unless(model.Observables.Syndrome(failure).Length > 0, "the failure flips no observable");
        Unless(failure.Length <= certificate.Distance.Upper, "the failure has more errors than the upper bound");
        Unless(
            certificate.Silent.Rows.All(errors => model.Observables.Syndrome(errors).Length == 0),
            "a silent set flips an observable");
        Unless(certificate.Proof.Lower >= certificate.Distance.Lower, "the evidence does not show the lower bound");
        certificate.Proof.Check(certificate.Problem, session);
    }
}
