using Certify.Checker.Directional;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Stabilizer;
using Certify.Proving;

namespace Certify.Families.Directional;

/// <summary>Adds the two annihilator dimensions to the certificate of a directional code.</summary>
internal sealed class AnnihilatorAnalysis : ICodeAnalysis
{
    /// <summary>
    /// Beyond this the long steps would outweigh the rest of the certificate, which settles k anyway.
    /// </summary>
    public const int MaxQubits = 2500;

    public IEnumerable<CodeEvidence> Find(CodeSubject subject, ProverOptions options) =>
        subject is { Origin: DirectionalCode, Code.Qubits: <= MaxQubits }
            ? Sectors
                .Of(subject.Code)
                .Select(sector => new AnnihilatorEvidence(
                    sector,
                    RelationFinder.Find(subject.Code.Stabilizers(sector))))
            : [];
}
