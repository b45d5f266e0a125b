using System.Numerics;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;

namespace Certify.Checker.Sslp;

internal static class SslpFarkasChecker
{
    public static void Check(SslpFarkasCertificate certificate, CancellationToken cancellation)
    {
        var parameters = certificate.Sslp.Parameters;
        var terms = certificate.Terms;
        RejectedException.Unless(
            terms.All(term => term.State >= 0 && term.State < parameters.Dimension),
            "a term names no logical state");
        foreach (var same in terms.Where(term => term.Z != 0).GroupBy(term => term.Z))
        {
            string name = new PauliMask(0, same.Key).Name(parameters.Length);
            RejectedException.Unless(
                BitString.Weight(same.Key) < parameters.Distance,
                $"{name} is too heavy to be a Knill-Laflamme condition");
            RejectedException.Unless(Value(same, 0).IsZero, $"the multipliers of {name} do not add up to 0");
        }
        RejectedException.Unless(
            Value(terms.Where(term => term.Z == 0), 0).Sign < 0,
            "the multipliers of the norms do not add up to less than 0");
        foreach (var own in terms.GroupBy(term => term.State))
        {
            foreach (long bits in parameters.Class(own.Key))
            {
                cancellation.ThrowIfCancellationRequested();
                RejectedException.Unless(
                    Value(own, bits).Sign >= 0,
                    $"the combination is negative on {BitString.Text(bits, parameters.Length)} in state {own.Key}");
            }
        }
    }

    private static BigInteger Value(IEnumerable<FarkasTerm> terms, long bits) =>
        terms.Aggregate(BigInteger.Zero, (sum, term) =>
            BitString.IsOdd(term.Z & bits) ? sum - term.Multiplier : sum + term.Multiplier);
}
