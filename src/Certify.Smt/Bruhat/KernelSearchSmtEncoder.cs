using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Smt.Stabilizer;

namespace Certify.Smt.Bruhat;

internal sealed class KernelSearchSmtEncoder : SmtEvidenceEncoder<KernelSearchEvidence>
{
    public override bool TryEncode(KernelSearchEvidence evidence, CodeCertificate certificate, SmtScript script) =>
        new SearchSmtEncoder().TryEncode(evidence.WithoutSymmetries, certificate, script);
}
