using Certify.Checker.Distance;
using Certify.Lean.Stabilizer;

namespace Certify.Lean.Bruhat;

internal sealed class KernelSearchEncoder : LeanEvidenceEncoder<KernelSearchEvidence>
{
    public override void Encode(KernelSearchEvidence evidence, LeanCode code) => new SearchEncoder().Encode(evidence.WithoutSymmetries, code);
}
