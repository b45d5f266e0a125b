using Certify.Checker.Certificates;
using Certify.Exporting;
using Certify.Saving;

namespace Certify.Tests.Harness;

internal static class Exports
{
    /// <summary>Returns the paths written.</summary>
    public static IReadOnlyList<string> Write(this IExporter exporter, Subject subject, string folder)
    {
        var files = exporter.Files(subject, new(folder, new(), _ => { }));
        OutputSet.Write(files, _ => { });
        return [.. files.Select(file => file.Path)];
    }
}
