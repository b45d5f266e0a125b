namespace Certify.Families.Layer;

/// <summary>
/// The output's qubits, or its checks of one sector: numbered layer by layer, and by site inside a layer.
/// </summary>
internal sealed class Cells
{
    private readonly List<long> sites = [];
    private readonly List<int> starts = [0];

    public IReadOnlyList<long> Sites => sites;

    public int Count => sites.Count;

    public (int Start, int End) Range(int layer) => (starts[layer], starts[layer + 1]);

    public IEnumerable<int> In(int layer) => Enumerable.Range(starts[layer], starts[layer + 1] - starts[layer]);

    /// <summary>The number of the layer's cell at the site; negative if there is none.</summary>
    public int Find(int layer, long site) =>
        sites.BinarySearch(starts[layer], starts[layer + 1] - starts[layer], site, null);

    /// <summary>Sites must come in ascending order within a layer.</summary>
    public void Add(long site) => sites.Add(site);

    public void EndLayer() => starts.Add(sites.Count);
}
