using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using Certify.Checker.Stabilizer;
using Certify.Pictures;
using Certify.Verdicts;

namespace Certify.Families.Directional;

/// <summary>
/// A directional code on its torus, north up: the layout, the route of one ancilla, and the lightest known logical
/// operator.
/// </summary>
internal sealed class TorusPicture : IPicture
{
    private const int MaxSide = 160,
        Side = 840,
        MinPitch = 6,
        MaxPitch = 30,
        Margin = 12,
        LineHeight = 20,
        MinWidth = 560;

    // From Okabe and Ito's palette, which readers with colour blindness can tell apart.
    private const string XColour = "#d55e00", ZColour = "#0072b2", RouteColour = "#009e73", WitnessColour = "#f0c419";

    public string Name => "torus";

    public bool Handles(Subject subject) =>
        subject is CodeSubject { Origin: DirectionalCode { Torus: { Width: <= MaxSide, Height: <= MaxSide } } };

    public string Draw(Subject subject, Certificate? certificate)
    {
        var (word, torus, layout) = (DirectionalCode)((CodeSubject)subject).Origin!;
        var logical = (certificate as CodeCertificate)
            ?.Evidence.OfType<WitnessEvidence>()
            .MinBy(witness => witness.Operator.Weight)
            ?.Operator;
        GridVector[] data = [.. torus.Cosets.Where(site => site.HasEvenSum)],
            ancillas = [.. torus.Cosets.Where(site => !site.HasEvenSum)];
        var start = CentredStart(word, torus);
        string[] captions =
        [
            .. Captions(word, torus, start),
            .. logical is null
                ? []
                : new[]
                {
                    $"{Key(WitnessColour, "●")} {(logical.Z.Length == 0 ? "an X" : "a Z")} logical operator of "
                        + $"weight {logical.Weight}, "
                        + (
                            certificate!.BoundsOn(Quantity.D) is { IsExact: true }
                                ? "which is the least"
                                : "the lightest found"),
                },
        ];
        int pitch = Math.Clamp(Side / Math.Max(torus.Width, torus.Height), MinPitch, MaxPitch),
            bottom = Margin + pitch * torus.Height;
        int width = Math.Max(MinWidth, pitch * torus.Width + 2 * Margin),
            height = bottom + Margin + LineHeight * captions.Length;
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="sans-serif" font-size="13" fill="#222">
            <title>{Markup.Text($"The torus of {SubjectLabel.OfName(subject.Name)}")}</title>
            <rect width="{width}" height="{height}" fill="#fff"/>
            <g transform="translate({Margin + pitch / 2.0} {bottom - pitch / 2.0}) scale({pitch} -{pitch})" fill="none">
            <rect x="-.5" y="-.5" width="{torus.Width}" height="{torus.Height}" fill="#f7f7f7" stroke="#888" stroke-width=".05" stroke-dasharray=".3 .2"/>
            {Marks("witness", logical?.X.Union(logical.Z).Select(qubit => data[qubit]) ?? [], WitnessColour, "round", 1)}
            <path class="route" stroke="{RouteColour}" stroke-width=".14" stroke-linecap="round" d="{Route(word, torus, start)}"/>
            {Marks("start", [torus.Reduce(start)], RouteColour, "square", .62)}
            {Marks("check", GridVector.OddOnes(word.Offsets().Select(offset => torus.Reduce(start + offset))), RouteColour, "round", .58)}
            {Marks("data", data, "#333", "round", .24)}
            {Marks("x", ancillas.Where(layout.IsX), XColour, "square", .28)}
            {Marks("z", ancillas.Where(site => !layout.IsX(site)), ZColour, "square", .28)}
            </g>
            {string.Join('\n', captions.Select((caption, line) => $"<text x=\"{Margin}\" y=\"{bottom + LineHeight * (line + 1)}\">{caption}</text>"))}
            </svg>

            """;
    }

    private static IEnumerable<string> Captions(Word word, GridLattice torus, GridVector start) =>
        [
            $"The torus is glued by {string.Join(" and ", torus.Basis)}; (0,0) is at the lower left.",
            $"{Key("#333", "●")} data qubit, {Key(XColour, "■")} X ancilla, {Key(ZColour, "■")} Z ancilla",
            $"{Key(RouteColour, "●")} the route {word} of the ancilla at {torus.Reduce(start)}, "
                + "and the qubits of its check",
        ];

    private static string Key(string colour, string symbol) => $"""<tspan fill="{colour}">{symbol}</tspan>""";

    /// <summary>The ancilla whose route crosses the edges of the picture least, or nearly.</summary>
    private static GridVector CentredStart(Word word, GridLattice torus)
    {
        GridVector[] sites = [GridVector.Zero, 2 * word.End, .. word.Offsets()];
        GridVector start = new GridVector(
            torus.Width - 1 - sites.Min(site => site.X) - sites.Max(site => site.X),
            torus.Height - 1 - sites.Min(site => site.Y) - sites.Max(site => site.Y)).Half;
        return start.HasEvenSum ? start + new GridVector(1, 0) : start;
    }

    // A step passes a data qubit and reaches the next ancilla. Each move is drawn from both its ends, so it may cross
    // an edge.
    private static string Route(Word word, GridLattice torus, GridVector at)
    {
        List<string> halves = [];
        foreach (var move in word.Letters.SelectMany(letter => Enumerable.Repeat(Word.Step(letter), 2)))
        {
            halves.AddRange(Half(torus.Reduce(at), move), Half(torus.Reduce(at + move), -move));
            at += move;
        }
        return string.Concat(halves);

        static string Half(GridVector from, GridVector move) => $"M{from.X} {from.Y}l{move.X / 2.0} {move.Y / 2.0}";
    }

    // A line of no length shows just its caps.
    private static string Marks(string name, IEnumerable<GridVector> sites, string colour, string cap, double size) =>
        $"""<path class="{name}" stroke="{colour}" stroke-width="{size}" stroke-linecap="{cap}" d="{string.Concat(sites.Select(site => $"M{site.X} {site.Y}h0"))}"/>""";
}
