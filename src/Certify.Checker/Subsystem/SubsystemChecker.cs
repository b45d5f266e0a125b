using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Subsystem;

internal static class SubsystemChecker
{
    public static void Check(SubsystemCertificate certificate, CheckSession session)
    {
        var (code, claims, gaugeQubits, stabilizers, sides) = certificate;
        Unless(claims.N == code.Gauge.Qubits, $"n = {claims.N} is claimed of a code on {code.Gauge.Qubits} qubits");
        Unless(sides.Select(side => side.Sector).SequenceEqual(Sectors.Of(code.Gauge)), "each sector needs one side");

        // Beyond the stabilizers, the gauge group has an X and a Z for each gauge qubit.
        Unless(
            certificate.GaugeRank == certificate.StabilizerRank + 2 * gaugeQubits,
            $"the evidence does not show {gaugeQubits} gauge qubits");
        Unless(
            claims.N == claims.K + certificate.StabilizerRank + gaugeQubits,
            $"the evidence does not show k = {claims.K}");
        claims.RequireDistances(SubsystemCertificate.Distances(sides));

        stabilizers.Check(code, session.Cancellation);
        foreach (var (sector, proof, witness) in sides)
        {
            if (witness is not null)
            {
                Unless(witness.IsIn(sector), $"witness: the operator is not of sector {sector}");
                WitnessChecker.Check(witness, stabilizers.Generators, code.Gauge);
            }
            proof.Check(certificate.Problem(sector), session);
        }
    }
}
