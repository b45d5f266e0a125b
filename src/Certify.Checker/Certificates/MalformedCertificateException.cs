namespace Certify.Checker.Certificates;

/// <summary>
/// A certificate with a field of the wrong shape or out of range. It is rejected like any other false one.
/// </summary>
internal sealed class MalformedCertificateException(string message) : Exception(message);
