using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using static Certify.Checker.Directional.RouteEvidence;
using static Certify.Smt.BitVectors;
using static Certify.Smt.Directional.GridTerms;
using static Certify.Smt.Terms;

namespace Certify.Smt.Directional;

internal sealed class RouteSmtEncoder : SmtEncoder<RouteCertificate>
{
    /// <summary>Up to this many offsets the solver also looks for a route by itself.</summary>
    private const int MaxSearched = 10;

    public override void Encode(RouteCertificate certificate, SmtScript script)
    {
        var (offsets, evidence) = (certificate.Route.Offsets, certificate.Evidence);
        string definitions = evidence is Realized(var word) ? DefineRoute(word)
            : "; (x0, y0) to (x1, y1) is any step.\n" + DeclareSteps(1);
        script.Refute(
            $"It holds that {evidence}.",
            "QF_LIA",
            definitions
                + AssertNotAll([
                    certificate.Possible == evidence is Realized ? "true" : "false",
                    .. Conditions(evidence, offsets),
                ]));
        if (!certificate.Possible && offsets.Length <= MaxSearched)
        {
            script.Refute(
                "No route from the origin has these offsets.",
                "QF_LIA",
                DeclareSteps(offsets.Length)
                    + Assert(Same(Position(0), Point(GridVector.Zero)))
                    + string.Concat(HasOffsets(offsets.Length, offsets).Select(Assert)));
        }
        else if (!certificate.Possible)
        {
            script.TakeAsGiven(
                "a route is a trail through the edges that its offsets name, which this evidence rules out");
        }

        script.Cover(certificate.Possible ? VerdictClaim.Possible : VerdictClaim.Impossible);
    }

    private static IEnumerable<string> Conditions(RouteEvidence evidence, GridVector[] offsets) =>
        evidence switch
        {
            Realized(var word) => HasOffsets(word.Length, offsets),
            NotAStep(var offset) => [Among(Point(offset), offsets), Not(Same(Offset(0), Point(offset)))],
            TwoEnds(var first, var second) =>
            [
                Not(Same(Point(first), Point(second))),
                IsForcedEnd(first, offsets),
                IsForcedEnd(second, offsets),
            ],
            Unreachable(var region, var offset) =>
            [
                Among(Point(GridVector.Zero), region),
                Among(Point(offset), offsets),
                $"(=> {Among(Position(0), region)} {Among(Offset(0), offsets)} "
                    + $"{And(Among(Position(1), region), Not(Same(Offset(0), Point(offset))))})",
            ],
            _ => ["false"],
        };

    private static string DeclareSteps(int steps) =>
        Declare("Int", Enumerable.Range(0, steps + 1).SelectMany(step => new[] { $"x{step}", $"y{step}" }))
        + string.Concat(
            Enumerable.Range(0, steps).Select(step => Assert(Adjacent(Position(step), Position(step + 1)))));

    private static string Adjacent((string X, string Y) from, (string X, string Y) to) =>
        Among(($"(- {to.X} {from.X})", $"(- {to.Y} {from.Y})"), [new(0, 1), new(1, 0), new(0, -1), new(-1, 0)]);

    private static IEnumerable<string> HasOffsets(int steps, GridVector[] offsets) =>
        offsets
            .CountBy(offset => offset)
            .Select(entry =>
                $"(= {entry.Value} "
                + $"{Sum(Enumerable.Range(0, steps).Select(step => $"(ite {Same(Offset(step), Point(entry.Key))} 1 0)"))})"
            )
            .Append($"(= {steps} {offsets.Length})");

    // The step with an offset touches a point exactly if the offset minus the point is a neighbour of it.
    private static string IsForcedEnd(GridVector point, GridVector[] offsets) =>
        Xor([
            Same(Point(point), Point(GridVector.Zero)),
            .. offsets.Select(offset => Adjacent(Point(point), Point(offset - point))),
        ]);
}
