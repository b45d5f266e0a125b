using Certify.Algebra;
using Certify.Checker.Algebra;

namespace Certify.Distance;

/// <summary>
/// Draws the subcodes in which the lightest logicals of symmetric codes tend to lie: the words that a subgroup fixes,
/// the words within a few blocks (the orbits of a larger subgroup), and the words that are both.
/// </summary>
internal sealed class RandomSubcodes(SearchSpace space, SeededRandom random)
{
    private const int PoolSize = 8, StepsToMix = 40;

    /// <summary>
    /// How many generators the subgroup that fixes the words may have, each as often as it should be drawn.
    /// </summary>
    private static readonly int[] GeneratorCounts = [0, 0, 0, 1, 1, 1, 1, 2];

    /// <summary>Elements that generate the group of the known symmetries.</summary>
    private List<int[]> pool = [];
    private int knownSymmetries;
    private Subcode? whole;

    private int Columns => space.Problem.Columns;

    public Subcode Next()
    {
        if (space.Symmetries.Count == 0)
        {
            return whole ??= new(space, Permutation.Orbits(Columns, []));
        }
        int generators = GeneratorCounts[random.Next(GeneratorCounts.Length)];
        int[][] fixing = [.. Enumerable.Range(0, generators).Select(_ => NextPower())];
        var cells = Permutation.Orbits(Columns, fixing);
        return new(space, random.Next(2) == 0 ? cells : WithinSomeBlocks(cells, fixing));
    }

    private List<int[]> WithinSomeBlocks(List<int[]> cells, int[][] fixing)
    {
        var further = Enumerable.Range(0, 1 + random.Next(4)).Select(_ => NextElement());
        var blocks = Permutation.Orbits(Columns, [.. fixing, .. further]);
        int count = 1 + random.Next(blocks.Count - 1);
        HashSet<int> kept = [.. random.NextPermutation(blocks.Count).Take(count).SelectMany(block => blocks[block])];
        return cells.FindAll(cell => kept.Contains(cell[0]));
    }

    /// <summary>A power of a random element. Each order that divides the element's is about as likely.</summary>
    private int[] NextPower()
    {
        var cycles = Permutation.Orbits(Columns, [NextElement()]);
        int longest = cycles.Max(cycle => cycle.Length);
        int[] exponents = [1, .. Enumerable.Range(2, Math.Max(longest - 2, 0)).Where(each => longest % each == 0)];
        int exponent = exponents[random.Next(exponents.Length)];
        int[] images = new int[Columns];
        foreach (int[] cycle in cycles)
        {
            for (int place = 0; place < cycle.Length; place++)
            {
                images[cycle[place]] = cycle[(place + exponent) % cycle.Length];
            }
        }
        return images;
    }

    /// <summary>By product replacement (Celler, Leedham-Green, Murray, Niemeyer and O'Brien).</summary>
    private int[] NextElement()
    {
        if (knownSymmetries != space.Symmetries.Count)
        {
            knownSymmetries = space.Symmetries.Count;
            pool = [.. Enumerable.Range(0, knownSymmetries + PoolSize)
                .Select(each => space.Symmetries[each % knownSymmetries])];
            for (int step = 0; step < StepsToMix; step++)
            {
                ReplaceOne();
            }
        }
        return ReplaceOne();
    }

    private int[] ReplaceOne()
    {
        int replaced = random.Next(pool.Count);
        int[] factor = pool[(replaced + 1 + random.Next(pool.Count - 1)) % pool.Count];
        pool[replaced] = Array.ConvertAll(pool[replaced], column => factor[column]);
        return pool[replaced];
    }
}
