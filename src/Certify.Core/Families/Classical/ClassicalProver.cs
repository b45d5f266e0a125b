using Certify.Checker.Certificates;
using Certify.Checker.Classical;
using Certify.Distance;
using Certify.Proving;

namespace Certify.Families.Classical;

/// <summary>Finds n, k and d of a classical code.</summary>
internal sealed class ClassicalProver : IProver
{
    public bool Handles(Subject subject) => subject is ClassicalCode;

    public Certificate Prove(Subject subject, ProverOptions options)
    {
        var code = (ClassicalCode)subject;
        var problem = code.Problem();
        var ranks = RankProver.Of(problem, options.Cancellation);
        int k = ranks.Logicals();
        if (k == 0)
        {
            return new ClassicalCertificate(code, new(code.Length, k, []), [], ranks);
        }
        DistanceProver prover = new([problem], DistanceHints.None, options)
        {
            OnBounds = reached => options.SoFar?.Offer(subject, () => CertificateOf(reached())),
        };
        return CertificateOf(prover.Prove());

        ClassicalCertificate CertificateOf(DistanceResult result)
        {
            var (lightest, _, lower) = result.Sides[0];
            var proof = ranks with { Argument = lower };
            return new(
                code,
                new(code.Length, k, [new(Quantity.D, new(proof.Lower, lightest.Weight))]),
                lightest.X,
                proof);
        }
    }
}
