using Certify.Algebra;
using Certify.Checker.Algebra;
using Certify.Checker.Distance;

namespace Certify.Tests.Harness;

/// <summary>A seeded problem with few lightest logicals among many light stabilizers, solved by brute force.</summary>
/// <param name="Problem">Its checks are sparse and quasi-cyclic, of a period that may be 1.</param>
/// <param name="Shift">The symmetry.</param>
/// <param name="Distance">The least weight among all vectors that pass the checks and are not trivial.</param>
/// <param name="LightestCount">How many logicals have that weight.</param>
internal sealed record HiddenLogicals(DistanceProblem Problem, int[] Shift, int Distance, int LightestCount)
{
    private const int MaxDimension = 11;

    /// <summary>Null if too many vectors pass the seed's checks, or none.</summary>
    public static HiddenLogicals? Of(ulong seed)
    {
        SeededRandom random = new(seed);
        int period = random.Next(2) == 0 ? 1 : 2 + random.Next(8);
        int blocks = Math.Max(2, (8 + random.Next(50)) / period);
        int columns = blocks * period;
        int[] shift = Permutation.Of(columns, column => column - column % period + (column + 1) % period);
        var checks = RandomChecks(random, period, shift);
        var span = Elimination.Of(checks).Span;
        if (columns - span.Rank is 0 or > MaxDimension)
        {
            return null;
        }
        List<ulong> words = [0];
        foreach (int free in Enumerable.Range(0, columns).Where(column => !span.IsPivot(column)))
        {
            ulong basisWord = (ulong)Support.ToBits(span.OrthogonalVector(free));
            words.AddRange(words.ConvertAll(word => word ^ basisWord));
        }
        words = [.. words.OrderBy(ulong.PopCount)];

        // The lightest words become stabilizers, for as long as some word is left to be a logical.
        HashSet<ulong> trivial = [0];
        List<int[]> stabilizers = [];
        int mostTrivial = words.Count >> (1 + random.Next(4) / 3);
        foreach (ulong word in words.Skip(1).Take(40))
        {
            var orbit = Orbit(ToSupport(word), period, shift);
            var larger = Sums(trivial, orbit);
            if (larger.Count <= mostTrivial)
            {
                trivial = larger;
                stabilizers.AddRange(orbit);
            }
        }
        int[] weights = [.. words.Where(word => !trivial.Contains(word)).Select(word => (int)ulong.PopCount(word))];
        var rows = SparseMatrix.FromRows(columns, stabilizers.Distinct(SupportComparer.Instance));
        return new(new(Sector.X, checks, rows), shift, weights[0], weights.Count(weight => weight == weights[0]));
    }

    /// <summary>
    /// Each column is in two to four checks. A long redundant check makes some searches count as long.
    /// </summary>
    private static SparseMatrix RandomChecks(SeededRandom random, int period, int[] shift)
    {
        int blocks = shift.Length / period;
        int rowBlocks = Math.Max(1, blocks - Math.Max(1, (3 + random.Next(7)) / period));
        var rows = Enumerable.Range(0, rowBlocks).Select(_ => new List<int>()).ToArray();
        int leastDegree = 2 + random.Next(2);
        for (int block = 0; block < blocks; block++)
        {
            for (int degree = leastDegree + random.Next(2); degree > 0; degree--)
            {
                rows[random.Next(rowBlocks)].Add(block * period + random.Next(period));
            }
        }
        List<int[]> checks = [.. rows.SelectMany(row => Orbit(Support.Of(row), period, shift))];
        if (random.Next(2) == 0)
        {
            checks.Add(Support.Of(checks.Where(_ => random.Next(2) == 0).SelectMany(check => check)));
        }
        return SparseMatrix.FromRows(shift.Length, checks);
    }

    private static List<int[]> Orbit(int[] vector, int period, int[] shift)
    {
        List<int[]> orbit = [vector];
        while (orbit.Count < period)
        {
            orbit.Add(Support.Map(orbit[^1], shift));
        }
        return orbit;
    }

    /// <summary>The span of a span and some vectors; the same object if they add nothing.</summary>
    private static HashSet<ulong> Sums(HashSet<ulong> span, List<int[]> vectors)
    {
        foreach (ulong added in vectors.Select(vector => (ulong)Support.ToBits(vector)))
        {
            if (!span.Contains(added))
            {
                span = [.. span, .. span.Select(word => word ^ added)];
            }
        }
        return span;
    }

    private static int[] ToSupport(ulong word) => [.. Enumerable.Range(0, 64).Where(bit => (word >> bit & 1) == 1)];
}
