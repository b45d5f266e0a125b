using Certify.Algebra;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using Certify.Checker.Distance;
using Certify.Families.Directional;
using Certify.Tests.Harness;
using static Certify.Tests.Directional.Samples;

namespace Certify.Tests.Directional;

public class WordTests
{
    [Theory]
    [InlineData("NE2N")]
    [InlineData("neen")]
    [InlineData("N E E N")]
    [InlineData("NE^2N")]
    [InlineData("NE$^{2}$N")]
    [InlineData("NE²N")]
    public void Words_are_read_as_papers_print_them(string text) => Assert.Equal("NEEN", WordText.Parse(text).Letters);

    [Theory]
    [InlineData("")]
    [InlineData("2N")]
    [InlineData("NE0N")]
    [InlineData("NE1 2N")]
    [InlineData("NXE")]
    [InlineData("(NE)2")]
    [InlineData("N65")]
    [InlineData("N99999999999")]
    public void Anything_else_is_refused(string text) => Assert.Throws<InputException>(() => WordText.Parse(text));

    [Fact]
    public void Offsets_are_sums_of_neighbouring_positions() =>
        Assert.Equal("{(0,1),(1,2),(3,2),(4,3),(5,4),(7,4),(8,5)}", GridVector.Describe(WordText.Parse(CaseStudy).Offsets()));

    [Fact]
    public void The_quasi_cyclic_form_is_the_papers()
    {
        Assert.Equal("(u v + u^2 v + u^3 v^2 + u^4 v^2, 1 + u^2 v + u^4 v^2)", QuasiCyclicForm.Of(WordText.Parse(CaseStudy), Sector.X).ToString());
        Assert.Equal("(v + u^2 v^2 + u^4 v^3, v + u v + u^2 v^2 + u^3 v^2)", QuasiCyclicForm.Of(WordText.Parse(CaseStudy), Sector.Z).ToString());
    }

    [Theory]
    [InlineData("SW2S", "NE2N", "N2E2")]
    [InlineData("EN4E", "EN4E", "N4E2")]
    [InlineData("N2E2N2", "N2E2N2", "N4E2")]
    [InlineData("WSEN", "NESW", "NESW")]
    public void Both_canonical_forms(string word, string safe, string paper) =>
        Assert.Equal((safe, paper), (WordSymmetry.SafeForm(WordText.Parse(word)).ToString(), WordSymmetry.PaperForm(WordText.Parse(word)).ToString()));

    [Fact]
    public void The_axes_are_exchanged_only_on_a_torus_that_allows_it()
    {
        Assert.Equal("NE4N", WordSymmetry.SafeForm(WordText.Parse("EN4E"), GridLattice.Of(8, 8)).ToString());
        Assert.Equal("NW2N", WordSymmetry.SafeForm(WordText.Parse("NW2N"), GridLattice.Of(10, 4, 2)).ToString());
    }

    [Theory]
    [InlineData("2x6")]
    [InlineData("4x4")]
    [InlineData("6x4+2")]
    public void A_word_and_its_safe_form_give_the_same_parameters(string torus)
    {
        var codes = Enumerable.Range(1, 5).SelectMany(AllWords).Select(word => Code(word.Letters, torus)).ToLookup(code => WordSymmetry.SafeForm(code.Word, code.Torus));
        Assert.All(codes, orbit => Assert.Single(orbit.Select(code => Commutes(code) ? BruteForce.Of(code.Checks()) : null).Distinct()));
    }

    [Fact]
    public void Every_word_gets_a_certificate_of_its_lattice()
    {
        SeededRandom random = new(1);
        var words = Enumerable.Range(1, 3).SelectMany(AllWords).Concat(Enumerable.Range(0, 100).Select(_ => RandomWord(random, Word.MaxLength)));
        Assert.All(words, word => Assert.Equal(GridLattice.Span(OddDifferences.ForSchedule(word, OddDifferences.Plane).Vectors).Index, Prove<WordCertificate>($"directional(word={word})").Index));
    }

    [Fact]
    public void The_offsets_of_every_word_lead_back_to_a_word_in_any_order()
    {
        SeededRandom random = new(2);
        Assert.All(Enumerable.Range(1, 5).SelectMany(AllWords).Concat(Enumerable.Range(0, 100).Select(_ => RandomWord(random, Word.MaxLength))), word =>
        {
            var offsets = word.Offsets();
            var found = Assert.IsType<RouteEvidence.Realized>(RouteProver.Find([.. random.NextPermutation(word.Length).Select(index => offsets[index])]));
            Assert.Equal(Sorted(offsets), Sorted(found.Word.Offsets()));
        });
    }

    [Fact]
    public void Routes_are_decided_as_a_list_of_all_words_decides_them()
    {
        HashSet<string> realized = [.. Enumerable.Range(1, 4).SelectMany(AllWords).Select(word => Sorted(word.Offsets()))];
        SeededRandom random = new(3);
        HashSet<Type> kinds = [];
        for (int trial = 0; trial < 600; trial++)
        {
            var offsets = RandomWord(random, 4).Offsets();
            offsets[random.Next(offsets.Length)] = new(random.Next(5) - 2, random.Next(5) - 2);
            var certificate = (RouteCertificate)Route(string.Join(',', offsets)).Certificate!;
            Assert.Equal(realized.Contains(Sorted(offsets)), certificate.Possible);
            kinds.Add(certificate.Evidence.GetType());
        }
        Assert.Equal(4, kinds.Count);
    }

    private static string Sorted(GridVector[] offsets) => GridVector.Describe(offsets.OrderBy(offset => (offset.X, offset.Y)));
}
