using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker;

/// <summary>Reads a certificate from its three parts.</summary>
internal delegate T CertificateReader<out T>(JsonField subject, JsonField claims, JsonField evidence);

/// <summary>A row of the table of kinds: how one type of certificate is read and checked.</summary>
/// <param name="Subject">The <c>kind</c> of its subject in JSON.</param>
/// <param name="Evidence">The <c>kind</c> of its evidence, where one subject has several types of certificate.</param>
/// <param name="Read">Throws <see cref="MalformedCertificateException"/> at a field of the wrong shape.</param>
/// <param name="Handles">Whether a certificate is of this row's type.</param>
/// <param name="Check">Throws <see cref="RejectedException"/> unless the claims follow, given the plans owed.</param>
internal sealed record CertificateKind(
    string Subject,
    string? Evidence,
    CertificateReader<Certificate> Read,
    Func<Certificate, bool> Handles,
    Action<Certificate, CheckSession> Check)
{
    /// <summary>A type whose check may leave plans to the session.</summary>
    public static CertificateKind WithPlans<T>(string subject, CertificateReader<T> read, Action<T, CheckSession> check)
        where T : Certificate =>
        new(subject, null, read, each => each is T, (each, session) => check((T)each, session));

    public static CertificateKind Of<T>(string subject, CertificateReader<T> read, Action<T, CancellationToken> check)
        where T : Certificate =>
        WithPlans(subject, read, (certificate, session) => check(certificate, session.Cancellation));

    /// <summary>One of several types about the same subject.</summary>
    public static CertificateKind Of<TSubject, T>(
        string subject,
        Func<JsonField, TSubject> readSubject,
        string evidence,
        Func<TSubject, JsonField, JsonField, T> read,
        Action<T, CancellationToken> check)
        where T : Certificate
    {
        var kind = Of(subject, (json, claims, items) => read(readSubject(json), claims, items), check);
        return kind with { Evidence = evidence };
    }
}
