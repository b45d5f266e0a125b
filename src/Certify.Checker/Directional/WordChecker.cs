using Certify.Checker.Algebra.Planar;
using static Certify.Checker.Certificates.RejectedException;

namespace Certify.Checker.Directional;

internal static class WordChecker
{
    public static void Check(WordCertificate certificate, CancellationToken cancellation)
    {
        var (word, odd, basis) = (certificate.WordSubject.Word, certificate.Odd, certificate.Basis);
        Unless(certificate.Length == word.Length, $"the word has {word.Length} steps");
        Unless(
            OddDifferences.ForSchedule(word, OddDifferences.Plane).Vectors.SequenceEqual(odd),
            "these are not the odd differences, in ascending order");
        Unless(
            Combinations(certificate.BasisFromOdd, odd).SequenceEqual(basis),
            "the coefficients do not give the basis from the odd differences");
        Unless(
            Combinations(certificate.OddFromBasis, basis).SequenceEqual(odd),
            "the coefficients do not give the odd differences from the basis");
        Unless(
            basis switch
            {
                [var first, var second] => certificate.Index > 0
                    && certificate.Index == Math.Abs(first.X * second.Y - first.Y * second.X),
                [var only] => certificate.Index is null && only != GridVector.Zero,
                _ => certificate.Index is null && basis.Length == 0,
            },
            "the basis is dependent, or the index is not its area");
    }

    private static IEnumerable<GridVector> Combinations(int[][] coefficients, GridVector[] vectors) =>
        coefficients.Select(row =>
            row.Zip(vectors, (factor, vector) => factor * vector).Aggregate(GridVector.Zero, (sum, term) => sum + term)
        );
}
