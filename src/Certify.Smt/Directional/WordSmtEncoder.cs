using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;
using Certify.Verdicts;
using static Certify.Smt.BitVectors;
using static Certify.Smt.Directional.GridTerms;
using static Certify.Smt.Terms;

namespace Certify.Smt.Directional;

internal sealed class WordSmtEncoder : SmtEncoder<WordCertificate>
{
    private const int MaxLength = 24;

    public override void Encode(WordCertificate certificate, SmtScript script)
    {
        var (word, odd, basis) = (certificate.WordSubject.Word, certificate.Odd, certificate.Basis);
        if (word.Length > MaxLength)
        {
            return;
        }
        var hits =
            from later in Enumerable.Range(0, word.Length)
            from earlier in Enumerable.Range(0, later)
            select Same(
                ("vx", "vy"),
                ($"(- {Offset(later).X} {Offset(earlier).X})", $"(- {Offset(later).Y} {Offset(earlier).Y})"));
        script.Refute(
            "A vector is a later offset minus an earlier one in an odd number of ways exactly if it is listed.",
            "QF_LIA",
            DefineRoute(word) + Declare("Int", "vx", "vy") + Assert(Xor(Xor(hits), Among(("vx", "vy"), odd))));
        script.Refute(
            "The length is right, the basis and the odd differences generate each other, "
                + "and the index is the area of the basis.",
            "QF_NIA",
            AssertNotAll([
                $"(= {certificate.Length} {Sum(word.Letters.Select(_ => "1"))})",
                .. basis.Zip(certificate.BasisFromOdd, (vector, factors) =>
                    Same(Point(vector), Combination(factors, odd))),
                .. odd.Zip(certificate.OddFromBasis, (vector, factors) =>
                    Same(Point(vector), Combination(factors, basis))),
                .. basis.Select(vector => Not(Same(Point(vector), Point(GridVector.Zero)))),
                $"(= {certificate.Index ?? 0} {Area(basis)})",
                basis.Length == 2 ? $"(< 0 {Area(basis)})" : "true",
            ]));
        script.TakeAsGiven(Givens.IndexIsArea);
        script.Cover("w", "odd", "lattice", "index");
    }

    private static (string, string) Combination(int[] factors, GridVector[] vectors) =>
        (
            Sum(factors.Zip(vectors, (factor, vector) => Product(factor, vector.X))),
            Sum(factors.Zip(vectors, (factor, vector) => Product(factor, vector.Y))));

    private static string Area(GridVector[] basis) =>
        basis is [var first, var second] ? $"(abs (- {Product(first.X, second.Y)} {Product(first.Y, second.X)}))" : "0";

    private static string Product(int left, int right) => $"(* {Integer(left)} {Integer(right)})";
}
