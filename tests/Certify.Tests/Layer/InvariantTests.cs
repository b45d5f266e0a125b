using Certify.Checker.Algebra;
using Certify.Checker.Barrier;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Layer;
using Certify.Checker.Stabilizer;
using Certify.Families.Layer;
using Certify.Families.Stabilizer;
using Certify.Proving;
using Certify.Tests.Harness;

namespace Certify.Tests.Layer;

/// <summary>What holds of every layer code, whatever its input and placement.</summary>
public class InvariantTests
{
    private const int Seeds = 30;

    public static TheoryData<int> RandomSeeds => [.. Enumerable.Range(0, Seeds)];

    [Theory]
    [InlineData("422")]
    [InlineData("steane")]
    [InlineData("shor")]
    [InlineData("toric(2)")]
    [InlineData("ring and a bare qubit")]
    [InlineData("checks of weight 1")]
    [InlineData("repeated checks")]
    [InlineData("no checks")]
    [InlineData("one qubit")]
    public void They_hold_of_chosen_inputs(string input)
    {
        foreach (int dimension in (int[])[3, 4, 5])
        {
            AssertInvariants(LayerInputs.LayoutOf(input, dimension));
        }
    }

    [Theory]
    [MemberData(nameof(RandomSeeds))]
    public void They_hold_of_random_inputs(int seed) => AssertInvariants(LayerInputs.Random((ulong)seed));

    [SkippableFact]
    public void They_hold_of_many_more_random_inputs()
    {
        LongRun.Require();
        Assert.All(Enumerable.Range(Seeds, 600), They_hold_of_random_inputs);
    }

    [Fact]
    public void The_random_inputs_share_colours_in_four_and_five_dimensions() => Assert.Equal([4, 5], Enumerable.Range(0, Seeds)
        .Select(seed => LayerInputs.Random((ulong)seed))
        .Where(layout => layout.Levels(Sector.X).Concat(layout.Levels(Sector.Z)).Any(level => level > 0))
        .Select(layout => layout.Dimension).Distinct().Order());

    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    public void Checks_that_share_a_colour_keep_apart(int dimension)
    {
        var layout = LayerInputs.LayoutOf("toric(4)", dimension);
        Assert.Contains(layout.Levels(Sector.X), level => level > 0);
        AssertColouring(layout);
    }

    [Theory]
    [InlineData("422", 3, 1)]
    [InlineData("422", 3, 3)]
    [InlineData("422", 5, 2)]
    [InlineData("ring", 4, 2)]
    [InlineData("repeated checks", 4, 1)]
    [InlineData("steane", 3, 1)]
    [InlineData("toric(2)", 3, 1)]
    public void Exact_values_lie_within_the_bounds_carried_over(string input, int dimension, int side) => AssertExactWithinBounds(LayerInputs.LayoutOf(input, dimension, side));

    [Fact]
    public void Exact_values_of_random_inputs_lie_within_the_bounds_carried_over()
    {
        Layout[] small = [.. Enumerable.Range(0, 150).Select(seed => LayerInputs.Random((ulong)seed))
            .Where(layout => layout.Qubits < 400 && LayerInputs.KByElimination(layout.Input) > 0).Take(15)];
        Assert.Equal(15, small.Length);
        Assert.All(small, AssertExactWithinBounds);
    }

    private static void AssertInvariants(Layout layout)
    {
        var layer = LayerInputs.Build(layout);
        var (code, dimension) = (layer.Code, layout.Dimension);
        Assert.Null(code.DescribeAnticommutingPair());
        Assert.Equal(layout.Qubits, code.Qubits);
        Assert.True(LayerSize.AtLeast(layout.Input, layout.Grid, 1) <= code.Qubits);
        Assert.Equal(LayerInputs.KByElimination(layout.Input), LayerInputs.KByElimination(code));
        AssertColouring(layout);

        var locality = LocalityChecker.Measure(code, layer.Placement());
        Assert.InRange(locality.Radius, 0, 1);
        Assert.InRange(locality.QubitsPerSite, 1, 2 * (dimension - 2));
        Assert.InRange(locality.CheckWeight, 0, 3 * dimension - 3);
        Assert.InRange(locality.ChecksPerQubit, 0, Math.Max(6, 2 * dimension - 1));

        foreach (var sector in Sectors.Of(code))
        {
            // A qubit listed twice would cancel, and leave fewer ones than terms.
            var links = Wiring.Gluing(layer.Stack, sector).Concat(Wiring.Defects(layer.Stack, sector));
            Assert.Equal(Wiring.Checks(layer.Stack, sector, []).EntryCount + links.Count(), code.Stabilizers(sector).EntryCount);
            AssertPeeling(layer, sector);
            AssertChainMaps(layer, sector);
        }
        AssertCarriedBounds(layout, layer.Carried(barrier: true));
    }

    private static void AssertColouring(Layout layout)
    {
        foreach (var sector in Sectors.Of(layout.Input))
        {
            var checks = layout.Input.Stabilizers(sector).Rows.Select((row, index) =>
                (Skeleton: layout.SkeletonOf(row), Colour: layout.Colours(sector)[index], Level: layout.Levels(sector)[index])).ToList();
            Assert.Distinct(checks.SelectMany(check => check.Skeleton.Lines.Select(line => (check.Colour, line))));
            Assert.Distinct(checks.SelectMany(check => check.Skeleton.Planes.Select(plane => (check.Colour, check.Level, plane))));
        }
    }

    private static void AssertPeeling(LayerCode layer, Sector sector)
    {
        for (int check = 0; check < layer.Layout.Input.Stabilizers(sector).RowCount; check++)
        {
            CheckLayer complex = new(layer, sector, check);
            Assert.Equal(
                layer.Stack.Qubits.In(layer.Stack.CheckLayer(sector, check)),
                complex.Tree(layer.Layout.Levels(sector)[check]).Concat(complex.Peel()).Select(step => step.Qubit).Order());
        }
    }

    /// <summary>The three equations at every level; a certificate holds the syndrome map of level 0 alone.</summary>
    private static void AssertChainMaps(LayerCode layer, Sector sector)
    {
        var (input, output, opposite) = (layer.Layout.Input, layer.Code, sector.Opposite());
        Projection projection = new(layer, sector), mirror = new(layer, opposite);
        SparseMatrix[] lifts = [.. Enumerable.Range(0, mirror.Levels).Select(level => mirror.Map(level).Qubits)];
        for (int level = 0; level < projection.Levels; level++)
        {
            var (p, t) = projection.Map(level);
            Assert.True(p.Times(output.Stabilizers(sector).Transpose).SameAs(input.Stabilizers(sector).Transpose.Times(t)));
            Assert.True(input.Stabilizers(opposite).Times(p).SameAs(projection.Syndromes(level).Times(output.Stabilizers(opposite))));
            Assert.All(lifts, lift => Assert.True(p.Times(lift.Transpose).SameAs(SparseMatrix.Identity(input.Qubits))));
        }
    }

    /// <summary>The certificate's bounds are at least as good as the closed formulas.</summary>
    private static void AssertCarriedBounds(Layout layout, CodeCertificate carried)
    {
        var (given, found) = (carried.Evidence.OfType<ChainMapEvidence>().Single().Input.Claims, carried.Claims);
        Assert.Equal(given.K, found.K);
        foreach (var sector in given.K == 0 ? [] : Sectors.Of(layout.Input))
        {
            int w = layout.Input.Stabilizers(sector).MaxRowWeight, q = layout.Input.Stabilizers(sector.Opposite()).Transpose.MaxRowWeight;
            int side = layout.Side(sector.Opposite()), route = (layout.Grid.Length - 1) << (layout.Grid.Axes - 1), half = Math.Max(1, w / 2);
            int d = given[sector.Distance()]!.Value.Lower, barrier = given[sector.Barrier()]!.Value.Lower;
            Assert.True(found[sector.Distance()]!.Value.Implies(new(side * ((d + half - 1) / half), d * (side + q * route))));
            int least = (int)Math.Ceiling((barrier - q * (Math.Max(0, w - 1) / 2)) / Math.Max(Math.Max(1, q), w * q / 2.0));
            Assert.True(found[sector.Barrier()]!.Value.Implies(new(least, barrier + q / 2 + 2)));
        }
    }

    /// <summary>The exact values come from the bare matrices, by the prover that knows nothing of layers.</summary>
    private static void AssertExactWithinBounds(Layout layout)
    {
        var layer = LayerInputs.Build(layout);
        var (carried, exact) = (layer.Carried(barrier: true).Claims, Proofs.Of(new CodeSubject(layer.Code), new ProverOptions { SettleBothSides = true }.WithBarrier()).Claims);
        Assert.Equal(carried.K, exact.K);
        Assert.All(exact.Bounded, fact => Assert.True(fact.Bounds.IsExact && fact.Bounds.Implies(carried[fact.Quantity]!.Value), fact.Quantity.Name));
    }
}
