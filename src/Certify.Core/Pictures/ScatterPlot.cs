using System.Text;
using Certify.Checker.Certificates;
using Certify.Verdicts;

namespace Certify.Pictures;

/// <summary>The label is shown when the pointer rests on the point.</summary>
internal sealed record PlotPoint(double X, double Y, string Label = "");

/// <summary>Points of one colour, with a line through them in the order given if they are joined.</summary>
internal sealed record PlotSeries(string Name, IReadOnlyList<PlotPoint> Points, bool IsJoined = false);

internal sealed record ScatterPlot(string Title, PlotAxis X, PlotAxis Y, IReadOnlyList<PlotSeries> Series)
{
    private const int Left = 72,
        Top = 40,
        Across = 480,
        Down = 320,
        Bottom = Top + Down,
        Height = Bottom + 52,
        LineHeight = 20,
        LetterWidth = 8;
    private const int MaxLabelsPerPoint = 5;

    // From Okabe and Ito's palette, which readers with colour blindness can tell apart.
    private static readonly string[] Colours =
    [
        "#0072b2",
        "#d55e00",
        "#009e73",
        "#cc79a7",
        "#e69f00",
        "#56b4e9",
        "#222",
    ];

    /// <summary>
    /// k against d, for the certificates that have both. A distance that is not exact stands at its proved lower bound.
    /// </summary>
    public static ScatterPlot OfCodes(IEnumerable<Certificate> certificates)
    {
        Certificate[] codes =
        [
            .. certificates.Where(code =>
                code.BoundsOn(Quantity.D) is not null
                && (code.BoundsOn(Quantity.K) ?? code.BoundsOn(Quantity.States)) is not null),
        ];
        var size = codes.All(code => code.BoundsOn(Quantity.K) is not null) ? Quantity.K : Quantity.States;
        return new(
            $"{size} against d",
            new("distance d"),
            new(size == Quantity.K ? "logical qubits k" : "logical states K"),
            [
                .. codes
                    .GroupBy(code => code.BoundsOn(Quantity.D)!.Value.IsExact)
                    .OrderByDescending(group => group.Key)
                    .Select(group => new PlotSeries(
                        group.Key ? "d is exact" : "d is at least this",
                        [.. group.Select(Point)])),
            ]);

        PlotPoint Point(Certificate code) =>
            new(
                code.BoundsOn(Quantity.D)!.Value.Lower,
                code.BoundsOn(size)?.Lower ?? Math.Pow(2, code.BoundsOn(Quantity.K)!.Value.Lower),
                $"{code.Headline} {SubjectLabel.Of(code.Subject, recipeIsChecked: true)}");
    }

    public string ToSvg()
    {
        PlotSeries[] shown =
        [
            .. Series.Select(series =>
                series with
                {
                    Points = [.. series.Points.Where(point => X.Shows(point.X) && Y.Shows(point.Y))],
                }),
        ];
        double[] columns = X.Ticks(shown.SelectMany(series => series.Points).Select(point => point.X)),
            rows = Y.Ticks(shown.SelectMany(series => series.Points).Select(point => point.Y));
        int width =
            Left + Across + 48 + LetterWidth * shown.Select(series => series.Name.Length).DefaultIfEmpty().Max();
        StringBuilder svg = new($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{Height}" viewBox="0 0 {width} {Height}" role="img" font-family="sans-serif" font-size="13" fill="#222">
            <title>{Markup.Text(Title)}</title>
            <rect width="{width}" height="{Height}" fill="#fff"/>
            <text x="{Left}" y="{Top - 16}" font-weight="bold">{Markup.Text(Title)}</text>
            <path stroke="#e4e4e4" d="{string.Concat(columns.Select(tick => $"M{PlaceX(tick)} {Top}v{Down}"))}{string.Concat(rows.Select(tick => $"M{Left} {PlaceY(tick)}h{Across}"))}"/>
            <path stroke="#666" fill="none" d="M{Left} {Top}v{Down}h{Across}"/>
            <g text-anchor="middle">{string.Concat(columns.Select(tick => $"<text x=\"{PlaceX(tick)}\" y=\"{Bottom + LineHeight}\">{tick:G6}</text>"))}</g>
            <g text-anchor="end">{string.Concat(rows.Select(tick => $"<text x=\"{Left - 8}\" y=\"{PlaceY(tick)}\" dy=\"4\">{tick:G6}</text>"))}</g>
            <text x="{Left + Across / 2}" y="{Height - 10}" text-anchor="middle">{Markup.Text(X.Label)}</text>
            <text transform="translate(14 {Top + Down / 2}) rotate(-90)" text-anchor="middle">{Markup.Text(Y.Label)}</text>

            """);
        foreach (var (index, series) in shown.Index())
        {
            string colour = Colours[index % Colours.Length];
            int key = Top + 10 + index * LineHeight;
            svg.Append(
                    $"""<circle cx="{Left + Across + 24}" cy="{key}" r="5" fill="{colour}"/><text x="{Left + Across + 36}" y="{key + 4}">{Markup.Text(series.Name)}</text>"""
                )
                .Append('\n');
            if (series.IsJoined)
            {
                svg.Append(
                        $"""<polyline fill="none" stroke="{colour}" points="{string.Join(' ', series.Points.Select(point => $"{PlaceX(point.X)},{PlaceY(point.Y)}"))}"/>"""
                    )
                    .Append('\n');
            }
            foreach (var spot in series.Points.GroupBy(point => (point.X, point.Y), point => point.Label))
            {
                svg.Append(
                        $"""<circle cx="{PlaceX(spot.Key.X)}" cy="{PlaceY(spot.Key.Y)}" r="5" fill="{colour}" fill-opacity=".8"><title>{Hint([.. spot])}</title></circle>"""
                    )
                    .Append('\n');
            }
        }
        return svg.Append("</svg>\n").ToString();

        string PlaceX(double value) => $"{Left + Across * X.Fraction(value, columns):0.#}";

        string PlaceY(double value) => $"{Bottom - Down * Y.Fraction(value, rows):0.#}";
    }

    private static string Hint(string[] labels) =>
        string.Join('\n', labels.Take(MaxLabelsPerPoint).Select(Markup.Text))
        + (labels.Length > MaxLabelsPerPoint ? $"\nand {labels.Length - MaxLabelsPerPoint} more" : "");
}
