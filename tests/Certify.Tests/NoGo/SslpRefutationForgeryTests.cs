using Certify.Checker.Sslp;
using Certify.Families.Sslp;
using Certify.Tests.Polynomials;
using Fractions;

namespace Certify.Tests.NoGo;

public sealed class SslpRefutationForgeryTests
{
    private static readonly SslpParameters Existing = new(4, [1, 1, 1, 1], [0, 2], 2);
    private static readonly Lazy<SslpRefutationCertificate> Real = new(() => SslpRefuterTests.Refuted(SslpRefuterTests.Complementary("1133555")));
    private static readonly Lazy<SslpRefutationCertificate> OfDistanceThree = new(() => SslpRefuterTests.Refuted(Existing with { Distance = 3 }));

    internal static readonly Dictionary<string, Func<SslpRefutationCertificate>> Makers = new()
    {
        ["an operator as heavy as the distance"] = () => OfDistanceThree.Value with { Sslp = SslpRecipe.SubjectOf(Existing) },
        ["another w"] = () => Real.Value with { Sslp = SslpRecipe.SubjectOf(SslpRefuterTests.Complementary("1222233")) },
        ["the ansatz dropped"] = () => Real.Value with { Sslp = SslpRecipe.SubjectOf(Real.Value.Parameters with { Complementary = false }) },
        ["the other part of an element"] = () => WithLast(condition => condition with { Imaginary = !condition.Imaginary }),
        ["a state that the code lacks"] = () => WithLast(condition => condition with { Ket = 2 }),
        ["a qubit that the code lacks"] = () => WithLast(condition => condition with { Pauli = new(0, 1 << 7) }),
        ["a constant off by 10^-30"] = () => Real.Value with
        {
            Refutation = Real.Value.Refutation with { Contradiction = new(Real.Value.Refutation.Contradiction.Constant + Fraction.Pow(10, -30), [], []) },
        },
        ["no norm"] = () => Real.Value with { Conditions = [.. Real.Value.Conditions.Select(condition => condition with { Imaginary = condition.Imaginary || condition.IsNorm })] },
    };

    [SkippableFact]
    public void A_true_refutation_of_too_heavy_a_condition_fails_for_that_reason()
    {
        var forgery = Makers["an operator as heavy as the distance"]();

        Assert.Contains("is not a Knill-Laflamme condition at distance 2", Systems.Checked(forgery).Reason, StringComparison.Ordinal);
        Assert.Contains("for an operator of weight below 2", Systems.Solved(forgery).Reason, StringComparison.Ordinal);
    }

    private static SslpRefutationCertificate WithLast(Func<KnillLaflammeCondition, KnillLaflammeCondition> forge) =>
        Real.Value with { Conditions = [.. Real.Value.Conditions.SkipLast(1), forge(Real.Value.Conditions[^1])] };
}
