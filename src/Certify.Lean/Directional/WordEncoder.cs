using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;
using Certify.Verdicts;
using static Certify.Lean.Directional.DirectionalText;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Directional;

internal sealed class WordEncoder : LeanEncoder<WordCertificate>
{
    /// <summary>The work grows with the fourth power of the length.</summary>
    private const int MaxLength = 16;

    public override void Encode(WordCertificate certificate, LeanScript script)
    {
        // The theorems below would hold of a list that only generates the lattice.
        if (certificate.Basis.Contains(GridVector.Zero))
        {
            script.Fail("A basis holds no zero vector.");
            return;
        }

        if (certificate.WordSubject.Word.Length > MaxLength)
        {
            return;
        }
        Open(script, "Differences");
        DefineWord(script, certificate.WordSubject.Word);
        script.Define("odd", "List Displacement", Points(certificate.Odd));
        script.Define("basis", "List Displacement", Points(certificate.Basis));
        script.Conclude("steps", $"word.length = {certificate.Length}", Decide);
        script.Conclude("odd_differences", "HasOddDifferences word odd", $"of_checkOdd {Decide}");
        script.Conclude(
            "lattice",
            "Generates odd basis ∧ Generates basis odd",
            $"⟨generates {Factors(certificate.BasisFromOdd)} {Decide}, "
                + $"generates {Factors(certificate.OddFromBasis)} {Decide}⟩");
        script.Conclude("index", certificate.Index is { } index ? $"area basis = {index}" : "basis.length < 2", Decide);
        script.TakeAsGiven(Givens.IndexIsArea);
        script.Cover("w", "odd", "lattice", "index");
    }

    private static string Factors(int[][] rows) =>
        List(rows.Select(row => List(row.Select(factor => $"({factor} : Int)"))));
}
