using System.Text;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Verdicts;

namespace Certify.Pictures;

/// <summary>
/// The checks as rows and the qubits as columns, with the lightest known logical operator below them.
/// </summary>
internal sealed class CheckMatrixPicture : IPicture
{
    private const int MaxCells = 360, Side = 720, MaxCellSize = 18, Margin = 12, LineHeight = 24, MinWidth = 520;

    public string Name => "checks";

    public bool Handles(Subject subject) => subject is CodeSubject;

    public string Draw(Subject subject, Certificate? certificate)
    {
        var code = ((CodeSubject)subject).Code;
        var logical = (certificate as CodeCertificate)
            ?.Evidence.OfType<WitnessEvidence>()
            .MinBy(witness => witness.Operator.Weight)
            ?.Operator;
        int rows = code.Symplectic.RowCount;
        // In a large code one square stands for a block of qubits and checks.
        int block = (Math.Max(code.Qubits, rows) + MaxCells - 1) / MaxCells,
            across = (code.Qubits + block - 1) / block,
            down = (rows + block - 1) / block;
        int size = Math.Min(MaxCellSize, Side / Math.Max(across, down)),
            top = Margin + LineHeight,
            bottom = top + down * size,
            strip = Math.Max(size, 10);
        int width = Math.Max(MinWidth, across * size + 2 * Margin),
            height = bottom + Margin + (logical is null ? 0 : strip + LineHeight + 4);

        StringBuilder svg = new($"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" font-family="sans-serif" font-size="13">
            <title>{Markup.Text($"The checks of {SubjectLabel.OfName(subject.Name)}")}</title>
            <rect width="{width}" height="{height}" fill="#fff"/>
            <text x="{Margin}" y="{top - 10}" fill="#222">{rows} checks (rows) on {code.Qubits} qubits{(block > 1 ? $", {block} x {block} to a square" : "")}:{Legend(code)}</text>
            <rect x="{Margin}" y="{top}" width="{across * size}" height="{down * size}" fill="#f4f4f4"/>

            """);
        if (logical is not null)
        {
            svg.Append(
                Squares(
                    logical.Letters().Select(item => (item.Qubit / block, 0)),
                    size,
                    top,
                    down * size + strip + 4,
                    "#ffe9a8"));
        }
        foreach (var letter in code
                .Generators.Index()
                .SelectMany(check =>
                    check.Item.Letters().Select(item => (item.Letter, Cell: (item.Qubit / block, check.Index / block))))
                .Distinct()
                .GroupBy(item => item.Letter, item => item.Cell))
        {
            svg.Append(Squares(letter, size, top, size, Colour(letter.Key)));
        }
        if (logical is not null)
        {
            svg.AppendJoin(
                "",
                logical
                    .Letters()
                    .GroupBy(item => item.Letter, item => (item.Qubit / block, 0))
                    .Select(letter => Squares(letter, size, bottom + 4, strip, Colour(letter.Key))));
            svg.Append(
                    $"""<text x="{Margin}" y="{height - Margin}" fill="#222">Marked: a logical operator of weight {logical.Weight}"""
                )
                .Append(
                    certificate!.BoundsOn(Quantity.D) is { IsExact: true }
                        ? ", which is the least"
                        : ", the lightest found"
                )
                .Append("</text>\n");
        }
        return svg.Append("</svg>\n").ToString();
    }

    // From Okabe and Ito's palette, which readers with colour blindness can tell apart.
    private static string Colour(char letter) => letter switch { 'X' => "#d55e00", 'Z' => "#0072b2", _ => "#009e73" };

    private static string Legend(StabilizerCode code) =>
        string.Concat(
            (code is CssCode ? "XZ" : "XYZ").Select(letter =>
                $""" <tspan fill="{Colour(letter)}" font-weight="bold">{letter}</tspan>"""
            )
        );

    private static string Squares(
        IEnumerable<(int Column, int Row)> cells,
        int size,
        int top,
        int height,
        string colour
    ) =>
        $"""<path fill="{colour}" d="{string.Concat(cells.Distinct().Select(cell => $"M{Margin + cell.Column * size} {top + cell.Row * size}h{size}v{height}h-{size}z"))}"/>"""
        + "\n";
}
