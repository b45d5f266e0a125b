using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;

namespace Certify.Families.Directional;

/// <summary>
/// The type, X or Z, of every ancilla: one letter for each coset of ancillas of the period, row by row from y = 0.
/// </summary>
internal sealed record Layout(GridLattice Period, string Letters)
{
    /// <summary>The most cosets for which <see cref="Classes"/> lists the layouts.</summary>
    public const int MaxListedCosets = 12;
    public const int MaxLetters = 1024;

    /// <summary>X on even rows and Z on odd ones.</summary>
    public static Layout Row => new(GridLattice.Of(2, 2), "XZ");

    /// <summary>The layout as arguments of a recipe.</summary>
    public string Arguments =>
        Period == UsualPeriod(Letters.Length) ? $"layout={this}" : $"layout={this}, period={Period}";

    /// <summary>
    /// Reads "row" or letters. Two and four letters have a usual period; any other number needs one to be given.
    /// </summary>
    public static Layout Parse(string text, GridLattice? period)
    {
        string letters = text.Trim().ToUpperInvariant();
        if (letters == "ROW")
        {
            return period is null ? Row : throw new InputException("the row layout takes no period");
        }
        if (letters.Length is 0 or > MaxLetters || letters.Any(letter => letter is not ('X' or 'Z')))
        {
            throw new InputException(
                $"'{text}' is not a layout: write row, or up to {MaxLetters} letters X and Z such as XZZX");
        }
        period ??= UsualPeriod(letters.Length)
            ?? throw new InputException(
                $"the layout {letters} needs its period, as in period=8x2+2; "
                    + "only layouts of 2 or 4 letters have a usual one");
        if (period.Index != 2 * letters.Length)
        {
            throw new InputException(
                $"the period {period} has {period.Index / 2} cosets of ancillas, "
                    + $"and the layout {letters} has {letters.Length} letters");
        }
        return new(period, letters);
    }

    /// <summary>
    /// One layout of each class, up to translation and the exchange of X and Z, leaving out the constant ones.
    /// </summary>
    public static IEnumerable<Layout> Classes(GridLattice period)
    {
        int cosets = period.Index!.Value / 2;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(cosets, MaxListedCosets);
        return Enumerable
            .Range(1, (1 << (cosets - 1)) - 1)
            .Select(bits => new Layout(
                period,
                string.Concat(
                    Enumerable.Range(1, cosets).Select(place => (bits >> (cosets - place)) % 2 == 0 ? 'X' : 'Z'))))
            .Where(layout => layout.Canonical() == layout)
            .Select(layout => layout.Shortest());
    }

    // Along a row ancillas alternate with data, so halving a coset's number counts the ancillas before it.
    public bool IsX(GridVector ancilla) => Letters[Period.CosetOf(ancilla) / 2] == 'X';

    public bool IsKeptBy(GridVector shift) =>
        shift.HasEvenSum && Ancillas().All(ancilla => IsX(ancilla + shift) == IsX(ancilla));

    /// <summary>All the translations that keep every type.</summary>
    public GridLattice Symmetries() => Period.With(Shifts().Where(IsKeptBy));

    /// <summary>A translation that exchanges the types, if there is one.</summary>
    public GridVector? Exchange() =>
        Shifts()
            .Where(shift => Ancillas().All(ancilla => IsX(ancilla + shift) != IsX(ancilla)))
            .Cast<GridVector?>()
            .FirstOrDefault();

    /// <summary>The first in alphabetical order of the translates, with or without X and Z exchanged.</summary>
    public Layout Canonical() =>
        this with
        {
            Letters = Shifts()
                .Select(shift => Spell(Period, ancilla => IsX(ancilla + shift) == IsX(Ancillas().First() + shift)))
                .Min(StringComparer.Ordinal)!,
        };

    /// <summary>The same types, over a usual period if one fits and else over the smallest.</summary>
    public Layout Shortest()
    {
        var period = new[] { UsualPeriod(2)!, UsualPeriod(4)! }.FirstOrDefault(usual => usual.Basis.All(IsKeptBy))
            ?? Symmetries();
        return new(period, Spell(period, IsX));
    }

    public override string ToString() => this == Row ? "row" : Letters;

    private static GridLattice? UsualPeriod(int letters) => letters switch
    {
        2 => GridLattice.Of(2, 2),
        4 => GridLattice.Of(4, 2, twist: 2),
        _ => null,
    };

    private static string Spell(GridLattice period, Func<GridVector, bool> isX) =>
        string.Concat(period.Cosets.Where(site => !site.HasEvenSum).Select(ancilla => isX(ancilla) ? 'X' : 'Z'));

    private IEnumerable<GridVector> Ancillas() => Period.Cosets.Where(site => !site.HasEvenSum);

    private IEnumerable<GridVector> Shifts() => Period.Cosets.Where(site => site.HasEvenSum);
}

internal static class AdmittedLayouts
{
    /// <summary>Whether ancillas that lie an odd difference apart have the same type.</summary>
    public static bool Admit(this OddDifferences odd, Layout layout) => odd.Lattice.Basis.All(layout.IsKeptBy);
}
