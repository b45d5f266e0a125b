using Certify.Checker.Certificates;
using Certify.Formats;

namespace Certify.Pictures;

/// <summary>Draws some kind of subject, for <c>export --format svg</c> and for HTML reports.</summary>
internal interface IPicture
{
    /// <summary>The stem of the file.</summary>
    string Name { get; }

    bool Handles(Subject subject);

    /// <summary>
    /// One svg element, with all text passed through <see cref="Markup.Text"/>. The certificate, if there is one, has
    /// the witness to mark.
    /// </summary>
    string Draw(Subject subject, Certificate? certificate);
}

internal static class Markup
{
    /// <summary>Makes any text inert in HTML and SVG, as content or as a quoted attribute.</summary>
    public static string Text(string text) =>
        System.Net.WebUtility.HtmlEncode(SourceLine.Printable(text).Replace('\uFFFE', ' ').Replace('\uFFFF', ' '));
}
