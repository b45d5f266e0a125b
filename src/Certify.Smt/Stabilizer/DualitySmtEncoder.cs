using Certify.Checker.Stabilizer;
using Certify.Smt.Distance;

namespace Certify.Smt.Stabilizer;

internal sealed class DualitySmtEncoder : SmtEvidenceEncoder<DualityEvidence>
{
    public override bool TryEncode(DualityEvidence evidence, CodeCertificate certificate, SmtScript script)
    {
        if (certificate.Code is not CssCode code)
        {
            return false;
        }
        PermutationQueries.Add(
            script,
            "dX = dZ: the duality",
            evidence.Permutation,
            (code.Hx, code.Hz),
            (code.Hz, code.Hx));
        script.TakeAsGiven("a permutation that exchanges the X and Z stabilizers gives dX = dZ");
        return true;
    }
}
