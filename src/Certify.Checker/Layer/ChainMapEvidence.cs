using Certify.Checker.Barrier;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Checker.Layer;

/// <summary>
/// Maps from a CSS code onto a smaller one, the input, that match their logical operators one to one.
/// They carry k, and lower bounds on the distances and energy barriers, over from the input's own certificate.
/// </summary>
internal sealed record ChainMapEvidence(CodeCertificate Input, SectorMaps X, SectorMaps Z) : StabilizerEvidence
{
    /// <summary>The most certificates that may lie one inside another's evidence.</summary>
    public const int MaxDepth = 4;

    public override string Kind => "chain-maps";

    public override IEnumerable<Certificate> Nested => [Input];

    public SectorMaps this[Sector sector] => sector == Sector.X ? X : Z;

    /// <summary>The input's claimed lower bound on a quantity; 0 if it claims none.</summary>
    public int InputBound(Quantity quantity) => Input.Claims[quantity]?.Lower ?? 0;

    /// <summary>
    /// Each slice sends a logical to one of the input, and one qubit to at most <see cref="SectorMaps.Spread"/>.
    /// </summary>
    public int DistanceBound(Sector sector) =>
        (int)
            Math.Min(
                StabilizerCode.MaxQubits,
                this[sector].Slices.Count * Ceiling(InputBound(sector.Distance()), this[sector].Spread));

    /// <summary>
    /// A walk maps to a walk of the input. Each violated check becomes at most <see cref="SectorMaps.Growth"/>,
    /// and the image of a flip, made one qubit at a time, is never more than half undone.
    /// </summary>
    public int BarrierBound(Sector sector) =>
        this[sector].Syndromes is null
            ? 0
            : (int)Ceiling(
                Math.Max(0, InputBound(sector.Barrier()) - (long)InputDegree(sector) * (this[sector].Map.Spread / 2)),
                this[sector].Growth);

    /// <summary>The most checks of the input that one flip of the sector can violate.</summary>
    public int InputDegree(Sector sector) => Input.Code.Stabilizers(sector.Opposite()).Transpose.MaxRowWeight;

    /// <summary>The ids of the input's claims that the facts rest on.</summary>
    public IEnumerable<string> InputClaims() =>
        Asserts(Input.Code).Select(fact => fact.Quantity == Quantity.K ? "k" : $"{fact.Quantity}.lower");

    public override IEnumerable<Fact> Asserts(StabilizerCode code) =>
        Sectors
            .Of(code)
            .SelectMany(sector =>
                new Fact[]
                {
                    new(sector.Distance(), Bounds.AtLeast(DistanceBound(sector))),
                    new(sector.Barrier(), Bounds.AtLeast(BarrierBound(sector))),
                })
            .Where(fact => fact.Bounds.Lower > 0)
            .Prepend(new(Quantity.K, Bounds.Exactly(Input.Claims.K)));

    public override Json Content() => Json.Object(("input", Input.ToJson()), ("X", X.ToJson()), ("Z", Z.ToJson()));

    private static long Ceiling(long dividend, int divisor) => (dividend + divisor - 1) / divisor;

    public static ChainMapEvidence Read(JsonField json, StabilizerCode code, EvidenceKinds kinds)
    {
        var nested = json["input"];
        if (nested.Path.AsSpan().Count(".input") > MaxDepth)
        {
            throw nested.Error($"nests certificates deeper than the limit of {MaxDepth}");
        }
        nested["format"].Integer(Certificate.Format, Certificate.Format);
        if (code is not CssCode output || nested["subject"]["kind"].Text() != CodeSubject.CssKind)
        {
            throw json.Error("holds chain maps, which must join two CSS codes");
        }
        return new(
            CodeCertificate.Read(nested["subject"], nested["claims"], nested["evidence"], kinds),
            SectorMaps.Read(json["X"], Sector.X, output),
            SectorMaps.Read(json["Z"], Sector.Z, output));
    }
}
