using Certify.Checker.Distance;

namespace Certify.Families.Layer;

/// <summary>
/// The sites of the output, in doubled coordinates: the X axis, then the grid's axes, then the Z axis.
/// A site is one number, and numbers sort as their coordinates do.
/// </summary>
internal readonly record struct Lattice(Grid Grid, int SideX, int SideZ)
{
    /// <summary>What a unit step along each axis adds to a site.</summary>
    public long[] Strides()
    {
        var (grid, radix) = (Grid, 2L * SideZ);
        return [grid.Size * radix, .. Enumerable.Range(0, grid.Axes).Select(axis => grid.Stride(axis) * radix), 1];
    }

    /// <summary>
    /// The site at <paramref name="own"/> on the sector's axis, and at <paramref name="height"/> on the other sector's.
    /// </summary>
    public long Site(Sector sector, int own, int point, int height) =>
        ((long)(sector == Sector.X ? own : height) * Grid.Size + point) * (2L * SideZ)
        + (sector == Sector.X ? height : own);

    public (int X, int Point, int Z) Split(long site)
    {
        var (rest, z) = Math.DivRem(site, 2L * SideZ);
        var (x, point) = Math.DivRem(rest, Grid.Size);
        return ((int)x, (int)point, (int)z);
    }

    public int Coordinate(long site, int axis)
    {
        var (x, point, z) = Split(site);
        return axis == 0 ? x : axis > Grid.Axes ? z : Grid.Coordinate(point, axis - 1);
    }
}
