namespace Certify.Families.Sslp.Sweeps;

/// <summary>The values of n, K and m that a sweep covers, both ends included.</summary>
internal sealed record SweepGrid((int Min, int Max) Lengths, (int Min, int Max) Dimensions, (int Min, int Max) Moduli)
{
    public const int MaxLength = 8, MaxModulus = 64;

    /// <summary>The grid of He, Lu and Zeng, arXiv:2510.20728.</summary>
    public static SweepGrid Published { get; } = new((4, 6), (2, 4), (2, 20));

    public static IEnumerable<int> Values((int Min, int Max) range) =>
        Enumerable.Range(range.Min, range.Max - range.Min + 1);

    /// <summary>The ascending lists of entries from the least to modulus - 1, in lexicographic order.</summary>
    public static IEnumerable<int[]> SortedWeights(int length, int least, int modulus)
    {
        int[] weights = [.. Enumerable.Repeat(least, length)];
        for (int raised = least < modulus ? 0 : -1; raised >= 0;)
        {
            yield return [.. weights];
            raised = Array.FindLastIndex(weights, weight => weight < modulus - 1);
            if (raised >= 0)
            {
                Array.Fill(weights, weights[raised] + 1, raised, length - raised);
            }
        }
    }
}
