using Certify.Checker.Algebra;

namespace Certify.Checker.Distance;

/// <summary>One or two columns that no least logical holds, as a search is to show. Then none holds an image of them under a symmetry.</summary>
/// <param name="Held">The columns.</param>
/// <param name="Images">Their images, end to end.</param>
internal sealed record SearchCase(int[] Held, int[] Images)
{
    private const int LeastWeightForPairs = 5;
    private const int MostPairsForEachColumn = 32;

    /// <summary>
    /// The first column of each orbit is a case, which covers every logical. The pairs before it, that column with each other
    /// column of one of its checks, only save work: a later case never forms any image of them, at any depth.
    /// </summary>
    public static List<SearchCase> All(DistanceProblem problem, IReadOnlyList<int[]> symmetries, int maxWeight)
    {
        List<SearchCase> cases = [];
        HashSet<(int, int)> pairs = [];
        bool[] done = new bool[problem.Columns];
        foreach (int[] orbit in Permutation.Orbits(problem.Columns, symmetries))
        {
            int root = orbit[0];
            if (orbit.Length > 1 && maxWeight >= LeastWeightForPairs && problem.Checks.Transpose[root].ToArray() is [_, ..] checks)
            {
                foreach (int other in problem.Checks[checks.MinBy(check => problem.Checks[check].Length)])
                {
                    if (other != root && !done[other] && NewImages(root, other) is [_, ..] images)
                    {
                        cases.Add(new([root, other], [.. images]));
                    }
                }
            }
            cases.Add(new([root], orbit));
            Array.ForEach(orbit, column => done[column] = true);
        }
        return cases;

        List<int> NewImages(int first, int second)
        {
            List<int> images = [];
            Add(first, second);
            for (int next = 0; next < images.Count; next += 2)
            {
                foreach (int[] symmetry in symmetries)
                {
                    Add(symmetry[images[next]], symmetry[images[next + 1]]);
                }
            }
            return images;

            void Add(int a, int b)
            {
                if (pairs.Count < (long)MostPairsForEachColumn * problem.Columns && pairs.Add((Math.Min(a, b), Math.Max(a, b))))
                {
                    images.AddRange([a, b]);
                }
            }
        }
    }
}
