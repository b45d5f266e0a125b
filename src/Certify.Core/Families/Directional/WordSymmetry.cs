using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;

namespace Certify.Families.Directional;

/// <summary>Canonical forms of words: the first word of an orbit, with N before E before S before W.</summary>
internal static class WordSymmetry
{
    /// <summary>
    /// The symmetries of the square, each as the images of N, E, S and W. The first four keep each axis.
    /// </summary>
    private static string[] Square => ["NESW", "NWSE", "SENW", "SWNE", "ENWS", "ESWN", "WNES", "WSEN"];

    /// <summary>
    /// Under all symmetries of the square, reversal and cyclic shifts, as in Definition 3 of arXiv:2602.19057.
    /// Words with the same form can give different codes.
    /// </summary>
    public static Word PaperForm(Word word) => First(Orbit(word, Square, shifts: true));

    /// <summary>
    /// Words with the same form give the same codes on the torus, or on every rectangle if none is given.
    /// </summary>
    public static Word SafeForm(Word word, GridLattice? torus = null) =>
        First(SafeOrbit(word, SafeMoves(torus), keepSchedule: false));

    /// <summary>The symmetries of the square that map the torus to itself.</summary>
    public static string[] SafeMoves(GridLattice? torus) => torus is null ? Square[..4]
        : [.. Square.Where(images => Moved(torus, images) == torus)];

    /// <summary>The tori that carry the same codes as this one, under other words.</summary>
    public static IEnumerable<GridLattice> Images(GridLattice torus) => Square.Select(images => Moved(torus, images));

    /// <summary>
    /// A cyclic shift changes the order of the steps, so it is left out where the schedule condition must be kept too.
    /// </summary>
    public static bool IsSafeForm(Word word, string[] safeMoves, bool keepSchedule) =>
        SafeOrbit(word, safeMoves, keepSchedule).All(other => Compare(word.Letters, other) <= 0);

    private static GridLattice Moved(GridLattice torus, string images) =>
        GridLattice.Span(torus.Basis.Select(side => side.X * Word.Step(images[1]) + side.Y * Word.Step(images[0])));

    // Only on a closed route does a cyclic shift merely translate the offsets.
    private static IEnumerable<string> SafeOrbit(Word word, string[] moves, bool keepSchedule) =>
        Orbit(word, moves, shifts: !keepSchedule && word.End == GridVector.Zero);

    // Running a route backwards is reversal with a half turn, and every list of moves here holds the half turn.
    private static IEnumerable<string> Orbit(Word word, string[] moves, bool shifts) =>
        from images in moves
        let moved = string.Concat(word.Letters.Select(letter => images[Rank(letter)]))
        from directed in new[] { moved, string.Concat(moved.Reverse()) }
        from start in Enumerable.Range(0, shifts ? word.Length : 1)
        select directed[start..] + directed[..start];

    private static Word First(IEnumerable<string> orbit) => new(orbit.Min(Comparer<string>.Create(Compare))!);

    private static int Compare(string left, string right)
    {
        int at = left.AsSpan().CommonPrefixLength(right);
        return at == left.Length ? 0 : Rank(left[at]) - Rank(right[at]);
    }

    private static int Rank(char letter) => Word.Alphabet.IndexOf(letter, StringComparison.Ordinal);
}
