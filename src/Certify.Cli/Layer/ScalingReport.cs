using Certify.Checker.Certificates;
using Certify.Cli.Reports;
using Certify.Pictures;

namespace Certify.Cli.Layer;

/// <summary>The sizes of layer codes against the sizes of their inputs.</summary>
/// <param name="Rows">By dimension, then by the size of the input.</param>
/// <param name="Asked">How many rows a run that is not stopped gives.</param>
internal sealed record ScalingReport(IReadOnlyList<ScalingRow> Rows, int Asked)
{
    private const string Caveat =
        "The sizes come from the layout and the size formula. No code was built, and nothing here is certified.";

    private const string Bound =
        "The Bravyi-Poulin-Terhal (BPT) bound says that k d^(2/(D-1)) = O(N) for a code of N qubits that "
        + "is local in D dimensions. "
        + "An input whose k and d grow as n gives an output whose k grows as n and whose d as "
        + "n^((D-1)/(D-2)), so N must grow at least as n^(D/(D-2)). "
        + "The BPT lines are that power with constant 1. A level ratio means that a family with such k and "
        + "d would meet the bound; "
        + "a family with less, such as the toric codes, takes as much room and does not meet it.";

    public bool IsComplete => Rows.Count == Asked;

    public Json ToJson() => Json.Object(("complete", IsComplete), ("rows", Json.Array(Rows, row => row.ToJson())));

    public string ToText()
    {
        string[][] table = Table();
        var lines = table.Select(row =>
            string.Join("  ", row.Select((cell, column) => cell.PadLeft(table.Max(other => other[column].Length)))));
        return string.Concat(lines.Concat(Findings()).Append(Caveat).Select(line => line + "\n"));
    }

    public HtmlPage ToPage(string command)
    {
        var dimensions = Rows.GroupBy(row => row.Dimension).ToList();
        PlotAxis inputs = new("qubits of the input, n", IsLogarithmic: true);
        HtmlPage page = new("The size of layer codes");
        page.Paragraph(Caveat);
        page.List(Findings());
        page.Picture(new ScatterPlot("N against n", inputs, new("qubits of the layer code, N", IsLogarithmic: true), [
            .. dimensions.Select(rows => Series($"D = {rows.Key}", rows, row => (double)row.Qubits)),
            .. dimensions.Select(rows => Series($"BPT, D = {rows.Key}", rows, row => row.Bound))]).ToSvg());
        page.Paragraph(Bound);
        page.Picture(new ScatterPlot("The ratio to the BPT line", inputs, new("N / n^(D/(D-2))", IsLogarithmic: true), [
            .. dimensions.Select(rows => Series($"D = {rows.Key}", rows, row => row.Ratio))]).ToSvg());
        page.Heading("Sizes");
        page.Paragraph(
            "The input's qubits sit on a grid of length L. Each becomes a surface code of L_X by L_Z vertices.");
        page.Table(Table());
        page.Heading("To repeat");
        page.Command(command);
        return page;
    }

    private static PlotSeries Series(string name, IEnumerable<ScalingRow> rows, Func<ScalingRow, double> value) =>
        new(
            name,
            [.. rows.Select(row => new PlotPoint(row.InputQubits, value(row), $"{row.Input}: {value(row):G4}"))],
            IsJoined: true);

    private string[][] Table() => [ScalingRow.Header, .. Rows.Select(row => row.Cells())];

    /// <summary>Small inputs share few colours, so only the largest show the exponent.</summary>
    private IEnumerable<string> Findings()
    {
        foreach (var rows in Rows.GroupBy(row => row.Dimension))
        {
            if (rows.DistinctBy(row => row.InputQubits).ToArray() is [.., var small, var large])
            {
                double slope = Math.Log(
                    (double)large.Qubits / (double)small.Qubits,
                    (double)large.InputQubits / small.InputQubits);
                yield return $"D = {rows.Key}: from n = {small.InputQubits} to {large.InputQubits}, N grows as "
                    + $"n^{slope:F2}; the Bravyi-Poulin-Terhal exponent D/(D-2) is {large.Exponent:F2}.";
            }
        }
        if (!IsComplete)
        {
            yield return $"The run was stopped after {Rows.Count} of {Asked} rows.";
        }
    }
}
