using System.Text;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Pictures;
using Certify.Recipes;
using Certify.Verdicts;

namespace Certify.Families.Bruhat;

/// <summary>
/// The sizes of the layers of a Bruhat interval and, if they are few enough, the covers among those that make the code.
/// </summary>
internal sealed class BruhatPicture : IPicture
{
    private const int Width = 760,
        Margin = 12,
        LineHeight = 17,
        BarLeft = 52,
        BarLength = 520,
        DotsLeft = 116,
        LayerGap = 76;
    private const int MaxRanksEachSide = 16, MaxDots = 260;

    public string Name => "bruhat";

    public bool Handles(Subject subject) => OriginOf(subject) is not null;

    public string Draw(Subject subject, Certificate? certificate)
    {
        LayerRoles roles = new(OriginOf(subject)!);
        StringBuilder body = new();
        int bottom = DrawSizes(body, roles);
        if (Ranks(roles, roles.Reach).All(rank => roles.Interval.Size(rank) <= MaxDots))
        {
            bottom = DrawCovers(
                body,
                roles,
                (certificate as CodeCertificate)
                    ?.Evidence.OfType<WitnessEvidence>()
                    .MinBy(witness => witness.Operator.Weight)
                    ?.Operator,
                bottom);
        }
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{bottom + Margin}" viewBox="0 0 {Width} {bottom + Margin}" role="img" font-family="sans-serif" font-size="13" fill="#222">
            <title>{Markup.Text($"The Bruhat layers of {SubjectLabel.OfName(subject.Name)}")}</title>
            <rect width="{Width}" height="{bottom + Margin}" fill="#fff"/>
            {body}</svg>

            """;
    }

    /// <summary>A subject read from a certificate has only its recipe to say where it came from.</summary>
    private static BruhatOrigin? OriginOf(Subject subject) =>
        subject switch
        {
            CodeSubject { Origin: null, Recipe: { } recipe }
                when RecipeCall.TryParse(recipe)?.Name is "bruhat" or "splice" or "fold" or "metacheck" => (
                RecipeBuilder.WithoutFiles().Build(recipe) as CodeSubject)?.Origin as BruhatOrigin,
            _ => (subject as CodeSubject)?.Origin as BruhatOrigin,
        };

    /// <summary>From the top down.</summary>
    private static int[] Ranks(LayerRoles roles, int reach) =>
        [
            .. Enumerable.Sequence(
                Math.Min(roles.Interval.Height, roles.Middle + reach),
                Math.Max(0, roles.Middle - reach),
                -1),
        ];

    private static int DrawSizes(StringBuilder svg, LayerRoles roles)
    {
        int[] ranks = Ranks(roles, MaxRanksEachSide);
        int largest = ranks.Max(roles.Interval.Size), y = Margin + LineHeight;
        Caption(
            svg,
            y - 4,
            $"Elements by rank: {roles.Interval.LayerSizes.Sum()} in ranks 0 to {roles.Interval.Height}");
        foreach (int rank in ranks)
        {
            var (name, colour) = roles.Of(rank);
            int size = roles.Interval.Size(rank), length = Math.Max(1, BarLength * size / largest);
            y += LineHeight;
            svg.Append(
                    $"""<text x="{BarLeft - 8}" y="{y}" text-anchor="end">{rank}</text><rect x="{BarLeft}" y="{y - 11}" width="{length}" height="13" fill="{colour}"/>"""
                )
                .Append($"""<text x="{BarLeft + length + 6}" y="{y}">{$"{size} {name}".TrimEnd()}</text>""")
                .Append('\n');
        }
        return y;
    }

    private static int DrawCovers(StringBuilder svg, LayerRoles roles, Pauli? logical, int top)
    {
        var interval = roles.Interval;
        int[] ranks = Ranks(roles, roles.Reach);
        Caption(
            svg,
            top + 2 * LineHeight,
            "Lines join an element to those that it covers."
                + (roles.IsSpliced ? " Hollow: spliced or deleted." : "")
                + (logical is null ? "" : $" Yellow: a logical operator of weight {logical.Weight}."));
        var covers = ranks.SkipLast(1).SelectMany(rank => interval.Down(rank).Rows.SelectMany((row, place) =>
            row.Select(lower => $"M{X(rank, place)} {Y(rank)}L{X(rank - 1, lower)} {Y(rank - 1)}")));
        svg.Append($"""<path fill="none" stroke="#999" stroke-width=".3" d="{string.Concat(covers)}"/>""").Append('\n');
        foreach (var (rank, place) in logical is null ? [] : roles.Elements(logical))
        {
            svg.Append($"""<circle cx="{X(rank, place)}" cy="{Y(rank)}" r="8" fill="#f0c419"/>""");
        }
        foreach (int rank in ranks.Where(rank => roles.Of(rank).Name.Length > 0))
        {
            var (name, colour) = roles.Of(rank);
            var lost = roles.Lost(rank);
            svg.Append(
                    $"""<text x="{Margin}" y="{Y(rank) + 4}">{rank}: {name}</text><g fill="{colour}" stroke="{colour}" stroke-width=".8">"""
                )
                .AppendJoin(
                    "",
                    Enumerable
                        .Range(0, interval.Size(rank))
                        .Select(place =>
                            $"""<circle cx="{X(rank, place)}" cy="{Y(rank)}" r="{Math.Min(4, Spacing(rank) / 3):0.#}"{(lost.Contains(place) ? " fill=\"#fff\"" : "")}/>"""
                        )
                )
                .Append("</g>\n");
        }
        return Y(ranks[^1]) + Margin;

        double Spacing(int rank) => (double)(Width - DotsLeft - Margin) / interval.Size(rank);

        string X(int rank, int place) => $"{DotsLeft + (place + 0.5) * Spacing(rank):0.#}";

        int Y(int rank) => top + 3 * LineHeight + Margin + (ranks[0] - rank) * LayerGap;
    }

    private static void Caption(StringBuilder svg, int y, string text) =>
        svg.Append($"""<text x="{Margin}" y="{y}">{text}</text>""").Append('\n');
}
