using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Pictures;
using Certify.Proving;
using Certify.Saving;

namespace Certify.Exporting;

/// <summary>
/// Every picture of a subject. A small stabilizer code gets a short search first, so that there is a logical operator
/// to mark.
/// </summary>
internal sealed class SvgExporter : IExporter
{
    private const int MaxSearchedQubits = 5000;
    private const long NodeBudget = 2_000_000;

    public string Format => "svg";

    public bool Handles(Subject subject) => Discovery.All<IPicture>().Any(picture => picture.Handles(subject));

    public IReadOnlyList<OutputFile> Files(Subject subject, ExportRequest request)
    {
        var options = request.Options with { NodeBudget = NodeBudget, SettleBothSides = false };
        var certificate = subject is CodeSubject { Code.Qubits: <= MaxSearchedQubits }
            ? Certifier.Prove(subject, options)
            : null;
        return [.. Discovery.All<IPicture>().Where(picture => picture.Handles(subject))
            .Select(picture =>
                request.Text($"{picture.Name}.svg", writer => writer.Write(picture.Draw(subject, certificate))))];
    }
}
