using Certify.Families.Bruhat;

namespace Certify.Tests.Bruhat;

/// <summary>The Bruhat order by its definition: subwords and deletions of one letter, compared in the reflection representation. For short words.</summary>
internal sealed class ReflectionOracle(CoxeterGroup group)
{
    /// <summary>The same for two words exactly when they are the same element: the image of a point inside the fundamental chamber.</summary>
    public string Key(IEnumerable<int> word)
    {
        double[] point = [.. group.Generators.Select(s => 1 + 1 / Math.Sqrt(s + 2.1))];
        foreach (int s in word)
        {
            double height = point[s];
            foreach (int t in group.Generators)
            {
                point[t] += 2 * height * (group[s, t] == CoxeterGroup.Infinity ? 1 : Math.Cos(Math.PI / group[s, t]));
            }
        }
        return string.Join(' ', point.Select(coordinate => (long)Math.Round(coordinate * 1e4)));
    }

    /// <summary>A shortest subword for each element below the reduced word.</summary>
    public Dictionary<string, int[]> Below(int[] top) => Enumerable.Range(0, 1 << top.Length)
        .Select(mask => top.Where((_, at) => (mask >> at & 1) == 1).ToArray()).OrderBy(word => word.Length).DistinctBy(Key).ToDictionary(Key);

    public IEnumerable<string> CoveredBy(int[] word, Dictionary<string, int[]> elements) => Enumerable.Range(0, word.Length)
        .Select(deleted => Key(word.Where((_, at) => at != deleted))).Where(key => elements[key].Length == word.Length - 1);
}
