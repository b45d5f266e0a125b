namespace Certify.Checker.Algebra;

/// <summary>Permutations of 0..n-1, each held as the list of images.</summary>
internal static class Permutation
{
    public static int[] Of(int length, Func<int, int> image) => [.. Enumerable.Range(0, length).Select(image)];

    public static bool IsValid(int[] images, int length) => images.Order().SequenceEqual(Enumerable.Range(0, length));

    public static int[] Inverse(int[] images)
    {
        int[] inverse = new int[images.Length];
        for (int point = 0; point < images.Length; point++)
        {
            inverse[images[point]] = point;
        }
        return inverse;
    }

    /// <summary>
    /// The orbits of the generated group, by least point. Each lists that point first, then the rest breadth first.
    /// </summary>
    public static List<int[]> Orbits(int length, IReadOnlyList<int[]> generators)
    {
        List<int[]> orbits = [];
        bool[] seen = new bool[length];
        for (int first = 0; first < length; first++)
        {
            if (seen[first])
            {
                continue;
            }
            seen[first] = true;
            List<int> orbit = [first];
            for (int next = 0; next < orbit.Count; next++)
            {
                foreach (int[] generator in generators)
                {
                    int image = generator[orbit[next]];
                    if (!seen[image])
                    {
                        seen[image] = true;
                        orbit.Add(image);
                    }
                }
            }
            orbits.Add([.. orbit]);
        }
        return orbits;
    }
}
