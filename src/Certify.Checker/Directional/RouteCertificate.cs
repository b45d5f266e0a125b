using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;

namespace Certify.Checker.Directional;

/// <summary>
/// The question whether some word has these offsets, in any order and with these repeats. An offset is the sum of the
/// two ends of a step, so it names an edge of the grid, and a route is a trail from the origin through all of them.
/// </summary>
internal sealed record RouteSubject(GridVector[] Offsets) : Subject
{
    public const string RouteKind = "route";

    public override string Kind => RouteKind;

    /// <summary>The two neighbours whose sum is the offset, which must have an odd sum of coordinates.</summary>
    public static GridVector[] Ends(GridVector offset) => [offset.Half, offset - offset.Half];

    public override Json Content() => Json.Object(("offsets", Offsets.ToJson()));
}

/// <summary>A word, or one of the three obstacles of Euler's theorem.</summary>
internal abstract record RouteEvidence
{
    public abstract Json ToJson();

    public static RouteEvidence Read(JsonField json) => json["kind"].Text() switch
    {
        "word" => new Realized(json["word"].Word()),
        "not-a-step" => new NotAStep(json["offset"].Vector()),
        "two-ends" => new TwoEnds(json["first"].Vector(), json["second"].Vector()),
        "unreachable" => new Unreachable(json["region"].Vectors(), json["offset"].Vector()),
        _ => throw json["kind"].Error("must be word, not-a-step, two-ends or unreachable"),
    };

    internal sealed record Realized(Word Word) : RouteEvidence
    {
        public override Json ToJson() => Json.Object(("kind", "word"), ("word", Word.ToString()));

        public override string ToString() => $"the word {Word} has these offsets";
    }

    /// <summary>The offset has an even sum of coordinates.</summary>
    internal sealed record NotAStep(GridVector Offset) : RouteEvidence
    {
        public override Json ToJson() => Json.Object(("kind", "not-a-step"), ("offset", Offset.ToJson()));

        public override string ToString() => $"no step has the offset {Offset}, whose coordinates have an even sum";
    }

    /// <summary>Two points that each lie on an odd number of the edges, where the origin counts one more.</summary>
    internal sealed record TwoEnds(GridVector First, GridVector Second) : RouteEvidence
    {
        public override Json ToJson() =>
            Json.Object(("kind", "two-ends"), ("first", First.ToJson()), ("second", Second.ToJson()));

        public override string ToString() =>
            $"counting the steps into and out of each point, a route would have to end at both {First} and "
            + $"{Second}";
    }

    /// <summary>The region holds the origin, no edge leaves it, and the offset's edge is outside.</summary>
    internal sealed record Unreachable(GridVector[] Region, GridVector Offset) : RouteEvidence
    {
        public override Json ToJson() =>
            Json.Object(("kind", "unreachable"), ("region", Region.ToJson()), ("offset", Offset.ToJson()));

        public override string ToString() =>
            $"no chain of these steps leads from the origin to the step with offset {Offset}";
    }
}

internal sealed record RouteCertificate(RouteSubject Route, bool Possible, RouteEvidence Evidence) : Certificate
{
    public override Subject Subject => Route;

    public override string Headline =>
        $"{(Possible ? "a" : "no")} route has the offsets {GridVector.Describe(Route.Offsets)}";

    private string Verdict => Possible ? VerdictClaim.Possible : VerdictClaim.Impossible;

    public override IReadOnlyList<Claim> ListClaims() => [new(Verdict, Headline)];

    public override Json ClaimsToJson() => VerdictClaim.ToJson(Verdict);

    public override Json EvidenceToJson() => Evidence.ToJson();

    public static RouteCertificate Read(JsonField subject, JsonField claims, JsonField evidence)
    {
        var offsets = subject["offsets"].Vectors();
        if (offsets.Length is 0 or > Word.MaxLength)
        {
            throw subject["offsets"].Error($"must list from 1 to {Word.MaxLength} offsets");
        }
        var found = RouteEvidence.Read(evidence);
        return VerdictClaim.Matching(
            claims,
            new RouteCertificate(
                Subject.Labelled(new RouteSubject(offsets), subject),
                found is RouteEvidence.Realized,
                found));
    }
}
