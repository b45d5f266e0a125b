using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Checker.Subsystem;
using Certify.Distance;
using Certify.Proving;

namespace Certify.Families.Subsystem;

/// <summary>Finds n, k, the number of gauge qubits and the dressed distances of a subsystem code.</summary>
internal sealed class SubsystemProver : IProver
{
    public bool Handles(Subject subject) => subject is SubsystemCode;

    public Certificate Prove(Subject subject, ProverOptions options)
    {
        var code = (SubsystemCode)subject;
        var stabilizers = StabilizerFinder.Of(code, options.Cancellation);
        var problems = Array.ConvertAll(Sectors.Of(code.Gauge), sector => code.Problem(stabilizers.Generators, sector));
        var sides = Array.ConvertAll(
            problems, problem => new SubsystemSide(problem.Sector, RankProver.Of(problem, options.Cancellation), null));
        var ranks = Claiming(code, stabilizers, sides);
        if (ranks.Claims.K == 0)
        {
            return ranks;
        }
        DistanceProver prover = new(problems, DistanceHints.None, options)
        {
            OnBounds = reached => options.SoFar?.Offer(subject, () => CertificateOf(reached())),
        };
        return CertificateOf(prover.Prove());

        SubsystemCertificate CertificateOf(DistanceResult result) =>
            Claiming(code, stabilizers, [.. sides.Zip(result.Sides, WithBounds)]);
    }

    /// <summary>A certificate that claims all that the evidence supports.</summary>
    public static SubsystemCertificate Claiming(
        SubsystemCode code, StabilizerGroup stabilizers, IReadOnlyList<SubsystemSide> sides)
    {
        int n = code.Gauge.Qubits;
        SubsystemCertificate draft = new(code, new(n, 0, []), 0, stabilizers, sides);
        int gaugeQubits = (draft.GaugeRank - draft.StabilizerRank) / 2;
        int k = n - draft.StabilizerRank - gaugeQubits;
        return draft with
        {
            Claims = new(n, k, k == 0 ? [] : SubsystemCertificate.Distances(sides)),
            GaugeQubits = gaugeQubits,
        };
    }

    private static SubsystemSide WithBounds(SubsystemSide side, SideResult result) =>
        new(side.Sector, side.Proof with { Argument = result.Lower }, new(result.Lightest, result.Partner));
}
