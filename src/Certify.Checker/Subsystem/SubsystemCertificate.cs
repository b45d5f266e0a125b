using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Checker.Subsystem;

/// <summary>The evidence about the dressed logicals of one sector.</summary>
/// <param name="Sector">X or Z where the gauge generators are CSS, and else Pauli.</param>
/// <param name="Proof">
/// The ranks of the sector's gauge generators and of the opposite stabilizers, and a lower bound.
/// </param>
/// <param name="Witness">
/// A dressed logical, and a partner that commutes with the gauge generators; null if k = 0.
/// </param>
internal sealed record SubsystemSide(Sector Sector, LowerBoundProof Proof, WitnessEvidence? Witness)
{
    public Bounds Shown => new(Proof.Lower, Witness?.Operator.Weight ?? Bounds.Unbounded);

    public Json ToJson() => Json.Object(("witness", Witness?.Content()), ("code", Proof.ToJson()));
}

/// <summary>The parameters of a subsystem code. Its distances are the dressed ones.</summary>
internal sealed record SubsystemCertificate(
    SubsystemCode Code,
    CodeClaims Claims,
    int GaugeQubits,
    StabilizerGroup Stabilizers,
    IReadOnlyList<SubsystemSide> Sides) : Certificate
{
    public const string GaugeClaim = "gauge";

    public override Subject Subject => Code;

    public override string Headline => $"{Claims.Headline} with {GaugeText}";

    public override bool IsSettled => Claims[Quantity.D] is null or { IsExact: true };

    public int GaugeRank => Sides.Sum(side => side.Proof.Trivial.Basis.RowCount);

    public int StabilizerRank => Sides.Sum(side => side.Proof.Checks.Basis.RowCount);

    private string GaugeText => GaugeQubits == 1 ? "1 gauge qubit" : $"{GaugeQubits} gauge qubits";

    public static SubsystemCertificate Read(
        JsonField subject, JsonField claims, JsonField evidence, IReadOnlyList<LowerBoundKind> kinds)
    {
        var code = SubsystemCode.Read(subject);
        var stabilizers = StabilizerGroup.Read(evidence["stabilizers"], code.Gauge);
        claims.RequireOnly(["n", "k", GaugeClaim, .. CodeClaims.Distances(code.Gauge).Select(each => each.Name)]);
        claims["n"].Integer(code.Gauge.Qubits, code.Gauge.Qubits);
        SubsystemSide[] sides = [.. Sectors.Of(code.Gauge).Select(sector => ReadSide(evidence[$"{sector}"], sector))];
        return new(code, CodeClaims.Read(claims, GaugeClaim), claims[GaugeClaim].Integer(), stabilizers, sides);

        SubsystemSide ReadSide(JsonField json, Sector sector) => new(
            sector,
            LowerBoundProof.Read(json["code"], code.Problem(stabilizers.Generators, sector), kinds),
            json.Optional("witness") is { } witness ? WitnessEvidence.Read(witness, code.Gauge) : null);
    }

    /// <summary>
    /// The distances that the sides show. One of the two parts of a dressed logical is one, and no heavier.
    /// </summary>
    public static IReadOnlyList<Fact> Distances(IReadOnlyList<SubsystemSide> sides)
    {
        Bounds least = new(sides.Min(side => side.Shown.Lower), sides.Min(side => side.Shown.Upper));
        var pure = sides.Where(side => side.Sector != Sector.Pauli);
        return [new(Quantity.D, least), .. pure.Select(side => new Fact(side.Sector.Distance(), side.Shown))];
    }

    public DistanceProblem Problem(Sector sector) => Code.Problem(Stabilizers.Generators, sector);

    public override IReadOnlyList<Claim> ListClaims() =>
    [
        new(GaugeClaim, $"the gauge generators on n = {Claims.N} qubits leave {GaugeText}"),
        .. Claims.Itemized().Select(item => item.Claim),
    ];

    public override IEnumerable<Fact> Facts =>
    [
        .. Claims.Facts(),
        new(Quantity.Gauge, Bounds.Exactly(GaugeQubits)),
        new(Quantity.MaxWeight, Bounds.Exactly(Code.Gauge.MaxCheckWeight)),
    ];

    public override Json ClaimsToJson() =>
        Json.Object([.. Claims.ToJson(CodeClaims.Distances(Code.Gauge)).Members, (GaugeClaim, GaugeQubits)]);

    public override Json EvidenceToJson() => Json.Object(
        [("stabilizers", Stabilizers.ToJson()), .. Sides.Select(side => ($"{side.Sector}", (Json?)side.ToJson()))]);
}
