using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;
using Certify.Verdicts;

namespace Certify.Lean.Polynomials;

/// <summary>
/// Lean has no real numbers, so the theorem is that the constraints which describe the point imply the system.
/// </summary>
internal sealed class AlgebraicPointEncoder : LeanEncoder<AlgebraicPointCertificate>
{
    private const int MaxUnknowns = 200;

    public override void Encode(AlgebraicPointCertificate certificate, LeanScript script)
    {
        var (system, roots, values) = certificate;
        if (values.Count != system.Variables.Count
            || values.SelectMany(value => value.Variables).Any(root => root >= roots.Count)
            || roots
                .Index()
                .Any(root =>
                    !root.Item.Polynomial.Variables.SequenceEqual([root.Index]) || root.Item.Lower >= root.Item.Upper))
        {
            script.Fail(
                "the point must have a value for each unknown, made of roots that each have a polynomial and "
                    + "an interval of their own");
            return;
        }
        if (LeanSystem.Size(system) > LeanSystem.MaxSize || values.Count + roots.Count > MaxUnknowns)
        {
            return;
        }
        PointRebuttals point = new(certificate);
        if (point.Rebut(system.Constraints) is not { } rebuttals)
        {
            return;
        }
        script.OpenRings("Algebraic");
        string goal = LeanSystem.Define(script, system);
        script.Comment(
            $"The point: each unknown as a polynomial in x {values.Count} and those after it, "
                + "and then an equation and two bounds for each of those.");
        string given = script.Define("point", "List Constraint", RingText.Constraints(point.Constraints));
        script.Comment("Each of those equations has a real root within its bounds.");
        foreach (var (number, root) in point.Roots.Index())
        {
            LeanRoots.ProveSignChange(script, "real_root", root, values.Count + number, bounded: true);
        }
        script.Comment("Why no constraint can fail at the point. Nothing here needs to be trusted.");
        string advice = script.Define(
            "rebuttals",
            "List (List Rebuttal)",
            LeanText.List(rebuttals.Select(ways => LeanText.List(ways.Select(way => way.Rebuttal)))));
        script.Conclude(
            "possible",
            $"Implies {given} {goal}",
            $"implies_of_check {given} {goal} {advice} {LeanText.Decide}");
        script.TakeAsGiven(RingText.RealsAreARing);
        script.TakeAsGiven(Givens.IntermediateValue);
        script.Cover(VerdictClaim.Possible);
    }
}
