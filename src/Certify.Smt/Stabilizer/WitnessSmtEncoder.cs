using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using static Certify.Smt.Terms;

namespace Certify.Smt.Stabilizer;

internal sealed class WitnessSmtEncoder : SmtEvidenceEncoder<WitnessEvidence>
{
    public override bool TryEncode(WitnessEvidence evidence, CodeCertificate certificate, SmtScript script)
    {
        Add(evidence, certificate.Code, certificate.Code, script);
        return true;
    }

    /// <summary>The operator commutes with the checks, and its partner with the trivial generators.</summary>
    public static void Add(WitnessEvidence evidence, StabilizerCode code, StabilizerCode trivial, SmtScript script)
    {
        var (pauli, partner) = evidence;
        int length = 2 * code.Qubits;
        string title = $"{evidence.SectorIn(code).Distance()} <= {pauli.Weight}";
        if (code == trivial)
        {
            Commute($"{pauli} and its partner commute with every check", code, pauli, partner);
        }
        else
        {
            Commute($"{pauli} commutes with every stabilizer", code, pauli);
            Commute("its partner commutes with every gauge generator", trivial, partner);
        }
        script.Refute(
            $"{title}: they anticommute with each other, so neither is a stabilizer.",
            BitVectors.Logic,
            BitVectors.DefineRows(
                "partner",
                SparseMatrix.FromRows(length, [partner.Swapped().ToSymplectic(code.Qubits)]))
                + Assert(
                    Not(
                        Xor(
                            pauli
                                .ToSymplectic(code.Qubits)
                                .Select(column => $"(= ((_ extract {column} {column}) partner0) #b1)")))));
        script.TakeAsGiven("a witness with an anticommuting partner is a logical, of the weight that Certify counts");

        void Commute(string statement, StabilizerCode rows, params Pauli[] operators) =>
            script.Refute($"{title}: {statement}.", BitVectors.Logic, CodeSmtEncoder.NotAllCommute(rows, operators));
    }
}
