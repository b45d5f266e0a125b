using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Families.Layer;

/// <summary>
/// Which qubits each check of the output acts on: its neighbours in its own layer, and its links to other layers.
/// </summary>
internal static class Wiring
{
    public static SparseMatrix Checks(LayerStack stack, Sector sector, IEnumerable<(int Check, int Qubit)> links)
    {
        var linked = links.ToLookup(link => link.Check, link => link.Qubit);
        long[] steps = [.. stack.Lattice.Strides().SelectMany(stride => new[] { -stride, stride })];
        var checks = stack.Checks(sector);
        return SparseMatrix.FromRows(
            stack.Qubits.Count,
            Enumerable
                .Range(0, stack.LayerCount)
                .SelectMany(layer =>
                    checks
                        .In(layer)
                        .Select(check =>
                        {
                            List<int> qubits = [.. linked[check]];
                            foreach (long step in steps)
                            {
                                if (stack.Qubits.Find(layer, checks.Sites[check] + step) is >= 0 and int qubit)
                                {
                                    qubits.Add(qubit);
                                }
                            }
                            return qubits;
                        })));
    }

    /// <summary>
    /// The links along each line where the layer of an input check meets the layer of one of its qubits.
    /// </summary>
    public static IEnumerable<(int Check, int Qubit)> Gluing(LayerStack stack, Sector sector) =>
        from kind in Sectors.Of(stack.Layout.Input)
        from check in stack.Layout.Input.Stabilizers(kind).Rows.Index()
        from qubit in check.Item
        from height in stack.Heights(kind)
        where height % 2 == (kind == sector ? 0 : 1)
        let site = stack.SiteOf(kind, check.Index, stack.Layout.Routing.Positions[qubit], height)
        let layers = (Check: stack.CheckLayer(kind, check.Index), Qubit: stack.QubitLayer(qubit))
        select kind == sector
            ? (stack.Checks(sector).Find(layers.Check, site), stack.Qubits.Find(layers.Qubit, site))
            : (stack.Checks(sector).Find(layers.Qubit, site), stack.Qubits.Find(layers.Check, site));

    /// <summary>
    /// The links along the routes that pair up the qubits shared by an X check and a Z check of the input.
    /// The two sectors take opposite ends of each edge, which is what makes them commute.
    /// </summary>
    public static IEnumerable<(int Check, int Qubit)> Defects(LayerStack stack, Sector sector)
    {
        var (layout, opposite) = (stack.Layout, sector.Opposite());
        var others = layout.Input.Stabilizers(opposite).Transpose;
        foreach (var (check, support) in layout.Input.Stabilizers(sector).Rows.Index())
        {
            foreach (var shared in support
                    .SelectMany(qubit => others[qubit].ToArray(), (qubit, other) => (qubit, other))
                    .GroupBy(pair => pair.other, pair => pair.qubit))
            {
                int height = 2 * layout.Colours(opposite)[shared.Key];
                foreach (
                    int edge in Support.Of(shared.Chunk(2).SelectMany(pair => layout.Routing.Route(pair[0], pair[1]))))
                {
                    var (low, high) = layout.Grid.Ends(edge);
                    yield return (
                        stack
                            .Checks(sector)
                            .Find(
                                stack.CheckLayer(sector, check),
                                stack.SiteOf(sector, check, sector == Sector.X ? low : high, height)),
                        stack.Qubits.Find(
                            stack.CheckLayer(opposite, shared.Key),
                            stack.SiteOf(sector, check, edge, height)));
                }
            }
        }
    }
}
