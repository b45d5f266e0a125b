using System.Runtime.CompilerServices;
using Certify.Algebra;
using Certify.Checker.Algebra;

namespace Certify.Distance.Symmetry;

/// <summary>A colour for each column and then each row. Isomorphic colourings have equal fingerprints.</summary>
internal sealed record Colouring(ulong[] Colours, ulong Fingerprint);

/// <summary>
/// Finds isomorphisms between colourings of the graph that joins rows to their columns, by refinement and
/// individualisation. Colours are hashes, so a result is only likely to be right and must be checked.
/// </summary>
internal sealed class TannerGraph
{
    private const int MaxIndividualised = 500;
    private readonly int columns;
    private readonly int[][] neighbours;
    private readonly int[] kindOfRow;
    private readonly long roundCost;
    private readonly WorkBudget budget;
    private readonly HashSet<ulong> distinct = [];

    public TannerGraph(IReadOnlyList<SparseMatrix> kinds, WorkBudget budget)
    {
        (columns, this.budget) = (kinds[0].ColumnCount, budget);
        var rows = SparseMatrix.FromRows(columns, kinds.SelectMany(kind => kind.Rows));
        neighbours =
            [.. rows.Transpose.Rows.Select(column => Array.ConvertAll(column, row => columns + row)), .. rows.Rows];
        kindOfRow = [.. kinds.SelectMany((kind, index) => Enumerable.Repeat(index, kind.RowCount))];
        roundCost = 2L * rows.EntryCount + 10L * columns;
    }

    /// <summary>Rows coloured by their kind; <paramref name="exchanged"/> swaps the two kinds.</summary>
    public Colouring Start(bool exchanged) =>
        Refine([.. new ulong[columns], .. kindOfRow.Select(kind => (kind == 0) == exchanged ? 1UL : 2UL)]);

    public Colouring Individualise(Colouring colouring, int column)
    {
        ulong[] colours = [.. colouring.Colours];
        colours[column] = Mix(~colours[column]);
        return Refine(colours);
    }

    /// <summary>
    /// The permutation of the columns that takes the first colouring to the second; null if none is found.
    /// </summary>
    /// <param name="source">The first colouring.</param>
    /// <param name="target">The second.</param>
    /// <param name="worthTrying">Picks, from the possible images of the first column that is fixed, those to
    /// try.</param>
    public int[]? Match(
        Colouring source, Colouring target, Func<IEnumerable<int>, IEnumerable<int>>? worthTrying = null) =>
        Match(source, target, worthTrying, individualised: 0);

    private int[]? Match(
        Colouring source, Colouring target, Func<IEnumerable<int>, IEnumerable<int>>? worthTrying, int individualised)
    {
        if (source.Fingerprint != target.Fingerprint || budget.IsSpent || individualised > MaxIndividualised)
        {
            return null;
        }
        budget.Charge(50L * columns);
        var cells = Enumerable.Range(0, columns).ToLookup(column => target.Colours[column]);
        if (cells.Count == columns)
        {
            return Permutation.Of(columns, column => cells[source.Colours[column]].FirstOrDefault());
        }
        var cell = cells.Where(candidate => candidate.Count() > 1).MaxBy(candidate => candidate.Count())!;
        var fixedSource = Individualise(source, Math.Max(Array.IndexOf(source.Colours, cell.Key, 0, columns), 0));
        return (worthTrying?.Invoke(cell) ?? cell).TakeWhile(_ => !budget.IsSpent)
            .Select(column => Match(fixedSource, Individualise(target, column), worthTrying: null, individualised + 1))
            .FirstOrDefault(images => images is not null);
    }

    private static ulong Mix(ulong colour) => new SeededRandom(colour).NextBits();

    /// <summary>Recolours each vertex by its neighbours' colours until that splits no more columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Colouring Refine(ulong[] colours)
    {
        ulong fingerprint = 0;
        int before, after = 0;
        do
        {
            budget.Charge(roundCost);
            // Rows first, so that one round carries a change from columns to columns.
            for (int vertex = colours.Length - 1; vertex >= 0; vertex--)
            {
                ulong sum = unchecked(3 * colours[vertex]);
                foreach (int neighbour in neighbours[vertex])
                {
                    sum = unchecked(sum + colours[neighbour]);
                }
                fingerprint = unchecked(fingerprint + (colours[vertex] = Mix(sum)));
            }
            distinct.Clear();
            for (int column = 0; column < columns; column++)
            {
                distinct.Add(colours[column]);
            }
            (before, after) = (after, distinct.Count);
        }
        while (after > before && !budget.IsSpent);
        return new(colours, fingerprint);
    }
}
