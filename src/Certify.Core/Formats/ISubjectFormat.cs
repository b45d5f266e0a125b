using Certify.Checker.Certificates;

namespace Certify.Formats;

/// <summary>
/// A text format for a subject other than a stabilizer code. It is asked before the formats of stabilizer codes.
/// </summary>
internal interface ISubjectFormat
{
    /// <summary>The text comes from <see cref="TextFile"/>.</summary>
    bool Recognises(string path, string text);

    /// <summary>A subject left unnamed is named from the file.</summary>
    Subject Read(string path, string text, CancellationToken cancellation);
}
