using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.ErrorModels;

internal static class ErrorModelChecker
{
    public static void Check(ErrorModelCertificate certificate, CheckSession session)
    {
        var (model, distance, failure, parts) = certificate;
        Unless(model.Detectors.Syndrome(failure).Length == 0, "the failure flips a detector");
        Unless(model.Observables.Syndrome(failure).Length > 0, "the failure flips no observable");
        Unless(failure.Length <= distance.Upper, "the failure has more errors than the upper bound");
        Unless(certificate.CoversObservables, "an observable is in no reduction");
        foreach (var part in parts)
        {
            int[]? images = part.Reduction?.Images(model, session.Cancellation);
            Unless(
                part.Reduction is null || images is not null,
                "a reduction takes some error to none of its target's");
            var observables = part.Searched(model).Observables;
            Unless(
                part.Silent.Rows.All(errors => observables.Syndrome(errors).Length == 0),
                "a silent set flips an observable");
            Unless(part.Lower >= distance.Lower, "the evidence does not show the lower bound");
            part.Proof.Check(part.Problem(model), session);
            if (part.Lift is { } watched)
            {
                var rows = SparseMatrix.FromRows(model.Errors, watched.Select(row => model.Detectors[row].ToArray()));
                RequireNoLift(rows, images, part.Proof, session.Cancellation);
            }
        }
    }

    private static void RequireNoLift(
        SparseMatrix watched, int[]? images, LowerBoundProof proof, CancellationToken cancellation)
    {
        if (images is null || proof.Argument is not ListingEvidence listing)
        {
            throw new RejectedException("a lift needs a reduction and a listing");
        }
        LiftSearch lifts = new(watched, images);
        Unless(
            listing.Logicals.Rows.All(failure => lifts.Find(failure, cancellation) is null),
            "a listed failure has a lift");
    }
}
