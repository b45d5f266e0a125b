using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;

namespace Certify.Families.Directional;

/// <summary>
/// The words, tori and layouts that a search covers. Of those that a safe symmetry relates, it lists one.
/// </summary>
internal sealed record DirectionalSweep(IEnumerable<GridLattice> Tori, int MinLength, int MaxLength)
{
    public const int LongestWord = 16;

    /// <summary>Every layout that commutes, not just the row layout.</summary>
    public bool AllLayouts { get; init; }

    /// <summary>Only layouts that also meet the schedule condition.</summary>
    public bool NeedsSchedule { get; init; }

    /// <summary>Only tori on which the checks overlap as they do in the plane.</summary>
    public bool CollisionFree { get; init; }

    /// <summary>One torus of each shape with at most so many qubits, smallest first.</summary>
    public static IEnumerable<GridLattice> ToriUpTo(int maxQubits, bool twisted, bool allLayouts) =>
        from area in Enumerable.Range(1, maxQubits).Select(qubits => 2 * qubits)
        from width in Enumerable.Range(1, area)
        where area % width == 0
        from twist in Enumerable.Range(0, twisted ? width : 1)
        let torus = GridLattice.Of(width, area / width, twist)
        where torus.Basis.All(side => allLayouts ? side.HasEvenSum : Layout.Row.IsKeptBy(side))
        where WordSymmetry.Images(torus).MinBy(image => (image.Height, image.Twist)) == torus
        select torus;

    /// <summary>
    /// The words with distinct offsets, shortest first. A route that repeats an edge wastes two steps.
    /// </summary>
    public IEnumerable<Word> Words() =>
        Enumerable
            .Range(MinLength, MaxLength - MinLength + 1)
            .SelectMany(length => Continuations("", GridVector.Zero, [], length));

    /// <summary>The commuting codes of the word, and whether there were too many layouts to list them all.</summary>
    public (IEnumerable<DirectionalCode> Codes, bool LayoutsLeftOut) Codes(Word word, GridLattice torus)
    {
        if (CollisionFree && !OddDifferences.IsCollisionFree(word, torus))
        {
            return ([], false);
        }
        // The schedule condition implies commutation.
        var forced = NeedsSchedule
            ? OddDifferences.ForSchedule(word, torus)
            : OddDifferences.ForCommutation(word, torus);
        bool tooMany = AllLayouts && forced.AncillaCosets > Layout.MaxListedCosets;
        var layouts = !AllLayouts ? forced.Admit(Layout.Row) ? [Layout.Row] : []
            : Layout.Classes(tooMany ? forced.Lattice.With(GridLattice.Of(4, 4).Basis) : forced.Lattice);
        return (layouts.Select(layout => new DirectionalCode(word, torus, layout)), tooMany);
    }

    private static IEnumerable<Word> Continuations(
        string letters,
        GridVector at,
        HashSet<GridVector> offsets,
        int length)
    {
        if (letters.Length == length)
        {
            yield return new(letters);
            yield break;
        }
        // The half turn is safe on every torus, so no class needs a word that starts with S or W.
        foreach (char letter in letters.Length == 0 ? "NE" : Word.Alphabet)
        {
            var next = at + Word.Step(letter);
            if (offsets.Add(at + next))
            {
                foreach (var word in Continuations(letters + letter, next, offsets, length))
                {
                    yield return word;
                }
                offsets.Remove(at + next);
            }
        }
    }
}
