using System.Numerics;
using Certify.Checker.Distance;

namespace Certify.Families.Layer;

/// <summary>
/// A parallel projection of the lattice onto the page. Past three dimensions the X and Z axes shrink, so that the
/// qubits' layers stand apart on the grid.
/// </summary>
internal sealed class LayerView
{
    private const int Margin = 16;

    private readonly Lattice lattice;
    private readonly Vector2 xAxis, zAxis, origin;
    private readonly Vector2[] gridAxes;

    public LayerView(Lattice lattice)
    {
        this.lattice = lattice;
        var (axes, length) = lattice.Grid;
        gridAxes = axes switch
        {
            1 => [new(520, 90)],
            2 => [new(440, 150), new(-300, 230)],
            _ => [new(440, 70), new(-210, 130), new(0, -400)],
        };
        (xAxis, zAxis) =
            axes == 1
                ? (new Vector2(190, -120), new Vector2(0, -240))
                : (new Vector2(220, -45) / length, new Vector2(axes == 2 ? 0 : -60, -260) / length);
        Vector2[] all = [xAxis, zAxis, .. gridAxes];
        origin = all.Aggregate(new Vector2(Margin), (sum, axis) => sum - Vector2.Min(axis, Vector2.Zero));
        Size = all.Aggregate(new Vector2(2 * Margin), (sum, axis) => sum + Vector2.Abs(axis));
    }

    public Vector2 Size { get; }

    /// <summary>
    /// A sheet runs from -1 to this on the sector's axis: one step past its sites, so that a side of one vertex is
    /// seen.
    /// </summary>
    public int End(Sector sector) => 2 * (sector == Sector.X ? lattice.SideX : lattice.SideZ) - 1;

    public Vector2 At(int x, int point, int z) =>
        gridAxes
            .Index()
            .Aggregate(
                origin + xAxis * (x + 1) / (End(Sector.X) + 1) + zAxis * (z + 1) / (End(Sector.Z) + 1),
                (sum, axis) =>
                    sum + axis.Item * lattice.Grid.Coordinate(point, axis.Index) / Math.Max(1, lattice.Grid.Radix - 2));
}
