using System.Text;
using Certify.Checker.Certificates;
using Certify.Pictures;

namespace Certify.Cli.Reports;

/// <summary>
/// One self-contained page, with no script and nothing to fetch. All that it is given, except pictures, stays text.
/// </summary>
internal sealed class HtmlPage(string title)
{
    private const string Style = """
        body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 68rem; margin: 2rem auto; padding: 0 1rem; }
        h1, h2, p, li, summary { overflow-wrap: anywhere; }
        h1 { font-size: 1.6rem; } h2 { font-size: 1.2rem; margin-top: 2rem; }
        .wide { overflow-x: auto; }
        table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
        th, td { text-align: left; vertical-align: top; padding: .3rem .7rem; border-bottom: 1px solid #ddd; }
        th { border-bottom: 2px solid #888; }
        pre { background: #f4f4f4; padding: .6rem .8rem; white-space: pre-wrap; overflow-wrap: anywhere; }
        .good { color: #0a6b3d; font-weight: 600; } .open { color: #8a5a00; font-weight: 600; } .bad { color: #b3261e; font-weight: 600; }
        svg { display: block; margin: 1rem 0; max-width: 100%; height: auto; }
        summary { cursor: pointer; padding: .2rem 0; }
        """;

    private readonly StringBuilder body = new();

    public void Heading(string text) => Element("h2", text);

    public void Paragraph(string text) => Element("p", text);

    /// <summary>A command to copy.</summary>
    public void Command(string text) => Element("pre", text);

    public void List(IEnumerable<string> items) =>
        body.Append(
            string.Concat(items.Select(item => $"<li>{Markup.Text(item)}</li>\n")) is { Length: > 0 } lines
                ? $"<ul>\n{lines}</ul>\n"
                : "");

    /// <summary>The first row is the header. A cell that is a verdict is coloured.</summary>
    public void Table(IEnumerable<IEnumerable<string>> rows)
    {
        body.Append("<div class=\"wide\"><table>\n");
        foreach (var (index, row) in rows.Index())
        {
            body.Append("<tr>")
                .AppendJoin(
                    "",
                    row.Select(cell =>
                        index == 0 ? $"<th>{Markup.Text(cell)}</th>" : $"<td{Class(cell)}>{Markup.Text(cell)}</td>"))
                .Append("</tr>\n");
        }
        body.Append("</table></div>\n");
    }

    /// <summary>An svg element that Certify drew.</summary>
    public void Picture(string svg) => body.Append(svg);

    /// <summary>Every picture that fits the certificate's subject.</summary>
    public void Pictures(Certificate certificate)
    {
        foreach (var picture in Discovery.All<IPicture>().Where(picture => picture.Handles(certificate.Subject)))
        {
            Picture(picture.Draw(certificate.Subject, certificate));
        }
    }

    /// <summary>A section that the reader can fold away.</summary>
    public void Folded(string summary, bool open, Action write)
    {
        body.Append(open ? "<details open>" : "<details>");
        Element("summary", summary);
        write();
        body.Append("</details>\n");
    }

    public override string ToString() => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>{Markup.Text(title)}</title>
        <style>
        {Style}
        </style>
        </head>
        <body>
        <h1>{Markup.Text(title)}</h1>
        {body}</body>
        </html>

        """;

    private static string Class(string cell) => cell switch
    {
        "accepted" or "confirmed" or "sharpened" or "reachable" => " class=\"good\"",
        "undecided" or "not-reached" => " class=\"open\"",
        "rejected" or "refuted" or "unbuildable" => " class=\"bad\"",
        _ => "",
    };

    private void Element(string tag, string text) => body.Append($"<{tag}>{Markup.Text(text)}</{tag}>\n");
}
