using Certify.Algebra;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Directional;
using Certify.Proving;
using Certify.Recipes;

namespace Certify.Tests.Directional;

/// <summary>Short ways to directional words, codes and certificates.</summary>
internal static class Samples
{
    /// <summary>The word that arXiv:2602.19057 studies.</summary>
    public const string CaseStudy = "NE2NE2N";

    public static DirectionalCode Code(string word, string torus, string layout = "row") => new(WordText.Parse(word), GridText.Lattice(torus, "torus"), Layout.Parse(layout, null));

    public static bool Commutes(DirectionalCode code) => code.Checks().DescribeAnticommutingPair() is null;

    public static int K(DirectionalCode code) => code.Checks() is var checks ? code.Qubits - Elimination.Of(checks.Hx).Rank - Elimination.Of(checks.Hz).Rank : 0;

    public static string Parameters(string word, string torus, string layout = "row") => Certifier.Prove(Code(word, torus, layout).ToSubject(), new()).Headline;

    public static T Prove<T>(string recipe) where T : Certificate => (T)Certifier.Prove(RecipeBuilder.WithoutFiles().Build(recipe), new());

    public static NoGoResult Route(string offsets) => Certifier.Decide($"route([{offsets}])", RecipeBuilder.WithoutFiles(), new());

    public static IEnumerable<Word> AllWords(int length) => length == 0 ? [new("")]
        : AllWords(length - 1).SelectMany(word => Word.Alphabet.Select(letter => new Word(word.Letters + letter)));

    public static Word RandomWord(SeededRandom random, int maxLength) =>
        new(string.Concat(Enumerable.Range(0, 1 + random.Next(maxLength)).Select(_ => Word.Alphabet[random.Next(4)])));

    public static IEnumerable<GridLattice> EvenTori(int maxWidth, int maxHeight) =>
        from width in Enumerable.Range(1, maxWidth / 2)
        from height in Enumerable.Range(1, maxHeight / 2)
        from twist in Enumerable.Range(0, width)
        select GridLattice.Of(2 * width, 2 * height, 2 * twist);

    public static bool IsLogical(CssCode code, Sector sector, int[] support) =>
        code.Stabilizers(sector.Opposite()).Syndrome(support).Length == 0 && Elimination.Of(code.Stabilizers(sector)).RowsSummingTo(support) is null;
}
