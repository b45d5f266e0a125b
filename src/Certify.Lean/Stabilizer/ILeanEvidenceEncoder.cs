using Certify.Checker.Distance;
using Certify.Lean.Distance;

namespace Certify.Lean.Stabilizer;

/// <summary>
/// Encodes one type of evidence about a stabilizer code. Derive from <see cref="LeanEvidenceEncoder{T}"/>.
/// </summary>
internal interface ILeanEvidenceEncoder
{
    bool Handles(CodeEvidence evidence);

    void Encode(CodeEvidence evidence, LeanCode code);
}

internal abstract class LeanEvidenceEncoder<T> : ILeanEvidenceEncoder where T : CodeEvidence
{
    public bool Handles(CodeEvidence evidence) => evidence is T;

    public void Encode(CodeEvidence evidence, LeanCode code) => Encode((T)evidence, code);

    /// <summary>
    /// Proves what the evidence asserts, through <see cref="LeanBounds.Prove"/> and its like. If the evidence is too
    /// large, proves nothing, and the claims that need it are reported as left out.
    /// </summary>
    public abstract void Encode(T evidence, LeanCode code);
}
