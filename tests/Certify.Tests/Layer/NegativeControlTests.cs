using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Layer;
using Certify.Tests.Harness;

namespace Certify.Tests.Layer;

/// <summary>Each part of the construction is needed: without it, the output fails by a known amount.</summary>
public class NegativeControlTests
{
    [Theory]
    [InlineData("422", 4)]
    [InlineData("steane", 24)]
    [InlineData("shor", 16)]
    [InlineData("toric(3)", 72)]
    public void Without_defects_checks_anticommute(string input, int pairs) => Assert.All([3, 4, 5], dimension =>
    {
        LayerStack stack = new(LayerInputs.LayoutOf(input, dimension));
        SparseMatrix Glued(Sector sector) => Wiring.Checks(stack, sector, Wiring.Gluing(stack, sector));
        Assert.Equal(pairs, Glued(Sector.X).Times(Glued(Sector.Z).Transpose).EntryCount);
    });

    [Theory]
    [InlineData("422", 4, 4)]
    [InlineData("steane", 4, 21)]
    [InlineData("shor", 4, 5)]
    [InlineData("toric(3)", 4, 65)]
    [InlineData("422", 5, 12)]
    [InlineData("steane", 5, 19)]
    [InlineData("shor", 5, 33)]
    [InlineData("toric(3)", 5, 107)]
    public void Without_fillers_the_layers_hold_logical_qubits(string input, int dimension, int k)
    {
        var layer = LayerInputs.Build(input, dimension);
        var qubits = OutsideFillers(layer.Stack, layer.Stack.Qubits).Index().ToDictionary(kept => kept.Item, kept => kept.Index);
        CssCode bare = new(Restricted(Sector.X), Restricted(Sector.Z));
        Assert.Null(bare.DescribeAnticommutingPair());
        Assert.Equal(k, LayerInputs.KByElimination(bare));

        SparseMatrix Restricted(Sector sector) => SparseMatrix.FromRows(qubits.Count, OutsideFillers(layer.Stack, layer.Stack.Checks(sector))
            .Select(check => layer.Code.Stabilizers(sector)[check].ToArray().Where(qubits.ContainsKey).Select(qubit => qubits[qubit])));
    }

    [SkippableTheory]
    [InlineData(4, 12, 14)]
    [InlineData(8, 56, 33)]
    [InlineData(16, 240, 65)]
    [InlineData(32, 992, 133)]
    public void Without_colour_routing_the_colours_grow_with_the_square_of_the_length(int length, int without, int with)
    {
        LongRun.Require(length > 16);
        var line = Enumerable.Range(0, length);
        var input = Proofs.Css(length * length * length, [], [.. from a in line from b in line from c in line.Take(a) select new[] { Qubit(a, b, c), Qubit(c, b, a) }]);
        var routed = Routing.Of(input, 5);
        var direct = routed with { Height = (source, _) => routed.Grid.Coordinate(routed.Positions[source], 2) };
        Assert.Equal((without, with), (Colours(direct), Colours(routed)));

        int Qubit(int a, int b, int c) => a + length * (b + length * c);

        int Colours(Routing routing) => new Layout(input, routing, 1).Colours(Sector.Z).Max() + 1;
    }

    private static IEnumerable<int> OutsideFillers(LayerStack stack, Cells cells)
    {
        var lines = Sectors.Of(stack.Layout.Input)
            .SelectMany(sector => stack.Layout.Input.Stabilizers(sector).Rows.Select((row, check) => (stack.CheckLayer(sector, check), stack.Layout.SkeletonOf(row).LinePoints())))
            .ToDictionary();
        return Enumerable.Range(0, stack.LayerCount).SelectMany(layer => cells.In(layer)
            .Where(cell => !lines.TryGetValue(layer, out var points) || points.Contains(stack.Lattice.Split(cells.Sites[cell]).Point)));
    }
}
