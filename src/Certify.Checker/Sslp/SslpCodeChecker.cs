using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;

namespace Certify.Checker.Sslp;

internal static class SslpCodeChecker
{
    public static void Check(SslpCodeCertificate certificate, CancellationToken cancellation)
    {
        var parameters = certificate.Sslp.Parameters;
        RejectedException.Unless(
            certificate.Probabilities is not null || certificate.Example is not null,
            "there are neither probabilities nor an example");
        if (certificate.Probabilities is { } table)
        {
            ProbabilityChecker.Check(parameters, table);
        }
        if (certificate.Example is { } example)
        {
            RejectedException.Unless(
                example.Code.Length == parameters.Length,
                "the example has another number of qubits");
            RejectedException.Unless(
                example.Distance.Lower >= parameters.Distance,
                "the example's distance is below the subject's");
            ProbabilityChecker.RequireSupports(parameters, example.Code.States);
            AmplitudeChecker.Check(example, cancellation);
        }
    }
}
