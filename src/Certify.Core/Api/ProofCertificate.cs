using Certify.Checker.Certificates;
using Certify.Formats;
using Certify.Runs;
using Certify.Verdicts;

namespace Certify;

/// <summary>
/// A certificate, perhaps a stranger's. Its claims can be read only from the <see cref="Proof"/> that
/// <see cref="Check"/> gives.
/// </summary>
public sealed class ProofCertificate
{
    internal ProofCertificate(Certificate inner) => Inner = inner;

    internal Certificate Inner { get; }

    /// <summary>Reads a <c>.cert.json</c> file, without checking it.</summary>
    /// <exception cref="InputException">
    /// The file cannot be read, or is not a certificate that this release knows.
    /// </exception>
    public static ProofCertificate Load(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        return new(LibraryCall.Run(() => CertificateFile.Read(path)));
    }

    /// <summary>Reads the text of a <c>.cert.json</c> file, without checking it.</summary>
    /// <exception cref="InputException">It is not a certificate that this release knows.</exception>
    public static ProofCertificate Parse(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        return new(LibraryCall.Run(() => CertificateFile.Parse(json)));
    }

    /// <summary>Writes the file whole or not at all, and makes its folder if need be.</summary>
    /// <exception cref="InputException">The file cannot be written.</exception>
    public void Save(string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        LibraryCall.Run(() =>
        {
            CertificateFile.Write(path, Inner);
            return path;
        });
    }

    /// <summary>The text that <see cref="Save"/> writes.</summary>
    public string ToJson() => LibraryCall.Run(() => Inner.ToJson().ToString());

    /// <summary>
    /// Whether the certificate holds exactly this code: the same checks, on the same qubits, in the same order. Names
    /// do not count.
    /// </summary>
    public bool IsAbout(QuantumCode code)
    {
        ArgumentNullException.ThrowIfNull(code);
        return LibraryCall.Run(() => code.Subject.SameAs(Inner.Subject));
    }

    /// <summary>
    /// Replays the certificate in the C# checker. A search that this object has already passed is not run again.
    /// </summary>
    /// <param name="threads">From 1 to 1024; null for all cores.</param>
    /// <param name="cancellationToken">Stops the check, which is then <see cref="CheckVerdict.Undecided"/>.</param>
    public CheckResult Check(int? threads = null, CancellationToken cancellationToken = default)
    {
        CheckContext context = new(LibraryCall.Threads(threads), cancellationToken);
        var replay = LibraryCall.Run(() => CheckRunner.Check(Inner, context));
        return new("C#", replay, replay.Outcome == Outcome.Accepted ? new(this) : null);
    }

    internal CheckResult CheckWith(
        string name,
        Func<IExternalChecker?> find,
        int? threads,
        CancellationToken cancellation)
    {
        int count = LibraryCall.Threads(threads);
        return LibraryCall.Run(() => find() is { } checker
            ? new CheckResult(checker.Description, checker.Check(Inner, count, cancellation), null)
            : new(name, Replay.Undecided($"{name} was not found; 'certify doctor' says how to get it"), null));
    }

    internal CheckerText? Export(Func<Certificate, Artifact?> export) =>
        LibraryCall.Run(() => export(Inner) is { } artifact ? new CheckerText(artifact) : null);
}
