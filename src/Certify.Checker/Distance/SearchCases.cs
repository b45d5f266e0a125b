using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>Up to three columns that no least logical holds together, as a search is to show.</summary>
/// <param name="Held">The columns.</param>
/// <param name="Images">Some of their images under the symmetries, which are then shown too.</param>
internal sealed record SearchCase(int[] Held, List<int[]> Images);

/// <summary>Lists the cases of a search.</summary>
/// <remarks>
/// One column of each orbit is a case, and that covers every logical. The pairs and triples before it only save work: a
/// later case never forms an image of them, at any depth.
///
/// Cases of four or five columns give no fewer nodes.
/// </remarks>
internal sealed class SearchCases(SearchTree tree, IReadOnlyList<int[]> symmetries)
{
    private const int LeastWeightForPairs = 5;
    private const int MostImagesForEachColumn = 32;

    private readonly int[][] checksOfColumn = tree.Matrices.ChecksOfColumn;
    private readonly List<SearchCase> cases = [];
    private readonly bool[] isCovered = new bool[tree.Matrices.Columns];
    private readonly HashSet<int[]> seen = new(SupportComparer.Instance);

    public List<SearchCase> All()
    {
        var orbits = Permutation.Orbits(isCovered.Length, symmetries);
        var preferred = tree.IsLong ? RootOrder.Of(tree, orbits) : [];
        foreach (int[] orbit in preferred.Concat(orbits))
        {
            if (isCovered[orbit[0]])
            {
                continue;
            }
            if (orbit.Length > 1 && tree.MaxWeight >= LeastWeightForPairs)
            {
                AddExtensions([orbit[0]]);
            }
            cases.Add(new([orbit[0]], [.. orbit.Select(column => new[] { column })]));
            Array.ForEach(orbit, column => isCovered[column] = true);
        }
        return cases;
    }

    /// <summary>Adds the columns together with each other column of their shortest violated check.</summary>
    private void AddExtensions(int[] held)
    {
        int[] violated = Support.Of(held.SelectMany(column => checksOfColumn[column]));
        if (violated.Length == 0)
        {
            return;
        }
        foreach (int other in tree.BranchesOfCheck[violated.MinBy(check => tree.BranchesOfCheck[check].Length)])
        {
            if (isCovered[other] || held.Contains(other))
            {
                continue;
            }
            int[] extended = [.. held, other];
            if (tree.IsLong && cases.Count == 0 && extended.Length == 2)
            {
                // No earlier case helps the first pair, so it would be most of the search.
                AddExtensions(extended);
            }
            var images = NewImages(Support.Of(extended));
            if (images.Count > 0)
            {
                cases.Add(new(extended, images));
            }
        }
    }

    private List<int[]> NewImages(int[] columns)
    {
        List<int[]> images = [];
        Add(columns);
        for (int next = 0; next < images.Count; next++)
        {
            foreach (int[] symmetry in symmetries)
            {
                Add(Support.Map(images[next], symmetry));
            }
        }
        return images;

        void Add(int[] image)
        {
            if (seen.Count < (long)MostImagesForEachColumn * isCovered.Length && seen.Add(image))
            {
                images.Add(image);
            }
        }
    }
}
