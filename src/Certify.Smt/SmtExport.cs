using Certify.Checker.Certificates;
using Certify.Verdicts;

namespace Certify.Smt;

/// <summary>Encodes the claims of one type of certificate. Derive from <see cref="SmtEncoder{T}"/>.</summary>
internal interface ISmtEncoder
{
    bool Handles(Certificate certificate);

    void Encode(Certificate certificate, SmtScript script);
}

internal abstract class SmtEncoder<T> : ISmtEncoder where T : Certificate
{
    public bool Handles(Certificate certificate) => certificate is T;

    public void Encode(Certificate certificate, SmtScript script) => Encode((T)certificate, script);

    /// <summary>
    /// Covers each claim that its queries state, and names each step that it takes as given. Adds no query if the
    /// certificate is too large. A false certificate must give a satisfiable query, not an exception.
    /// </summary>
    public abstract void Encode(T certificate, SmtScript script);
}

/// <summary>The <c>.smt2</c> file of a certificate.</summary>
internal static class SmtExport
{
    /// <summary>Null if nothing can be encoded.</summary>
    public static Artifact? Of(Certificate certificate) => Script(certificate)?.ToArtifact();

    public static SmtScript? Script(Certificate certificate)
    {
        SmtScript script = new(certificate);
        Discovery
            .All<ISmtEncoder>()
            .SingleOrDefault(encoder => encoder.Handles(certificate))
            ?.Encode(certificate, script);
        return script.Queries.Count == 0 ? null : script;
    }
}
