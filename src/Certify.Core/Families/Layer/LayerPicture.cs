using System.Numerics;
using System.Text;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Pictures;
using Certify.Verdicts;

namespace Certify.Families.Layer;

/// <summary>
/// A layer code in space: each layer as translucent sheets, with the lightest known logical operator on them.
/// </summary>
internal sealed class LayerPicture : IPicture
{
    private const int MaxSheetsOfAKind = 1500, MaxDots = 5000, MinWidth = 700, LineHeight = 20, Footer = 3 * LineHeight;
    private const string XColour = "#d55e00", ZColour = "#0072b2", QubitColour = "#666";

    public string Name => "layers";

    public bool Handles(Subject subject) => LayerCode.Behind(subject) is not null;

    public string Draw(Subject subject, Certificate? certificate)
    {
        var layer = LayerCode.Behind(subject)!;
        var (layout, lattice) = (layer.Layout, layer.Stack.Lattice);
        LayerView view = new(lattice);
        int width = Math.Max(MinWidth, (int)view.Size.X), bottom = (int)view.Size.Y + LineHeight;
        StringBuilder svg = new($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{bottom + Footer}" viewBox="0 0 {width} {bottom + Footer}" role="img" font-family="sans-serif" font-size="13" fill="#222">
            <title>{Markup.Text($"The layers of {SubjectLabel.OfName(subject.Name)}")}</title>
            <rect width="{width}" height="{bottom + Footer}" fill="#fff"/>

            """);
        AppendSheets(svg, XColour, Walls(layout, Sector.X, view));
        AppendSheets(svg, ZColour, Walls(layout, Sector.Z, view));
        AppendSheets(
            svg,
            QubitColour,
            layout.Routing.Positions.Select(
                Vector2[] (point) =>
                    [
                        view.At(-1, point, -1),
                        view.At(view.End(Sector.X), point, -1),
                        view.At(view.End(Sector.X), point, view.End(Sector.Z)),
                        view.At(-1, point, view.End(Sector.Z)),
                    ]));

        List<string> captions =
        [
            $"{layer.Code.Qubits} qubits in {layout.Dimension} dimensions. "
                + $"A layer for each of the input's {Key(QubitColour, layout.Input.Qubits, "qubits")}, "
                + $"{Key(XColour, layout.Input.Hx.RowCount, "X checks")} and "
                + $"{Key(ZColour, layout.Input.Hz.RowCount, "Z checks")}.",
            (
                layout.Dimension == 3
                    ? ""
                    : "The two axes of a qubit's layer are drawn short, and the fillers are left out. ")
                + (
                    Sectors
                        .Of(layout.Input)
                        .Select(sector => Walls(layout, sector, view).Count())
                        .Append(layout.Input.Qubits)
                        .Max() > MaxSheetsOfAKind
                        ? $"Only {MaxSheetsOfAKind} sheets of a kind are drawn."
                        : ""),
        ];
        if ((certificate as CodeCertificate)
                ?.Evidence.OfType<WitnessEvidence>()
                .MinBy(witness => witness.Operator.Weight)
                ?.Operator is
            { Weight: <= MaxDots } logical)
        {
            svg.AppendJoin(
                "",
                logical
                    .X.Union(logical.Z)
                    .Select(qubit => lattice.Split(layer.Stack.Qubits.Sites[qubit]))
                    .Select(site => view.At(site.X, site.Point, site.Z))
                    .Select(dot =>
                        $"<circle cx=\"{dot.X:F0}\" cy=\"{dot.Y:F0}\" r=\"4\" fill=\"#f0e442\" stroke=\"#000\"/>\n"));
            captions.Add(
                $"Dots: a logical {(logical.Z.Length == 0 ? "X" : "Z")} of weight {logical.Weight}, "
                    + $"{(certificate!.BoundsOn(Quantity.D) is { IsExact: true } ? "which is the least" : "the lightest found")}."
            );
        }
        return svg.AppendJoin(
                "",
                captions
                    .Where(caption => caption.Length > 0)
                    .Select((caption, line) => $"<text x=\"12\" y=\"{bottom + line * LineHeight}\">{caption}</text>\n"))
            .Append("</svg>\n")
            .ToString();
    }

    /// <summary>One sheet above each line of each check's skeleton.</summary>
    private static IEnumerable<Vector2[]> Walls(Layout layout, Sector sector, LayerView view) =>
        from check in layout.Input.Stabilizers(sector).Rows.Index()
        from line in layout.SkeletonOf(check.Item).Lines.Order()
        let last = layout.Grid.With(line.Start, line.Axis, layout.Grid.Radix - 2)
        let top = view.End(sector.Opposite())
        let own = 2 * layout.Colours(sector)[check.Index]
        select Array.ConvertAll<(int Point, int Height), Vector2>(
            [(line.Start, -1), (last, -1), (last, top), (line.Start, top)],
            corner =>
                sector == Sector.X
                    ? view.At(own, corner.Point, corner.Height)
                    : view.At(corner.Height, corner.Point, own));

    private static void AppendSheets(StringBuilder svg, string colour, IEnumerable<Vector2[]> sheets)
    {
        Vector2[][] drawn = [.. sheets.Take(MaxSheetsOfAKind)];
        // The more sheets overlap, the fainter each must be.
        double opacity = Math.Min(0.13, 0.4 / Math.Sqrt(drawn.Length + 1));
        svg.Append(
                $"<g fill=\"{colour}\" fill-opacity=\"{opacity:F3}\" stroke=\"{colour}\" "
                    + $"stroke-opacity=\"{6 * opacity:F2}\">\n")
            .AppendJoin(
                "",
                drawn.Select(corners =>
                    "<polygon "
                    + $"points=\"{string.Join(' ', corners.Select(corner => $"{corner.X:F0},{corner.Y:F0}"))}\"/>\n"))
            .Append("</g>\n");
    }

    private static string Key(string colour, int count, string what) =>
        $"<tspan fill=\"{colour}\" font-weight=\"bold\">{count} {what}</tspan>";
}
