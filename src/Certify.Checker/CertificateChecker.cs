using System.Text.Json;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker;

/// <summary>The text is no certificate that this release can read. The line counts from 1.</summary>
internal sealed class NotACertificateException(string reason, long? line = null) : Exception(reason)
{
    public long? Line => line;
}

/// <summary>The way in: from the bytes of a file to a certificate, and from a certificate to a verdict.</summary>
internal static class CertificateChecker
{
    // With a repeated key, a person and the checker could read different claims.
    private static readonly JsonDocumentOptions Strict = new() { AllowDuplicateProperties = false };

    /// <exception cref="NotACertificateException">The text is not a certificate that this release can read.</exception>
    /// <exception cref="MalformedCertificateException">It is one, but a field is wrong.</exception>
    public static Certificate Parse(byte[] utf8)
    {
        try
        {
            using var document = JsonDocument.Parse(utf8, Strict);
            RequireKnownFormat(document.RootElement);
            return Read(new(document.RootElement, "$"));
        }
        catch (JsonException error)
        {
            throw new NotACertificateException(
                "not a certificate: the JSON is broken, cut short or repeats a key", (error.LineNumber ?? 0) + 1);
        }
        catch (InvalidOperationException)
        {
            throw new NotACertificateException("not a certificate: a string in it is not valid Unicode");
        }
    }

    /// <summary>Reads a certificate that is a value inside other JSON.</summary>
    public static Certificate Read(JsonField root)
    {
        var subject = root["subject"];
        CertificateKind[] kinds = [.. Kinds.Certificates.Where(kind => kind.Subject == subject["kind"].Text())];
        if (kinds.Length == 0)
        {
            throw subject["kind"].Error("is not a kind of subject that this release knows");
        }
        var (claims, evidence) = (root["claims"], root["evidence"]);
        var match = kinds.FirstOrDefault(kind => kind.Evidence is null || kind.Evidence == evidence["kind"].Text())
            ?? throw evidence["kind"].Error("is not a kind of evidence that this release knows");
        return match.Read(subject, claims, evidence);
    }

    /// <summary>
    /// Checks all but the parts of the long searches. Every claim holds once the session that this returns
    /// <see cref="CheckSession.IsAccepted"/>, which takes a pass of each part of each plan that it owes.
    /// </summary>
    /// <exception cref="RejectedException">The evidence does not show a claim.</exception>
    public static CheckSession Begin(
        Certificate certificate, Func<LowerBoundEvidence, Plan?> recall, CancellationToken cancellation)
    {
        CheckSession session = new(Kinds.LowerBounds, recall, cancellation);
        Kinds.Certificates.First(kind => kind.Handles(certificate)).Check(certificate, session);
        return session;
    }

    private static void RequireKnownFormat(JsonElement root)
    {
        if (root.ValueKind != JsonValueKind.Object
            || !root.TryGetProperty("format", out var format)
            || format.ValueKind != JsonValueKind.Number)
        {
            throw new NotACertificateException("not a certificate: it has no \"format\" number");
        }
        if (!format.TryGetInt32(out int version) || version != Certificate.Format)
        {
            throw new NotACertificateException(
                $"certificate format {format} is not known to this release, which reads format {Certificate.Format};"
                    + " upgrade Certify");
        }
    }
}
