using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using Certify.Proving;

namespace Certify.Families.Directional;

internal sealed class WordProver : IProver
{
    public Heeded Heeds => Heeded.None;

    public bool Handles(Subject subject) => subject is WordSubject;

    public Certificate Prove(Subject subject, ProverOptions options)
    {
        var word = (WordSubject)subject;
        var (odd, lattice) = OddDifferences.ForSchedule(word.Word, OddDifferences.Plane);
        return new WordCertificate(
            word,
            word.Word.Length,
            odd,
            lattice.Basis,
            lattice.Index,
            BasisFrom(odd, lattice),
            [.. odd.Select(vector => Coordinates(vector, lattice))]);
    }

    private static int[] Coordinates(GridVector vector, GridLattice lattice)
    {
        int[] slanted = lattice.Height == 0 ? [] : [vector.Y / lattice.Height];
        return lattice.Width == 0 ? slanted : [(vector.X - slanted.Sum() * lattice.Twist) / lattice.Width, .. slanted];
    }

    /// <summary>
    /// Euclid's algorithm on rows (x, y, coefficients). Short vectors go first, which keeps the coefficients small.
    /// </summary>
    private static int[][] BasisFrom(GridVector[] odd, GridLattice lattice)
    {
        int[] flat = new int[odd.Length + 2], slanted = flat;
        foreach (var (index, vector) in odd.Index().OrderBy(entry => Math.Abs(entry.Item.X) + Math.Abs(entry.Item.Y)))
        {
            if (!GridLattice.Span([new(flat[0], 0), new(slanted[0], slanted[1])]).Contains(vector))
            {
                (slanted, int[] rest) = Euclid(
                    slanted,
                    [vector.X, vector.Y, .. odd.Select((_, other) => other == index ? 1 : 0)],
                    1);
                (flat, _) = Euclid(flat, rest, 0);
            }
        }
        slanted =
            flat[0] == 0 || slanted[1] == 0 ? slanted : Subtract(slanted, (slanted[0] - lattice.Twist) / flat[0], flat);
        return [.. new[] { flat, slanted }.Where(row => row[0] != 0 || row[1] != 0).Select(row => row[2..])];
    }

    /// <summary>
    /// Two rows with the same span: the first is not negative in the column, and the second is zero there.
    /// </summary>
    private static (int[], int[]) Euclid(int[] first, int[] second, int column)
    {
        while (second[column] != 0)
        {
            (first, second) = (second, Subtract(first, first[column] / second[column], second));
        }
        return (first[column] < 0 ? Array.ConvertAll(first, entry => -entry) : first, second);
    }

    private static int[] Subtract(int[] row, int factor, int[] other) =>
        [.. row.Zip(other, (left, right) => left - factor * right)];
}
