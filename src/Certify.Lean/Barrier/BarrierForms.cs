using Certify.Checker.Barrier;
using Certify.Checker.Distance;
using Certify.Lean.Distance;
using Certify.Lean.Stabilizer;

namespace Certify.Lean.Barrier;

/// <summary>How Lean states a bound on an energy barrier.</summary>
internal static class BarrierForms
{
    public static BoundForm AtLeast(LeanCode code, Sector sector) =>
        new(
            sector.Barrier(),
            true,
            least => $"Barrier.AtLeast {Operands(code, sector)} {least}",
            "Barrier.at_least_weaken");

    public static BoundForm AtMost(LeanCode code, Sector sector) =>
        new(
            sector.Barrier(),
            false,
            most => $"Barrier.AtMost {Operands(code, sector)} {most}",
            "Barrier.at_most_weaken");

    public static string Operands(LeanCode code, Sector sector) =>
        $"{code.N} {code.Checks(sector)} {code.Checks(sector.Opposite())}";
}
