using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Smt.Stabilizer;

/// <summary>
/// Encodes one type of evidence about a stabilizer code. Derive from <see cref="SmtEvidenceEncoder{T}"/>.
/// </summary>
internal interface ISmtEvidenceEncoder
{
    bool Handles(CodeEvidence evidence);

    bool TryEncode(CodeEvidence evidence, CodeCertificate certificate, SmtScript script);
}

internal abstract class SmtEvidenceEncoder<T> : ISmtEvidenceEncoder where T : CodeEvidence
{
    public bool Handles(CodeEvidence evidence) => evidence is T;

    public bool TryEncode(CodeEvidence evidence, CodeCertificate certificate, SmtScript script) =>
        TryEncode((T)evidence, certificate, script);

    /// <summary>
    /// Adds queries that are all unsat only if what the evidence asserts is true. False if it is too large to encode.
    /// </summary>
    public abstract bool TryEncode(T evidence, CodeCertificate certificate, SmtScript script);
}
