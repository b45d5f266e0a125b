using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Stabilizer;

internal sealed class WitnessEncoder : LeanEvidenceEncoder<WitnessEvidence>
{
    public override void Encode(WitnessEvidence evidence, LeanCode code)
    {
        var sector = evidence.SectorIn(code.Code);
        var (logical, partner) = evidence;
        code.Script.Comment($"A logical operator of weight {logical.Weight}, and one that anticommutes with it.");
        string proof = Proof(evidence, sector, code.N, $"of_witness {code.IsStabilizerCode}");
        code.Prove($"witness_{sector}", code.AtMost(sector), logical.Weight, proof);
        if (sector != Sector.Pauli)
        {
            ProveRestOfPartner(partner, sector, code.Checks(sector.Opposite()), code.Script);
        }
    }

    /// <summary>A proof of the upper bound. The lemma serves in the Pauli sector.</summary>
    public static string Proof(WitnessEvidence evidence, Sector sector, int n, string lemma)
    {
        var (logical, partner) = evidence;
        return sector switch
        {
            Sector.X => $"of_pure_witness {List(logical.X)} {List(partner.Z)} {Decide}",
            Sector.Z => $"of_pure_witness {List(logical.Z)} {List(partner.X)} {Decide}",
            _ => $"{lemma} {List(logical.ToSymplectic(n))} {List(partner.Swapped().ToSymplectic(n))} {Decide}",
        };
    }

    /// <summary>
    /// A pure bound does not need the partner's other part, but the evidence says that it commutes too.
    /// </summary>
    public static void ProveRestOfPartner(Pauli partner, Sector sector, string opposite, LeanScript script)
    {
        if ((sector == Sector.X ? partner.X : partner.Z) is [_, ..] unused)
        {
            script.Theorem("partner_commutes", $"Kernel {opposite} (bits {List(unused)})", $"of_checkKernel {Decide}");
        }
    }
}
