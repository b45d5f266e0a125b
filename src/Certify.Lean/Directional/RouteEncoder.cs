using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using static Certify.Checker.Directional.RouteEvidence;
using static Certify.Lean.Directional.DirectionalText;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Directional;

internal sealed class RouteEncoder : LeanEncoder<RouteCertificate>
{
    public override void Encode(RouteCertificate certificate, LeanScript script)
    {
        var offsets = certificate.Route.Offsets;
        GridVector[] named = certificate.Evidence switch
        {
            NotAStep(var offset) => [offset],
            TwoEnds(var first, var second) => [first, second],
            Unreachable(var region, var offset) => [.. region, offset],
            _ => [],
        };
        int margin = offsets.Concat(named).Select(point => -Math.Min(point.X, point.Y)).Append(offsets.Length).Max();
        GridVector origin = new(margin, margin);
        Open(script, "Route");
        script.Comment(
            $"The origin is moved to {origin}, and so the offsets by {2 * origin}. "
                + $"No route of {offsets.Length} steps then has a negative coordinate.");
        script.Define("given", "List Point", Points(offsets.Select(offset => offset + 2 * origin)));
        string proof = certificate.Evidence switch
        {
            Realized(var word) => $"realizes {DefineWord(script, word)} _ _",
            NotAStep(var offset) => $"not_a_step {Point(offset + 2 * origin)}",
            TwoEnds(var first, var second) => $"two_ends {Point(first + origin)} {Point(second + origin)}",
            Unreachable(var region, var offset) =>
                $"unreachable {Points(region.Select(point => point + origin))} {Point(offset + 2 * origin)}",
            _ => throw new ArgumentException("Unknown evidence.", nameof(certificate)),
        };
        script.Conclude(
            certificate.Possible ? "possible" : "impossible",
            $"{(certificate.Possible ? "" : "¬ ")}Realizes {Point(origin)} given",
            $"{proof} {Decide}");
        script.TakeAsGiven("moving the origin, and the offsets with it, changes no route");
        script.Cover(certificate.Possible ? VerdictClaim.Possible : VerdictClaim.Impossible);
    }
}
