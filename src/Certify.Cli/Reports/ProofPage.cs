using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Cli.Output;
using Certify.Pictures;
using Certify.Verdicts;

namespace Certify.Cli.Reports;

/// <summary>
/// The page about some certificates: their claims, who accepted them, the commands that repeat it all, and their
/// pictures.
/// </summary>
internal static class ProofPage
{
    private const int MaxShown = 20;

    /// <summary>
    /// For <c>prove</c> and <c>check</c>. The paths are those of the certificates, or of their folder; the unread files
    /// are malformed or no certificates.
    /// </summary>
    public static HtmlPage Of(
        Run run,
        IReadOnlyList<CheckReport> reports,
        IEnumerable<string> paths,
        params IReadOnlyList<string> unread)
    {
        if (reports is [var only] && unread.Count == 0)
        {
            HtmlPage page = new(Caption(only));
            AddClaims(page, only);
            AddCommands(page, CommandText.Of(run.Arguments), paths, ToolsToSuggest(run, reports));
            AddPictures(page, only);
            return page;
        }
        HtmlPage many = new($"{reports.Count + unread.Count} certificates");
        many.Table([
            ["subject", "claim", "verdict"],
            .. reports.Select(
                string[] (report) => [report.Label, report.Certificate.Headline, CheckReport.Word(report.Outcome)]),
        ]);
        many.List(unread.Select(file => $"{file} could not be read, and proves nothing"));
        return Finish(many, run, reports, paths);
    }

    /// <summary>
    /// For <c>search</c>: its own summary and table, whose first row is the header, and the certificates that it kept
    /// in the folder, best first.
    /// </summary>
    public static HtmlPage OfSearch(
        Run run,
        string title,
        string summary,
        IEnumerable<IEnumerable<string>> table,
        IEnumerable<Certificate> kept,
        string folder)
    {
        HtmlPage page = new(title);
        page.Paragraph(summary);
        page.Table(table);
        return Finish(page, run, [.. kept.Select(CheckReport.OfNewProof)], [folder]);
    }

    public static void AddCommands(
        HtmlPage page, string command, IEnumerable<string> paths, IReadOnlyList<ExternalTool>? tools = null)
    {
        tools ??= ExternalTool.All;
        page.Heading("To repeat it");
        page.Command(command);
        if (paths.Any() && CommandText.Check(paths, tools) is var check && check != command)
        {
            string where = tools.Count == ExternalTool.All.Count ? " in all three checkers" : "";
            page.Paragraph($"To replay the proofs{where}:");
            page.Command(check);
        }
    }

    /// <summary>k against d, if there are codes to compare, and a folded section for each of the first few.</summary>
    public static void AddCodes(HtmlPage page, IReadOnlyList<(string Caption, CheckReport Report)> codes)
    {
        var plot = ScatterPlot.OfCodes(
            codes.Where(code => IsProved(code.Report)).Select(code => code.Report.Certificate));
        page.Heading("The certificates");
        if (plot.Series.Sum(series => series.Points.Count) > 1)
        {
            page.Picture(plot.ToSvg());
        }
        foreach (var (index, (caption, report)) in codes.Take(MaxShown).Index())
        {
            page.Folded(caption, open: index == 0, () =>
            {
                AddClaims(page, report);
                AddPictures(page, report);
            });
        }
        if (codes.Count > MaxShown)
        {
            page.Paragraph($"{codes.Count - MaxShown} more are not shown.");
        }
    }

    /// <summary>Not one that this run found unable to accept every claim.</summary>
    private static ExternalTool[] ToolsToSuggest(Run run, IReadOnlyList<CheckReport> reports)
    {
        var undecided = reports.SelectMany(report => report.Results)
            .Where(result => result.Replay?.Outcome == Outcome.Undecided).Select(result => result.Key).ToHashSet();
        return [.. run.CoveringTools.Where(tool => !undecided.Contains(tool.Key))];
    }

    private static HtmlPage Finish(
        HtmlPage page,
        Run run,
        IReadOnlyList<CheckReport> reports,
        IEnumerable<string> paths)
    {
        AddCommands(page, CommandText.Of(run.Arguments), reports.Count > 0 ? paths : [], ToolsToSuggest(run, reports));
        if (reports.Count > 0)
        {
            AddCodes(page, [.. reports.Select(report => (Caption(report), report))]);
        }
        return page;
    }

    private static bool IsProved(CheckReport report) => report.IsAcceptedByCSharp && report.Outcome != Outcome.Rejected;

    private static string Caption(CheckReport report) =>
        $"{report.Label}: "
        + $"{report.Certificate.Headline}{(IsProved(report) ? "" : $" ({CheckReport.Word(report.Outcome)})")}";

    private static void AddClaims(HtmlPage page, CheckReport report)
    {
        page.Table(report.Grid());
        page.List([
            .. IsProved(report) && !report.Certificate.IsSettled
                ? ["undecided: these bounds are proved, but not exact"]
                : Array.Empty<string>(),
            .. report.Footnotes(),
            .. report.Certificate.Subject.Notes,
        ]);
    }

    private static void AddPictures(HtmlPage page, CheckReport report)
    {
        // A picture marks the witness as a fact.
        if (IsProved(report))
        {
            page.Pictures(report.Certificate);
        }
    }
}
