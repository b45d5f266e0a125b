using Certify.Checker.Algebra.Planar;
using static Certify.Checker.Certificates.RejectedException;
using static Certify.Checker.Directional.RouteEvidence;

namespace Certify.Checker.Directional;

internal static class RouteChecker
{
    public static void Check(RouteCertificate certificate, CancellationToken cancellation)
    {
        var offsets = certificate.Route.Offsets;
        Unless(certificate.Possible == certificate.Evidence is Realized, "the evidence is for the opposite verdict");
        Unless(
            certificate.Evidence switch
            {
                Realized(var word) => Sorted(word.Offsets()).SequenceEqual(Sorted(offsets)),
                NotAStep(var offset) => offsets.Contains(offset) && offset.HasEvenSum,
                TwoEnds(var first, var second) => first != second
                    && IsForcedEnd(first, offsets)
                    && IsForcedEnd(second, offsets),
                Unreachable(var region, var offset) => IsClosed(region, offsets)
                    && offsets.Contains(offset)
                    && !region.Contains(offset.Half),
                _ => false,
            },
            $"the evidence does not show that {certificate.Evidence}");
    }

    // A route enters each point as often as it leaves it, but for its start and its end.
    private static bool IsForcedEnd(GridVector point, GridVector[] offsets) =>
        offsets.SelectMany(RouteSubject.Ends).Append(GridVector.Zero).Count(end => end == point) % 2 == 1;

    private static bool IsClosed(GridVector[] region, GridVector[] offsets) =>
        region.Contains(GridVector.Zero)
        && offsets.All(offset => RouteSubject.Ends(offset).Count(region.Contains) != 1);

    private static IEnumerable<GridVector> Sorted(GridVector[] vectors) =>
        vectors.OrderBy(vector => (vector.X, vector.Y));
}
