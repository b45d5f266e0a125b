using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using static Certify.Smt.Terms;

namespace Certify.Smt.Stabilizer;

internal sealed class WitnessSmtEncoder : SmtEvidenceEncoder<WitnessEvidence>
{
    public override bool TryEncode(WitnessEvidence evidence, CodeCertificate certificate, SmtScript script)
    {
        var (code, (pauli, partner)) = (certificate.Code, evidence);
        int length = 2 * code.Qubits;
        string title = $"{evidence.SectorIn(code).Distance()} <= {pauli.Weight}";
        script.Refute($"{title}: {pauli} and its partner commute with every check.", BitVectors.Logic, CodeSmtEncoder.NotAllCommute(code, [pauli, partner]));
        script.Refute($"{title}: they anticommute with each other, so neither is a stabilizer.", BitVectors.Logic,
            BitVectors.DefineRows("partner", SparseMatrix.FromRows(length, [partner.Swapped().ToSymplectic(code.Qubits)]))
            + Assert(Not(Xor(pauli.ToSymplectic(code.Qubits).Select(column => $"(= ((_ extract {column} {column}) partner0) #b1)")))));
        script.TakeAsGiven("a witness with an anticommuting partner is a logical, of the weight that Certify counts");
        return true;
    }
}
