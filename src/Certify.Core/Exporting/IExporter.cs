using Certify.Checker.Certificates;
using Certify.Proving;
using Certify.Saving;

namespace Certify.Exporting;

/// <summary>Writes a subject for other programs. <c>export</c> runs every exporter that applies.</summary>
internal interface IExporter
{
    /// <summary>The value of <c>--format</c>; null for extra files that go with every format.</summary>
    string? Format { get; }

    bool Handles(Subject subject);

    IReadOnlyList<OutputFile> Files(Subject subject, ExportRequest request);
}

/// <summary>Where an export goes, and what it may spend.</summary>
/// <param name="Folder">The folder of its files.</param>
/// <param name="Options">For an export that needs a proof.</param>
/// <param name="Note">Told what the user should know about the files.</param>
internal sealed record ExportRequest(string Folder, ProverOptions Options, Action<string> Note)
{
    public OutputFile Text(string name, Action<TextWriter> write) => OutputFile.Text(Path.Combine(Folder, name), write);
}
