using Certify.Checker.Algebra;

namespace Certify.Families.Bruhat;

/// <summary>A bijection of an interval that keeps the Bruhat order, or turns it upside down.</summary>
/// <param name="Interval">The interval.</param>
/// <param name="Image">The map, on the elements of the ideal.</param>
/// <param name="Flips">Whether it sends rank r to height - r.</param>
internal sealed record IntervalSymmetry(BruhatInterval Interval, Func<int, int> Image, bool Flips = false)
{
    /// <summary>
    /// A few generators: symmetries of the diagram, inversion, and multiplication by the longest element.
    /// </summary>
    public static IEnumerable<IntervalSymmetry> Of(BruhatInterval interval)
    {
        var ideal = interval.Ideal;
        foreach (int[] images in DiagramSymmetries(interval))
        {
            yield return new(interval, element => Renamed(ideal, element, images));
        }
        if (Inverse(ideal.Top) == ideal.Top && Inverse(interval.Bottom) == interval.Bottom)
        {
            yield return new(interval, Inverse);
        }
        if (interval.Bottom == 0 && ideal.Letters.All(letter => ideal.Times(ideal.Top, letter) != BruhatIdeal.Outside))
        {
            yield return new(
                interval,
                element => ideal.Times(ideal.Top, ideal.ReversedWord(element).Reverse()),
                Flips: true);
        }

        int Inverse(int element) => ideal.Times(0, ideal.ReversedWord(element));
    }

    /// <summary>The place of each element's image in the image's layer.</summary>
    public int[] OnLayer(int rank) =>
        Array.ConvertAll(Interval.Layer(rank), element => Interval.Position(Image(element)));

    private static int Renamed(BruhatIdeal ideal, int element, int[] images) =>
        ideal.Times(0, ideal.ReversedWord(element).Reverse().Select(letter => images[letter]));

    /// <summary>
    /// Two generators for each set of interchangeable letters, and the mirror images of paths and of E6.
    /// </summary>
    private static IEnumerable<int[]> DiagramSymmetries(BruhatInterval interval)
    {
        var ideal = interval.Ideal;
        int rank = ideal.Group.Rank;
        var twins = ideal
            .Letters.GroupBy(letter => ideal.Letters.First(other => Keeps(Cycle([letter, other]))))
            .Select(set => set.ToArray());
        List<int[]> candidates =
        [
            .. twins.Where(set => set.Length > 1).SelectMany(set => new[] { Cycle(set), Cycle(set[..2]) }),
        ];
        candidates.Add(Permutation.Of(rank, letter => rank - 1 - letter));
        if (rank == 6)
        {
            candidates.Add([5, 1, 4, 3, 2, 0]);
        }
        return candidates.Where(Keeps).DistinctBy(images => string.Join(' ', images));

        int[] Cycle(int[] letters) =>
            Permutation.Of(rank, letter =>
                Array.IndexOf(letters, letter) is >= 0 and int at ? letters[(at + 1) % letters.Length] : letter);

        bool Keeps(int[] images) =>
            ideal.Group.IsKeptBy(images)
            && Renamed(ideal, ideal.Top, images) == ideal.Top
            && Renamed(ideal, interval.Bottom, images) == interval.Bottom;
    }
}
