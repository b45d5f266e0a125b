using Certify.Checker.Amplitudes;
using Certify.Checker.Sslp;
using Certify.Smt.Amplitudes;

namespace Certify.Smt.Sslp;

internal sealed class SslpCodeSmtEncoder : SmtEncoder<SslpCodeCertificate>
{
    public override void Encode(SslpCodeCertificate certificate, SmtScript script)
    {
        var parameters = certificate.Sslp.Parameters;
        if (certificate.Probabilities is { } table)
        {
            script.Comment(ProbabilityQueries.Explanation);
            script.Refute(
                $"the probabilities give a {certificate.Sslp.Description}",
                "ALL",
                ProbabilityQueries.Body([(parameters, table)]));
            script.TakeAsGiven(ProbabilityQueries.Given);
            script.Cover(SslpCodeCertificate.ProbabilitiesClaim);
        }
        if (certificate.Example is { Code: var code } example)
        {
            ProductTable numbers = new(code.Ring);
            string assertion = Conditions.AnyFails(
                code.Length != parameters.Length
                    ? ["false"]
                    : ProbabilityQueries
                        .Supports("residue", parameters, code.States, numbers.Linear)
                        .Append($"(>= {example.Distance.Lower} {parameters.Distance})"));
            script.Refute(
                "the example has the size, supports and distance that the parameters ask for",
                "ALL",
                Conditions.DefineResidue("residue", parameters.Gate) + numbers.Declarations() + assertion);
            new AmplitudeSmtEncoder().Encode(example, script);
            string[] needed = [AmplitudeCertificate.OrthonormalClaim, AmplitudeCertificate.LowerClaim];
            if (needed.All(script.Coverage.Covered.Contains))
            {
                script.Cover(SslpCodeCertificate.ExampleClaim);
            }
        }
    }
}
