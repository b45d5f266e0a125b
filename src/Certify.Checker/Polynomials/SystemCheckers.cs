using Certify.Checker.Certificates;

namespace Certify.Checker.Polynomials;

internal static class UnsolvableSystemChecker
{
    public static void Check(UnsolvableSystemCertificate certificate, CancellationToken cancellation) =>
        RefutationChecker.Require(certificate.System.Constraints, certificate.Refutation, cancellation);
}

internal static class SolvedSystemChecker
{
    public static void Check(SolvedSystemCertificate certificate, CancellationToken cancellation)
    {
        var (system, point) = certificate;
        RejectedException.Unless(
            point.Count == system.Variables.Count,
            "the point must have one value for each unknown");
        foreach (var (number, constraint) in system.Constraints.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            RejectedException.Unless(constraint.HoldsAt(point), $"the point does not meet constraint {number}");
        }
    }
}
