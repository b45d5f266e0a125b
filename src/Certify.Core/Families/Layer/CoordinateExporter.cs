using Certify.Checker.Certificates;
using Certify.Checker.Layer;
using Certify.Exporting;
using Certify.Saving;

namespace Certify.Families.Layer;

/// <summary>Writes the site of each qubit and check of a layer code, whatever the format of its matrices.</summary>
internal sealed class CoordinateExporter : IExporter
{
    public string? Format => null;

    public bool Handles(Subject subject) => LayerCode.Behind(subject) is not null;

    public IReadOnlyList<OutputFile> Files(Subject subject, ExportRequest request)
    {
        var sites = LayerCode.Behind(subject)!.Placement();
        return [request.Text("coordinates.csv", writer =>
            {
                writer.WriteLine(
                    $"kind,index,{string.Join(',', Enumerable.Range(1, sites.Dimension).Select(axis => $"x{axis}"))}");
                foreach (
                    var (kind, axes) in new[]
                    {
                        ("qubit", sites.Qubits),
                        ("x-check", sites.XChecks),
                        ("z-check", sites.ZChecks),
                    })
                {
                    for (int index = 0; index < axes[0].Length; index++)
                    {
                        writer.WriteLine($"{kind},{index},{string.Join(',', Placement.Site(axes, index))}");
                    }
                }
            })];
    }
}
