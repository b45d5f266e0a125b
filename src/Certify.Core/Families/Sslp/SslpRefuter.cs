using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;
using Certify.Checker.Sslp;
using Certify.Families.Polynomials;
using Certify.Proving;

namespace Certify.Families.Sslp;

/// <summary>Looks for a few Knill-Laflamme conditions that contradict each other.</summary>
/// <remarks>
/// It derives their consequences up to a bounded degree, until it reaches 1 = 0 (a Nullstellensatz certificate) or a
/// positive constant plus squares that equals 0 (a Positivstellensatz certificate). Then it drops the equations that
/// the proof can do without. It does a fixed amount of work, and looks nothing up.
/// </remarks>
internal static class SslpRefuter
{
    private const int MaxAmplitudes = 64;
    private const int MaxElements = 50_000;

    /// <summary>Null if the system is too large, or a fixed amount of work finds no refutation.</summary>
    public static Certificate? TryRefute(SslpParameters parameters, ProverOptions options)
    {
        KnillLaflammeSystem system = new(parameters);
        KnillLaflammeCondition[] all = [.. Conditions(parameters).Take(MaxElements + 1)];
        if (system.Unknowns.Count > MaxAmplitudes || all.Length > MaxElements)
        {
            return null;
        }
        var equations = all.Select(condition => (Condition: condition, Polynomial: system.Polynomial(condition)))
            .Where(equation => !equation.Polynomial.IsZero)
            .DistinctBy(equation => equation.Polynomial.Monic())
            .ToArray();
        if (PolynomialRefuter.TryRefute(
                [.. equations.Select(equation => new Constraint(equation.Polynomial, Relation.Zero))],
                options)
            is not { } refutation)
        {
            return null;
        }
        int[] used = PolynomialRefuter.Used(refutation, equations.Length);
        Multiple Renumber(Multiple item) =>
            item with
            {
                Premise =
                    item.Premise < equations.Length
                        ? Array.IndexOf(used, item.Premise)
                        : item.Premise - equations.Length + used.Length,
            };
        return new SslpRefutationCertificate(
            SslpRecipe.SubjectOf(parameters),
            [.. used.Select(premise => equations[premise].Condition)],
            refutation with
            {
                Steps =
                [
                    .. refutation.Steps.Select(step =>
                        step with
                        {
                            Combination = [.. step.Combination.Select(Renumber)],
                        }),
                ],
            });
    }

    /// <summary>Lightest first. The element (ket, bra) is the conjugate of (bra, ket), so it is left out.</summary>
    public static IEnumerable<KnillLaflammeCondition> Conditions(SslpParameters code) =>
        from weight in Enumerable.Range(0, Math.Min(code.Distance, code.Length + 1))
        from pauli in PauliMask.OfWeight(code.Length, weight)
        from ket in Enumerable.Range(0, code.Dimension)
        from bra in Enumerable.Range(0, ket + 1)
        from part in Enumerable.Range(0, bra == ket ? 1 : 2)
        select new KnillLaflammeCondition(pauli, bra, ket, part == 1);
}
