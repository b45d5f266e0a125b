using System.Collections.Concurrent;
using Certify.Checker.Algebra;

namespace Certify.Families.Bruhat;

/// <summary>
/// A closed interval of the Bruhat order, in layers by rank above its bottom. Each layer is in shortlex order,
/// and ranks outside the interval have empty layers.
/// </summary>
internal sealed class BruhatInterval
{
    private readonly int[][] layers;
    private readonly int[] positions;
    private readonly ConcurrentDictionary<int, SparseMatrix> boundaries = [];

    public BruhatInterval(BruhatIdeal ideal, int bottom)
    {
        (Ideal, Bottom) = (ideal, bottom);
        positions = new int[ideal.Count];
        Array.Fill(positions, BruhatIdeal.Outside);
        List<int>[] found =
        [
            .. Enumerable.Range(0, ideal.Length(ideal.Top) - ideal.Length(bottom) + 1).Select(_ => new List<int>()),
        ];
        foreach (int element in ideal.InShortlexOrder().Where(element => element == bottom || CoversAMember(element)))
        {
            var layer = found[ideal.Length(element) - ideal.Length(bottom)];
            positions[element] = layer.Count;
            layer.Add(element);
        }
        layers = Array.ConvertAll(found, layer => layer.ToArray());
    }

    public BruhatIdeal Ideal { get; }

    public int Bottom { get; }

    /// <summary>The rank of the top.</summary>
    public int Height => layers.Length - 1;

    public IEnumerable<int> LayerSizes => layers.Select(layer => layer.Length);

    /// <summary>The elements of that rank, as the ideal numbers them.</summary>
    public int[] Layer(int rank) => rank >= 0 && rank <= Height ? layers[rank] : [];

    public int Size(int rank) => Layer(rank).Length;

    /// <summary>The element's place in its layer.</summary>
    public int Position(int element) => positions[element];

    /// <summary>One row for each element of that rank: the elements that it covers.</summary>
    public SparseMatrix Down(int rank) =>
        boundaries.GetOrAdd(rank, _ => SparseMatrix.FromRows(Size(rank - 1), Layer(rank).Select(CoveredPositions)));

    /// <summary>One row for each element of that rank: the elements that cover it.</summary>
    public SparseMatrix Up(int rank) => Down(rank + 1).Transpose;

    /// <summary>
    /// One row for each comparable pair of ranks low and high, by upper element and then by lower:
    /// the elements of the middle rank that lie between the two.
    /// </summary>
    public IEnumerable<int[]> Between(int low, int middle, int high)
    {
        int[][] belowMiddle = [.. Enumerable.Range(0, Size(middle)).Select(element => Below(element, middle, low))];
        return Enumerable
            .Range(0, Size(high))
            .SelectMany(upper =>
                Below(upper, high, middle)
                    .SelectMany(element => belowMiddle[element], (element, lower) => (element, lower))
                    .GroupBy(pair => pair.lower, pair => pair.element)
                    .OrderBy(group => group.Key)
                    .Select(group => group.ToArray()));
    }

    private int[] Below(int position, int rank, int low)
    {
        int[] reached = [position];
        for (; rank > low; rank--)
        {
            var down = Down(rank);
            reached = [.. reached.SelectMany(element => down[element].ToArray()).Distinct().Order()];
        }
        return reached;
    }

    private bool CoversAMember(int element)
    {
        foreach (int lower in Ideal.CoveredBy(element))
        {
            if (positions[lower] != BruhatIdeal.Outside)
            {
                return true;
            }
        }
        return false;
    }

    private List<int> CoveredPositions(int element)
    {
        List<int> row = [];
        foreach (int lower in Ideal.CoveredBy(element))
        {
            if (positions[lower] != BruhatIdeal.Outside)
            {
                row.Add(positions[lower]);
            }
        }
        return row;
    }
}
