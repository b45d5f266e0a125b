using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Fractions;

namespace Certify.Checker.Distance;

/// <summary>
/// What an enumeration counts: single columns of a word, or its qubits. Column c is on site c modulo
/// <paramref name="Count"/>.
/// </summary>
/// <param name="Count">How many there are.</param>
/// <param name="Ones">A word has no ones on a site, or this many. It is zero there if the first so many columns
/// are.</param>
internal sealed record Sites(int Count, int Ones)
{
    public static Sites Columns(Normalizer normalizer) => new(normalizer.Length, 1);

    public static Sites Qubits(Normalizer normalizer) =>
        new(normalizer.OnesPerQubit == 1 ? normalizer.Length : normalizer.Length / 3, normalizer.OnesPerQubit);

    public int Of(int column) => column % Count;

    /// <summary>Columns on which a word is zero only if it is zero on the sites.</summary>
    public int[] Deciding(IEnumerable<int> sites) =>
        [.. sites.SelectMany(site => Enumerable.Range(0, Ones).Select(part => part * Count + site))];

    /// <summary>
    /// Any word on at most so many sites has an image under the symmetries that meets the sets no more often than this.
    /// On average over the group, a site meets them as often as the mean of its orbit, which is called its load.
    /// </summary>
    public int MostMeetings(IEnumerable<int[]> sets, IReadOnlyList<int[]> symmetries, int sites)
    {
        int[] holders = new int[Count];
        foreach (int site in sets.SelectMany(columns => columns.Select(Of).Distinct()))
        {
            holders[site]++;
        }
        var orbits = Permutation.Orbits(Count, symmetries)
            .Select(orbit => (orbit.Length, Load: new Fraction(orbit.Sum(site => holders[site]), orbit.Length)));
        var total = Fraction.Zero;
        foreach (var (length, load) in orbits.OrderByDescending(orbit => orbit.Load))
        {
            int taken = Math.Min(length, sites);
            total += load * taken;
            sites -= taken;
        }
        return (int)(total.Numerator / total.Denominator);
    }
}
