using Certify.Lean;

namespace Certify;

/// <summary>Certificates in Lean 4.</summary>
public static class LeanExtensions
{
    /// <summary>
    /// The <c>.lean</c> file, which needs no project and no Mathlib; null if all of the certificate is too large.
    /// </summary>
    public static CheckerText? ToLean(this ProofCertificate certificate)
    {
        ArgumentNullException.ThrowIfNull(certificate);
        return certificate.Export(LeanExport.Of);
    }

    /// <summary>
    /// Checks with the program that CERTIFY_LEAN names, else with <c>lean</c> on PATH. Without one, the verdict is
    /// <see cref="CheckVerdict.Undecided"/>.
    /// </summary>
    /// <param name="certificate">It need not have passed the C# checker.</param>
    /// <param name="threads">From 1 to 1024; null for all cores.</param>
    /// <param name="cancellationToken">Stops the check, which is then undecided.</param>
    public static CheckResult CheckWithLean(
        this ProofCertificate certificate,
        int? threads = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(certificate);
        return certificate.CheckWith("Lean", LeanProgram.Find, threads, cancellationToken);
    }
}
