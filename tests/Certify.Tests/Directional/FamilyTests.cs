using Certify.Checker.Algebra.Planar;
using Certify.Checker.Certificates;
using Certify.Checker.Directional;
using Certify.Families.Directional;
using static Certify.Tests.Directional.Samples;

namespace Certify.Tests.Directional;

public class FamilyTests
{
    [Theory]
    [InlineData(CaseStudy, "k = 4 if 6 | Ly, else 0")]
    [InlineData("NE2N", "k = 2")]
    [InlineData("NE3N", "k = 4 if 6 | Lx and 6 | twist, else 0")]
    [InlineData("N2E2N2", "k = 6 if 8 | Ly, else 4 if Ly = 4 mod 8, else 2")]
    public void The_formula_is_found(string word, string formula) => Assert.Equal(formula, Family(word).Formula.ToString());

    [Fact]
    public void The_longest_benchmark_word_has_its_closed_form()
    {
        var formula = Family("N2E3N2").Formula;
        Assert.All(EvenTori(36, 24), torus => Assert.Equal(
            torus.Width % 6 == 0 && torus.Twist % 6 == 0 ? 4 * Math.Min(3, torus.Height / 2 & -(torus.Height / 2)) : 0, formula[torus]));
    }

    [Theory]
    [InlineData(CaseStudy)]
    [InlineData("NE2N")]
    [InlineData("NE3N")]
    [InlineData("N2E2N2")]
    [InlineData("N2E3N2")]
    [InlineData("NESW")]
    [InlineData("NES2EN")]
    [InlineData("SW3S")]
    public void The_formula_gives_the_ranks(string word)
    {
        var formula = Family(word).Formula;
        Assert.All(EvenTori(14, 12), torus => Assert.Equal(K(new(WordText.Parse(word), torus, Layout.Row)), formula[torus]));
    }

    [Fact]
    public void Commutation_in_the_plane_is_commutation_on_a_large_torus() => Assert.All(Enumerable.Range(1, 5).SelectMany(AllWords), word =>
        Assert.Equal(OddDifferences.ForCommutation(word, GridLattice.Of(40, 40)).Admit(Layout.Row), QuasiCyclicForm.CommutesInThePlane(word)));

    [Theory]
    [InlineData("NE", "anticommute on every large torus")]
    [InlineData("E2", "k grows with the torus")]
    [InlineData("NS", "k grows with the torus")]
    public void A_word_without_a_formula_is_told_why(string word, string reason) =>
        Assert.Contains(reason, Assert.Throws<InputException>(() => Family(word)).Message, StringComparison.Ordinal);

    private static FamilyCertificate Family(string word) => Prove<FamilyCertificate>($"directional(word={word}, torus=all)");
}
