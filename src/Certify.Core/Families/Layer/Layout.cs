using System.Numerics;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Families.Layer;

/// <summary>
/// Where every layer goes, and how many qubits the output will have. It costs far less than the output.
/// </summary>
/// <remarks>
/// Empty checks are dropped, and the steps for X and Z checks mirror each other. L is the least integer with L^(D-2) at
/// least n, and qubit u sits at the base-L digits of u, least significant first.
///
/// Two qubits of one check are joined along the grid's axes in turn, from the lower. In 5D the route changes column at
/// height t mod L, where t is the least colour that no earlier pair used to leave the one column or enter the other. A
/// check's waypoints are its qubits and, in 5D, the two points of each pair at its height.
///
/// In order, a check takes the least colour that no check with a common line has, then the least level that no check of
/// that colour with a common plane has. L_X is the largest of the side, the number of X colours and the number of Z
/// levels.
/// </remarks>
internal sealed class Layout
{
    private readonly Colouring x, z;
    private readonly int leastSide;
    private readonly bool usedLinesOnly;

    /// <param name="input">A code with no empty check.</param>
    /// <param name="routing">The places of its qubits.</param>
    /// <param name="leastSide">The least side of a qubit's layer.</param>
    /// <param name="usedLinesOnly">In five dimensions, whether a skeleton has only the lines of its routes.</param>
    public Layout(CssCode input, Routing routing, int leastSide, bool usedLinesOnly = false)
    {
        (Input, Routing, this.leastSide) = (input, routing, leastSide);
        this.usedLinesOnly = usedLinesOnly && Dimension == 5;
        (x, z) = (Colour(input.Hx), Colour(input.Hz));
        BigInteger sideX = Side(Sector.X), sideZ = Side(Sector.Z);
        Qubits = input.Qubits * (sideX * sideZ + (sideX - 1) * (sideZ - 1)) + x.Qubits(sideZ) + z.Qubits(sideX);
    }

    public CssCode Input { get; }

    public Routing Routing { get; }

    public Grid Grid => Routing.Grid;

    public int Dimension => Grid.Axes + 2;

    /// <summary>The size of the output.</summary>
    public BigInteger Qubits { get; }

    /// <summary>The layout of the recipe: the least side is the length of the grid unless one is given.</summary>
    public static Layout Of(CssCode input, int dimension, int? side, bool usedLinesOnly = false)
    {
        var routing = Routing.Of(input, dimension);
        return new(input, routing, side ?? routing.Grid.Length, usedLinesOnly);
    }

    /// <summary>The same code without its empty checks, which get no layer.</summary>
    public static CssCode WithoutEmptyChecks(CssCode code)
    {
        var (hx, hz) = (Trim(code.Hx), Trim(code.Hz));
        return hx.RowCount + hz.RowCount == code.Hx.RowCount + code.Hz.RowCount ? code : new(hx, hz);

        static SparseMatrix Trim(SparseMatrix checks) =>
            SparseMatrix.FromRows(checks.ColumnCount, checks.Rows.Where(row => row.Length > 0));
    }

    /// <summary>The place of each check's layer on its sector's axis. Checks of one colour share no line.</summary>
    public IReadOnlyList<int> Colours(Sector sector) => (sector == Sector.X ? x : z).Colours;

    /// <summary>
    /// The place of each check's filler on the other sector's axis. Checks of one colour and level share no plane.
    /// </summary>
    public IReadOnlyList<int> Levels(Sector sector) => (sector == Sector.X ? x : z).Levels;

    /// <summary>The number of vertices on the sector's axis.</summary>
    public int Side(Sector sector) =>
        Math.Max(
            leastSide,
            sector == Sector.X ? Math.Max(x.ColourCount, z.LevelCount) : Math.Max(z.ColourCount, x.LevelCount));

    public Skeleton SkeletonOf(int[] check) =>
        new(Grid, Routing.Waypoints(check), usedLinesOnly ? Routing.UsedLines(check) : null);

    private Colouring Colour(SparseMatrix checks)
    {
        FirstFit<(int, int)> lines = new();
        FirstFit<(int, (int, int, int))> planes = new();
        List<int> colours = [], levels = [];
        long vertices = 0, edges = 0, fillerEdges = 0;
        foreach (var skeleton in checks.Rows.Select(SkeletonOf))
        {
            int colour = lines.Take(skeleton.Lines);
            colours.Add(colour);
            levels.Add(planes.Take(skeleton.Planes.Select(plane => (colour, plane))));
            vertices += skeleton.CountVertices();
            edges += skeleton.EdgeCount;
            fillerEdges += skeleton.CountFillerEdges();
        }
        return new(colours, levels, height => edges * height + vertices * (height - 1) + fillerEdges);
    }

    private sealed record Colouring(List<int> Colours, List<int> Levels, Func<BigInteger, BigInteger> Qubits)
    {
        public int ColourCount { get; } = Colours.DefaultIfEmpty(-1).Max() + 1;

        public int LevelCount { get; } = Levels.DefaultIfEmpty(-1).Max() + 1;
    }
}
