using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;

namespace Certify.Checker.Sslp;

internal static class SslpRefutationChecker
{
    public static void Check(SslpRefutationCertificate certificate, CancellationToken cancellation)
    {
        var code = certificate.Parameters;
        RejectedException.Unless(code.DescribeFault() is null, $"the parameters are wrong: {code.DescribeFault()}");
        KnillLaflammeSystem system = new(code);
        RejectedException.Unless(
            !system.IsTooLarge && certificate.Conditions.Count <= KnillLaflammeSystem.MaxConditions,
            $"the claim is beyond the limits of {KnillLaflammeSystem.MaxAmplitudes} amplitudes and "
                + $"{KnillLaflammeSystem.MaxConditions} conditions");
        List<Constraint> hypotheses = [];
        foreach (var condition in certificate.Conditions)
        {
            RejectedException.Unless(
                condition.IsRequiredBy(code),
                $"hypothesis {hypotheses.Count}, {condition.Describe(code.Length)} = 0, "
                    + $"is not a Knill-Laflamme condition at distance {code.Distance}");
            hypotheses.Add(new(system.Polynomial(condition), Relation.Zero));
        }
        RefutationChecker.Require(hypotheses, certificate.Refutation, cancellation);
    }
}
