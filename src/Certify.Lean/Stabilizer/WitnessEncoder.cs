using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Stabilizer;

internal sealed class WitnessEncoder : LeanEvidenceEncoder<WitnessEvidence>
{
    public override void Encode(WitnessEvidence evidence, LeanCode code)
    {
        var (sector, logical, partner) = (evidence.SectorIn(code.Code), evidence.Operator, evidence.Partner);
        code.Script.Comment($"A logical operator of weight {logical.Weight}, and one that anticommutes with it.");
        string proof = sector switch
        {
            Sector.X => $"of_pure_witness {List(logical.X)} {List(partner.Z)}",
            Sector.Z => $"of_pure_witness {List(logical.Z)} {List(partner.X)}",
            _ => $"of_witness {code.IsStabilizerCode} {List(logical.ToSymplectic(code.N))} {List(partner.Swapped().ToSymplectic(code.N))}",
        };
        code.Prove($"witness_{sector}", code.AtMost(sector), logical.Weight, $"{proof} {Decide}");
        // The bound does not need the partner's other part, but the evidence says that it commutes too.
        if (sector != Sector.Pauli && (sector == Sector.X ? partner.X : partner.Z) is [_, ..] unused)
        {
            code.Script.Theorem("partner_commutes", $"Kernel {code.Checks(sector.Opposite())} (bits {List(unused)})", $"of_checkKernel {Decide}");
        }
    }
}
