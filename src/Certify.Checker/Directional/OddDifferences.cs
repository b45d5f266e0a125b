using Certify.Checker.Algebra.Planar;

namespace Certify.Checker.Directional;

/// <summary>
/// The displacements across which two ancillas must have the same type, and the lattice that they span with the torus.
/// </summary>
internal sealed record OddDifferences(GridVector[] Vectors, GridLattice Lattice)
{
    /// <summary>The plane is the torus that glues nothing.</summary>
    public static GridLattice Plane => GridLattice.Span([]);

    /// <summary>The number of classes of ancillas that can take their types independently; null if infinite.</summary>
    public int? AncillaCosets => Lattice.Index / 2;

    /// <summary>Two checks this far apart share an odd number of qubits. Of v and -v, one is listed.</summary>
    public static OddDifferences ForCommutation(Word word, GridLattice torus) =>
        Of(
            Differences(word)
                .Select(torus.Reduce)
                .Where(vector => !torus.Contains(2 * vector))
                .Select(vector => Upper(vector, torus.Reduce(-vector))),
            torus);

    /// <summary>
    /// Two ancillas this far apart, running the word in step, reach an odd number of shared qubits in one order.
    /// </summary>
    public static OddDifferences ForSchedule(Word word, GridLattice torus) =>
        Of(Differences(word).Select(torus.Reduce), torus);

    /// <summary>Each later offset minus each earlier one.</summary>
    public static IEnumerable<GridVector> Differences(Word word)
    {
        var offsets = word.Offsets();
        return offsets.SelectMany((later, index) => offsets.Take(index).Select(earlier => later - earlier));
    }

    /// <summary>
    /// Whether the torus identifies no two differences of offsets, so that checks overlap as they do in the plane.
    /// </summary>
    public static bool IsCollisionFree(Word word, GridLattice torus)
    {
        GridVector[] differences =
        [
            .. Differences(word).SelectMany(vector => new[] { vector, -vector }).Append(GridVector.Zero).Distinct(),
        ];
        return differences.DistinctBy(torus.Reduce).Count() == differences.Length;
    }

    private static OddDifferences Of(IEnumerable<GridVector> differences, GridLattice torus)
    {
        GridVector[] odd = [.. GridVector.OddOnes(differences).Where(vector => vector != GridVector.Zero)];
        return new(odd, torus.With(odd));
    }

    private static GridVector Upper(GridVector one, GridVector other) =>
        (one.Y, one.X).CompareTo((other.Y, other.X)) >= 0 ? one : other;
}
