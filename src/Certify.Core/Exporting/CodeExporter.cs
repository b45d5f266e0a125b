using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Saving;

namespace Certify.Exporting;

/// <summary>An exporter of stabilizer codes.</summary>
internal abstract class CodeExporter : IExporter
{
    public abstract string Format { get; }

    public bool Handles(Subject subject) => subject is CodeSubject;

    public IReadOnlyList<OutputFile> Files(Subject subject, ExportRequest request) =>
        Files((CodeSubject)subject, request);

    protected abstract IReadOnlyList<OutputFile> Files(CodeSubject subject, ExportRequest request);
}
