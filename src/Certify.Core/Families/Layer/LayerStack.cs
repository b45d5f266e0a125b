using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Families.Layer;

/// <summary>
/// Every cell of the output. The layers of the input's X checks come first, then those of its qubits, then those of its
/// Z checks.
/// </summary>
/// <remarks>
/// In doubled coordinates, x1 runs over L_X vertices, xD over L_Z, and the rest over the grid. A qubit's layer is an
/// L_X by L_Z surface code. An X check's layer has x1 at its colour: the skeleton at every xD, and the filler at its
/// level. Layers are glued where a check's meets one of its qubits'. Where an X and a Z layer cross, line defects pair
/// up their shared qubits in order.
/// </remarks>
internal sealed class LayerStack
{
    private readonly Cells xChecks = new(), zChecks = new();

    public LayerStack(Layout layout)
    {
        Layout = layout;
        Lattice = new(layout.Grid, layout.Side(Sector.X), layout.Side(Sector.Z));
        AddCheckLayers(Sector.X);
        foreach (int position in layout.Routing.Positions)
        {
            AddLayer(
                Heights(Sector.Z)
                    .SelectMany(x => Heights(Sector.X).Select(z => Lattice.Site(Sector.X, x, position, z))),
                (x, _, z) =>
                    x % 2 == z % 2 ? Qubits
                    : x % 2 == 1 ? xChecks
                    : zChecks);
        }
        AddCheckLayers(Sector.Z);
    }

    public Layout Layout { get; }

    public Lattice Lattice { get; }

    public Cells Qubits { get; } = new();

    public int LayerCount { get; private set; }

    public Cells Checks(Sector sector) => sector == Sector.X ? xChecks : zChecks;

    public int QubitLayer(int qubit) => Layout.Input.Hx.RowCount + qubit;

    public int CheckLayer(Sector sector, int check) =>
        sector == Sector.X ? check : QubitLayer(Layout.Input.Qubits) + check;

    /// <summary>The coordinates that a layer of the sector spans on the other sector's axis.</summary>
    public IEnumerable<int> Heights(Sector sector) => Enumerable.Range(0, 2 * Layout.Side(sector.Opposite()) - 1);

    /// <summary>A site in the hyperplane of an input check's layer.</summary>
    public long SiteOf(Sector sector, int check, int point, int height) =>
        Lattice.Site(sector, 2 * Layout.Colours(sector)[check], point, height);

    private void AddCheckLayers(Sector sector)
    {
        Cells[] byDimension = [Checks(sector), Qubits, Checks(sector.Opposite())];
        foreach (var (check, support) in Layout.Input.Stabilizers(sector).Rows.Index())
        {
            var skeleton = Layout.SkeletonOf(support);
            var lines = skeleton.LinePoints();
            var walls = lines.SelectMany(point =>
                Heights(sector).Select(height => SiteOf(sector, check, point, height)));
            var filler = skeleton
                .PlanePoints()
                .Except(lines)
                .Select(point => SiteOf(sector, check, point, 2 * Layout.Levels(sector)[check]));
            AddLayer(walls.Concat(filler), (x, point, z) =>
                byDimension[x % 2 + Layout.Grid.OddCoordinates(point) + z % 2]);
        }
    }

    private void AddLayer(IEnumerable<long> sites, Func<int, int, int, Cells> role)
    {
        foreach (long site in sites.Order())
        {
            var (x, point, z) = Lattice.Split(site);
            role(x, point, z).Add(site);
        }
        foreach (var cells in new[] { Qubits, xChecks, zChecks })
        {
            cells.EndLayer();
        }
        LayerCount++;
    }
}
