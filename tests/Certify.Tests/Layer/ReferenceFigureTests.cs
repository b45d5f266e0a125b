using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Layer;
using Certify.Checker.Stabilizer;
using Certify.Families.Barrier;
using Certify.Families.Layer;
using Certify.Families.Stabilizer;
using Certify.Proving;
using Certify.Tests.Harness;

namespace Certify.Tests.Layer;

/// <summary>Figures that a separate prototype of the construction gave, all with side 1 unless a side is named.</summary>
public class ReferenceFigureTests
{
    /// <summary>The searches of larger outputs take seconds each.</summary>
    private const int QuickQubits = 800;

    [Fact]
    public void The_smallest_example_has_these_very_checks()
    {
        var layer = LayerInputs.Build("422", 4);
        Assert.Equal([[0, 1, 4, 9], [0, 2, 6, 10], [1, 3, 5], [2, 3, 7], [8, 9, 10, 11]], layer.Code.Hx.Rows);
        Assert.Equal([[0, 1, 2, 3], [4, 8, 9], [6, 8, 10], [1, 5, 9, 11], [2, 7, 10, 11]], layer.Code.Hz.Rows);
        Assert.Equal(
            "0010 0100 0120 0210 0000 0200 0020 0220 0010 0100 0120 0210",
            string.Join(' ', Enumerable.Range(0, 12).Select(qubit => string.Concat(Placement.Site(layer.Placement().Qubits, qubit)))));
    }

    [Theory]
    [InlineData(1, "04 12 16 25 35 36 56")]
    [InlineData(0, "02 06 15 24 26 34 45 46")]
    public void The_packets_of_the_Steane_code_turn_at_these_heights(int height, string packets)
    {
        var routing = LayerInputs.LayoutOf("steane", 5).Routing;
        Assert.All(packets.Split(' '), packet => Assert.Equal(2 * height, routing.Height(packet[0] - '0', packet[1] - '0')));
    }

    [Fact]
    public void The_checks_of_a_toric_code_share_these_colours()
    {
        var layout = LayerInputs.LayoutOf("toric(4)", 5);
        foreach (var sector in Sectors.Of(layout.Input))
        {
            Assert.Equal(("0123456723016745", "0000000011111111"), (string.Concat(layout.Colours(sector)), string.Concat(layout.Levels(sector))));
        }
    }

    [Theory]
    [InlineData("422", 3, 4, 1, 1, 10, 2, 4, 4, 12, 12, 2, 4)]
    [InlineData("422", 4, 2, 1, 1, 12, 2, 5, 5, 18, 18, 2, 4)]
    [InlineData("422", 5, 2, 1, 1, 28, 2, 14, 14, 54, 54, 2, 5)]
    [InlineData("steane", 3, 7, 3, 3, 283, 1, 141, 141, 558, 558, 2, 6)]
    [InlineData("steane", 4, 3, 3, 3, 407, 1, 203, 203, 864, 864, 2, 8)]
    [InlineData("steane", 5, 2, 3, 3, 379, 1, 191, 191, 817, 817, 2, 8)]
    [InlineData("shor", 3, 9, 2, 6, 489, 1, 210, 278, 854, 982, 2, 6)]
    [InlineData("shor", 4, 3, 2, 6, 517, 1, 222, 294, 958, 1094, 2, 8)]
    [InlineData("shor", 5, 3, 2, 6, 1305, 1, 534, 778, 2510, 3006, 2, 9)]
    [InlineData("surface 3", 3, 9, 4, 4, 697, 1, 348, 348, 1334, 1334, 2, 6)]
    [InlineData("surface 3", 4, 3, 4, 4, 669, 1, 334, 334, 1314, 1314, 2, 8)]
    [InlineData("surface 3", 5, 3, 4, 4, 1520, 1, 762, 764, 3128, 3134, 2, 9)]
    [InlineData("toric(2)", 3, 8, 4, 4, 616, 2, 308, 308, 1264, 1264, 2, 6)]
    [InlineData("toric(2)", 4, 3, 4, 4, 770, 2, 376, 394, 1614, 1650, 2, 8)]
    [InlineData("toric(2)", 5, 2, 4, 4, 749, 2, 377, 380, 1644, 1650, 2, 7)]
    [InlineData("random 14", 3, 14, 6, 6, 2630, 2, 1314, 1314, 5355, 5356, 2, 6)]
    [InlineData("random 14", 4, 4, 6, 6, 3222, 2, 1625, 1595, 6876, 6817, 2, 8)]
    [InlineData("random 14", 5, 3, 6, 6, 5475, 2, 2804, 2747, 12271, 12138, 2, 10)]
    [InlineData("toric(3)", 3, 18, 9, 9, 7956, 2, 3978, 3978, 16074, 16074, 2, 6)]
    [InlineData("toric(3)", 4, 5, 9, 9, 9674, 2, 4825, 4849, 19958, 20006, 2, 9)]
    [InlineData("toric(3)", 5, 3, 9, 9, 10798, 2, 5422, 5411, 22774, 22750, 2, 10)]
    [InlineData("toric(4)", 3, 32, 16, 16, 46624, 2, 23312, 23312, 93760, 93760, 2, 6)]
    [InlineData("toric(4)", 4, 6, 15, 16, 42528, 2, 21254, 21274, 87262, 87302, 3, 9)]
    [InlineData("toric(4)", 5, 4, 8, 8, 27757, 2, 13938, 13907, 58000, 57934, 4, 10)]
    public void Built_outputs(string input, int dimension, int length, int sideX, int sideZ, int n, int k, int rowsX, int rowsZ, int onesX, int onesZ, int site, int weight)
    {
        var layer = LayerInputs.Build(input, dimension);
        AssertLayout(layer.Layout, length, sideX, sideZ, n);
        Assert.Equal((rowsX, rowsZ, onesX, onesZ), (layer.Code.Hx.RowCount, layer.Code.Hz.RowCount, layer.Code.Hx.EntryCount, layer.Code.Hz.EntryCount));
        AssertCertified(layer, n, k, site, weight);
        Assert.Equal(k, LayerInputs.KByElimination(layer.Code));
    }

    [SkippableTheory]
    [InlineData("422", 3, 1, 1)]
    [InlineData("422", 4, 2, 2)]
    [InlineData("422", 5, 3, 3)]
    [InlineData("steane", 3, 8, 7)]
    [InlineData("steane", 4, 12, 12)]
    [InlineData("steane", 5, 12, 12)]
    [InlineData("shor", 3, 6, 10)]
    [InlineData("shor", 4, 18, 8)]
    [InlineData("shor", 5, 20, 8)]
    [InlineData("surface 3", 3, 16, 8)]
    [InlineData("surface 3", 4, 14, 14)]
    [InlineData("surface 3", 5, 14, 14)]
    [InlineData("toric(2)", 3, 8, 8)]
    [InlineData("toric(2)", 4, 10, 10)]
    [InlineData("toric(2)", 5, 10, 10)]
    [InlineData("random 14", 3, 14, 12)]
    public void Exact_distances(string input, int dimension, int dX, int dZ)
    {
        LongRun.Require(LayerInputs.LayoutOf(input, dimension).Qubits > QuickQubits);
        var claims = Proofs.Of(LayerInputs.Build(input, dimension).ToSubject(), new() { SettleBothSides = true }).Claims;
        Assert.Equal((Bounds.Exactly(dX), Bounds.Exactly(dZ)), (claims[Quantity.DX], claims[Quantity.DZ]));
    }

    [SkippableTheory]
    [InlineData("422", 3, 0, 0)]
    [InlineData("422", 4, 1, 1)]
    [InlineData("422", 5, 1, 1)]
    [InlineData("steane", 3, 1, 1)]
    [InlineData("steane", 4, 1, 1)]
    [InlineData("steane", 5, 1, 1)]
    [InlineData("shor", 3, 1, 1)]
    [InlineData("shor", 4, 2, 1)]
    [InlineData("shor", 5, 2, 1)]
    [InlineData("surface 3", 3, 1, 1)]
    [InlineData("surface 3", 4, 1, 2)]
    [InlineData("surface 3", 5, 1, 2)]
    [InlineData("toric(2)", 3, 2, 2)]
    [InlineData("toric(2)", 4, 2, 2)]
    [InlineData("toric(2)", 5, 2, 2)]
    [InlineData("random 14", 3, 2, 2)]
    [InlineData("random 14", 4, 2, 2)]
    [InlineData("random 14", 5, 2, 2)]
    public void Exact_barriers(string input, int dimension, int x, int z)
    {
        LongRun.Require(LayerInputs.LayoutOf(input, dimension).Qubits > QuickQubits);
        var claims = Barriers(input, dimension);
        Assert.Equal((Bounds.Exactly(x), Bounds.Exactly(z)), (claims[Quantity.BarrierX], claims[Quantity.BarrierZ]));
    }

    [Theory]
    [InlineData(2, 3, 40, 2)]
    [InlineData(2, 4, 44, 4)]
    [InlineData(2, 5, 84, 5)]
    [InlineData(3, 3, 86, 3)]
    [InlineData(3, 4, 92, 6)]
    [InlineData(3, 5, 156, 7)]
    [InlineData(4, 3, 148, 4)]
    [InlineData(4, 4, 156, 8)]
    [InlineData(4, 5, 244, 9)]
    public void A_longer_side_gives_a_larger_distance(int side, int dimension, int n, int d)
    {
        var claims = Proofs.Of(LayerInputs.Build("422", dimension, side).ToSubject(), new ProverOptions().WithBarrier()).Claims;
        Assert.Equal((n, 2, Bounds.Exactly(d), Bounds.Exactly(d)), (claims.N, claims.K, claims[Quantity.DX], claims[Quantity.DZ]));
        Assert.Equal((Bounds.Exactly(1), Bounds.Exactly(1)), (claims[Quantity.BarrierX], claims[Quantity.BarrierZ]));
    }

    [Theory]
    [InlineData("toric(5)", 3, 50, 25, 25, 181300, 2, 6)]
    [InlineData("toric(6)", 3, 72, 36, 36, 546984, 2, 6)]
    [InlineData("toric(6)", 4, 9, 21, 21, 200360, 4, 9)]
    [InlineData("toric(8)", 4, 12, 40, 36, 1068150, 4, 8)]
    [InlineData("toric(5)", 5, 4, 25, 25, 210338, 2, 10)]
    [InlineData("toric(6)", 5, 5, 36, 36, 658215, 2, 10)]
    public void Large_outputs(string input, int dimension, int length, int sideX, int sideZ, int n, int site, int weight)
    {
        var layout = LayerInputs.LayoutOf(input, dimension);
        AssertLayout(layout, length, sideX, sideZ, n);
        if (LongRun.IsOn)
        {
            AssertCertified(LayerInputs.Build(layout), n, 2, site, weight);
        }
    }

    /// <summary>The prototype reached only these ranges. Ours must be as narrow.</summary>
    [SkippableTheory]
    [InlineData("random 14", 4, 14, 21, 26)]
    [InlineData("random 14", 5, 13, 26, 32)]
    [InlineData("toric(3)", 3, 18, 31, 31)]
    [InlineData("toric(3)", 4, 18, 35, 31)]
    [InlineData("toric(3)", 5, 18, 33, 33)]
    public void Ranges_of_distances(string input, int dimension, int lower, int upperX, int upperZ)
    {
        LongRun.Require();
        var claims = Proofs.Of(LayerInputs.Build(input, dimension).ToSubject(), new() { NodeBudget = 100_000_000, SettleBothSides = true }).Claims;
        AssertWithin(claims, new(Quantity.DX, new(lower, upperX)), new(Quantity.DZ, new(lower, upperZ)));
    }

    [SkippableTheory]
    [InlineData(3, 3, 5)]
    [InlineData(4, 2, 5)]
    [InlineData(5, 2, 5)]
    public void Ranges_of_barriers(int dimension, int lower, int upper)
    {
        LongRun.Require();
        AssertWithin(Barriers("toric(3)", dimension), new(Quantity.BarrierX, new(lower, upper)), new(Quantity.BarrierZ, new(lower, upper)));
    }

    private static void AssertWithin(CodeClaims claims, params Fact[] ranges) =>
        Assert.All(ranges, known => Assert.True(claims[known.Quantity]!.Value.Implies(known.Bounds), $"{known.Quantity} is {claims[known.Quantity]}"));

    private static CodeClaims Barriers(string input, int dimension)
    {
        var layer = LayerInputs.Build(input, dimension);
        var ranks = Sectors.Of(layer.Code).Select(sector => CodeProver.Rank(layer.Code, sector));
        return Certifier.Accepted(CodeCertificate.From(layer.ToSubject(), [.. ranks, .. BarrierAnalysis.Find(layer.Code, [], new() { NodeBudget = long.MaxValue })]), new()).Claims;
    }

    private static void AssertLayout(Layout layout, int length, int sideX, int sideZ, int n) =>
        Assert.Equal((length, sideX, sideZ, n), (layout.Grid.Length, layout.Side(Sector.X), layout.Side(Sector.Z), (int)layout.Qubits));

    private static void AssertCertified(LayerCode layer, int n, int k, int site, int weight)
    {
        var certificate = layer.Carried();
        var locality = certificate.Evidence.OfType<LocalityEvidence>().Single();
        Assert.Equal((n, k, 1, site, weight), (certificate.Claims.N, certificate.Claims.K, locality.Radius, locality.QubitsPerSite, locality.CheckWeight));
    }
}
