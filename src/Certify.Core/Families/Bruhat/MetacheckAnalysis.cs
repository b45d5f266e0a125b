using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Stabilizer;
using Certify.Proving;

namespace Certify.Families.Bruhat;

/// <summary>Puts the metachecks that a construction gave into the code's certificate.</summary>
internal sealed class MetacheckAnalysis : ICodeAnalysis
{
    public IEnumerable<CodeEvidence> Find(CodeSubject subject, ProverOptions options) =>
        subject.Origin is BruhatOrigin { Metachecks: { } metachecks } ? [metachecks] : [];
}
