using Certify.Checker.Certificates;
using Certify.Formats;

namespace Certify.Families.Amplitudes;

internal sealed class KetsFormat : ISubjectFormat
{
    public const string Extension = ".kets";

    public bool Recognises(string path, string text) =>
        path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase)
        || SourceLine
            .Split(path, text)
            .Where(line => line.Text is not ([] or ['#' or '%', ..] or ['/', '/', ..]))
            .Take(5)
            .Any(line => KetsScanner.HasKet(line.Text.Split('#')[0]));

    public Subject Read(string path, string text, CancellationToken cancellation) => KetsParser.Parse(text, path);
}
