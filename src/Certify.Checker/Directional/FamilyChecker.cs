using Certify.Checker.Algebra.Planar;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Directional;

/// <remarks>
/// There are as many checks as qubits, so k is the dimension of the relations among the X checks plus that among the Z
/// checks. A relation on a torus is a pattern of cells in the plane that annihilates the check and that the two gluings
/// keep. It then annihilates 1 + u^P and 1 + v^Q too, so it repeats on a P by Q box, where only the torus's class
/// matters.
/// </remarks>
internal static class FamilyChecker
{
    public static void Check(FamilyCertificate certificate, CancellationToken cancellation)
    {
        var (formula, box) = (certificate.Formula, certificate.Formula.Box);
        TorusClass[] classes = [.. formula.Classes];
        Unless(
            classes.Length > 0 && formula.PeriodX % 2 == 0 && formula.PeriodY % 2 == 0,
            "the periods must be even and positive");
        Unless(
            QuasiCyclicForm.CommutesInThePlane(certificate.Family.Word),
            "the checks of the row layout do not commute on large tori");
        foreach (var (sector, check, evidence) in certificate.Sides)
        {
            Unless(
                Gives(evidence.Horizontal, check, new(box.Width, 0)),
                $"{sector} checks: the cofactors do not give 1 + u^{box.Width}");
            Unless(
                Gives(evidence.Vertical, check, new(0, box.Height)),
                $"{sector} checks: the cofactors do not give 1 + v^{box.Height}");
            Unless(evidence.Cases.Count == classes.Length, $"{sector} checks: each class of tori needs one case");
            foreach (var (torus, basis) in classes.Zip(evidence.Cases))
            {
                cancellation.ThrowIfCancellationRequested();
                AnnihilatorChecker.RequireBasis(
                    FamilyEvidence.Matrix(check, torus, box),
                    basis,
                    $"{sector} checks, {Describe(torus)}");
            }
        }
        foreach (var (index, torus) in classes.Index())
        {
            int k = certificate.X.Cases[index].Dimension + certificate.Z.Cases[index].Dimension;
            Unless(formula[torus] == k, $"k is {k}, not {formula[torus]}, on {Describe(torus)}");
        }
    }

    private static bool Gives(Cofactors cofactors, QuasiCyclicForm check, GridVector period) =>
        (cofactors.Even * check.Even + cofactors.Odd * check.Odd + LaurentPolynomial.Period(period)).IsZero;

    private static string Describe(TorusClass torus) =>
        $"the tori with remainders Lx = {torus.Lx}, twist = {torus.Twist}, Ly = {torus.Ly}";
}
